package org.tipring.videotex.naplps.listing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.code.Coder;
import org.tipring.videotex.naplps.code.Context;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.code.Domain;
import org.tipring.videotex.naplps.code.GraphicSet;
import org.tipring.videotex.naplps.code.Opcode;
import org.tipring.videotex.naplps.code.Repertoire;

/** Turns a listing into the page that it stands for. The form of a listing is described in docs/naplps.md. */
public final class Assembler {
    /** What {@code decode} puts before each line. */
    private static final Pattern OFFSET = Pattern.compile("^\\h*(?:byte\\h+|line\\h+)?\\d+\\h+");

    /** A text in quotes, flags in brackets, a comment, or anything else up to a space. */
    private static final Pattern WORD = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|\\[[^\\]]*+\\]|;.*|[^\\h;]+");

    private static final Map<String, Opcode> OPCODES = byMnemonic(Opcode.values());
    private static final Map<String, Control> CONTROLS = byMnemonic(Control.values());
    private static final Map<String, GraphicSet> SETS = byMnemonic(GraphicSet.values());
    private static final Set<String> DIRECTIVES = Set.of("BITS", "BYTES", "PRINT", "ESCAPE", "DESIGNATE");

    /** A listing that cannot be assembled. */
    public static final class Mistake extends Exception {
        Mistake(int line, IllegalArgumentException cause) {
            super("line " + line + ": " + cause.getMessage(), cause);
        }
    }

    private final Context context = new Context((token, length) -> {});
    private boolean eightBit;

    Assembler() {}

    public static Bytes assemble(String listing) throws Mistake {
        Assembler assembler = new Assembler();
        ByteWriter page = new ByteWriter();
        List<String> lines = listing.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            List<String> words = words(lines.get(index));
            if (words.isEmpty() || (page.length() == 0 && isHeading(words))) {
                continue;
            }
            try {
                Bytes bytes = assembler.encode(words);
                assembler.follow(bytes);
                page.bytes(bytes);
            } catch (IllegalArgumentException mistake) {
                throw new Mistake(index + 1, mistake);
            }
        }
        return page.toBytes();
    }

    /** Tells a listing from prose: most of its first lines begin with a mnemonic in capitals. */
    public static boolean isListing(String text) {
        List<String> firsts = text.lines()
                .map(Assembler::words)
                .filter(words -> !words.isEmpty() && !isHeading(words))
                .limit(50)
                .map(words -> words.get(0))
                .toList();
        return 2 * firsts.stream().filter(Assembler::isMnemonic).count() > firsts.size();
    }

    static String mnemonic(Enum<?> constant) {
        return constant.name().replace('_', '-');
    }

    static List<String> words(String line) {
        return WORD.matcher(OFFSET.matcher(line).replaceFirst(""))
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.startsWith(";"))
                .toList();
    }

    Domain domain() {
        return context.domain();
    }

    boolean isEightBit() {
        return eightBit;
    }

    void setEightBit(boolean wanted) {
        eightBit = wanted;
    }

    /** Takes note of bytes that have been added to the page. */
    void follow(Bytes bytes) {
        context.write(bytes);
    }

    /** Returns the bytes for a line, as things stand. */
    Bytes encode(List<String> words) {
        String name = words.get(0).toUpperCase(Locale.ROOT).replace('_', '-');
        List<String> rest = words.subList(1, words.size());
        String joined = String.join("", rest);
        Coder coder = new Coder(context.extension(), eightBit);
        Opcode opcode = OPCODES.get(name);
        Control control = CONTROLS.get(name);
        GraphicSet set = SETS.get(name);
        if (opcode != null) {
            coder.instruction(opcode, OperandText.read(opcode, rest, domain()));
        } else if (control != null) {
            coder.control(control, parameters(control, rest));
        } else if (set != null) {
            OperandText.hex(joined, 0x20, 0x7F).stream().forEach(code -> coder.graphic(set, code));
        } else {
            switch (name) {
                case "BYTES" -> {
                    return OperandText.hex(joined, 0, 0xFF);
                }
                case "BITS" -> eightBit = choice(joined, List.of("7", "8")) == 1;
                case "PRINT" -> coder.text(unquote(String.join(" ", rest)));
                case "ESCAPE" -> coder.escape(OperandText.hex(joined, 0x20, 0x7E));
                case "DESIGNATE" -> coder.escape(designation(rest));
                default -> throw new IllegalArgumentException("there is no instruction " + words.get(0));
            }
        }
        return coder.toBytes();
    }

    /** Returns what a control's parameters are counted from, or nothing if they are names, which are in hex. */
    static OptionalInt base(Control control) {
        return switch (control) {
            case APS -> OptionalInt.of(0x20);
            case NSR, REPEAT -> OptionalInt.of(0x40);
            default -> OptionalInt.empty();
        };
    }

    private static int[] parameters(Control control, List<String> words) {
        int wanted = switch (control) {
            case APS, NSR -> 2;
            case REPEAT, DEF_MACRO, DEFP_MACRO, DEFT_MACRO, DEF_DRCS, DEF_TEXTURE -> 1;
            default -> 0;
        };
        if (!words.isEmpty() && words.size() != wanted) {
            throw new IllegalArgumentException(
                    mnemonic(control) + " takes " + wanted + " parameters, not " + words.size());
        }
        OptionalInt base = base(control);
        return words.stream()
                .flatMapToInt(word -> base.isPresent()
                        ? IntStream.of(base.getAsInt() + OperandText.number(word, 0x7F - base.getAsInt()))
                        : OperandText.hex(word, 0x20, 0x7F).stream())
                .toArray();
    }

    private static Bytes designation(List<String> words) {
        if (words.size() != 2) {
            throw new IllegalArgumentException("DESIGNATE takes G0 to G3 and the name of a set");
        }
        int place = choice(words.get(0), List.of("G0", "G1", "G2", "G3"));
        List<GraphicSet> sets = List.of(GraphicSet.values());
        GraphicSet set =
                sets.get(choice(words.get(1), sets.stream().map(Enum::name).toList()));
        return Bytes.of((set.has94() || place == 0 ? 0x28 : 0x2C) + place, set.finalCode());
    }

    private static int choice(String word, List<String> choices) {
        int index = choices.indexOf(word.toUpperCase(Locale.ROOT));
        if (index < 0) {
            throw new IllegalArgumentException("expected one of " + String.join(", ", choices) + ", found " + word);
        }
        return index;
    }

    private static String unquote(String word) {
        if (word.length() < 2 || !word.startsWith("\"") || !word.endsWith("\"")) {
            throw new IllegalArgumentException("expected a text in straight double quotes, found " + word);
        }
        String text = word.substring(1, word.length() - 1).replaceAll("\\\\(.)", "$1");
        Repertoire.lacking(text).ifPresent(letter -> {
            throw new IllegalArgumentException("NAPLPS has no character " + letter);
        });
        return text;
    }

    private static boolean isMnemonic(String word) {
        return OPCODES.containsKey(word)
                || CONTROLS.containsKey(word)
                || SETS.containsKey(word)
                || DIRECTIVES.contains(word);
    }

    /** {@code decode} begins with the file's name and a colon. */
    private static boolean isHeading(List<String> words) {
        return words.get(words.size() - 1).endsWith(":") && !isMnemonic(words.get(0));
    }

    private static <T extends Enum<T>> Map<String, T> byMnemonic(T[] constants) {
        return Stream.of(constants).collect(Collectors.toUnmodifiableMap(Assembler::mnemonic, constant -> constant));
    }
}
