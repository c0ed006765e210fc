package org.tipring.videotex.naplps.listing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tipring.videotex.naplps.code.Opcode;

/** The names of the bits in fixed-format operands, written as {@code [path=down spacing=proportional]}. */
final class Flags {
    /** Some bits of a byte, with a label for each of their values. */
    private record Flag(String name, int shift, List<String> labels) {
        Flag(String name, int shift, String labels) {
            this(name, shift, List.of(labels.split(" ", -1)));
        }

        int valueIn(int bits) {
            return bits >> shift & (labels.size() - 1);
        }
    }

    private static final String YES = "no yes";

    private static final Map<Opcode, List<Flags>> TABLES = Map.of(
            Opcode.RESET,
            List.of(
                    new Flags(
                            new Flag("domain", 0, YES),
                            new Flag("colour", 1, "no mode-0 mode-1 mode-1-white"),
                            new Flag(
                                    "screen",
                                    3,
                                    "no black colour border-black border-colour both-colour colour-border-black both-black")),
                    new Flags(
                            new Flag("text", 0, YES),
                            new Flag("blink", 1, YES),
                            new Flag("fields", 2, YES),
                            new Flag("texture", 3, YES),
                            new Flag("macros", 4, YES),
                            new Flag("drcs", 5, YES))),
            Opcode.DOMAIN,
            List.of(new Flags(
                    new Flag("single", 0, "1 2 3 4"), new Flag("multi", 2, "1 2 3 4 5 6 7 8"), new Flag("3d", 5, YES))),
            Opcode.TEXT,
            List.of(
                    new Flags(
                            new Flag("rotation", 0, "0 90 180 270"),
                            new Flag("path", 2, "right left up down"),
                            new Flag("spacing", 4, "1 1.25 1.5 proportional")),
                    new Flags(
                            new Flag("rows", 0, "1 1.25 1.5 2"),
                            new Flag("move", 2, "together cursor-leads point-leads independent"),
                            new Flag("cursor", 4, "underscore block cross-hair custom"))),
            Opcode.TEXTURE,
            List.of(new Flags(
                    new Flag("line", 0, "solid dotted dashed dot-dash"),
                    new Flag("highlight", 2, YES),
                    new Flag("fill", 3, "solid vertical horizontal cross-hatch mask-a mask-b mask-c mask-d"))));

    private final List<Flag> flags;

    private Flags(Flag... flags) {
        this.flags = List.of(flags);
    }

    /** Returns the names for an opcode's operand, if it is not a plain number. */
    static Optional<Flags> of(Opcode opcode, int index) {
        return TABLES.getOrDefault(opcode, List.of()).stream().skip(index).findFirst();
    }

    /** Leaves out the flags that are zero. */
    String write(int bits) {
        return flags.stream()
                .filter(flag -> flag.valueIn(bits) != 0)
                .map(flag -> flag.labels().get(flag.valueIn(bits)).equals("yes")
                        ? flag.name()
                        : flag.name() + "=" + flag.labels().get(flag.valueIn(bits)))
                .collect(Collectors.joining(" ", "[", "]"));
    }

    int read(String word) {
        String names = flags.stream().map(Flag::name).collect(Collectors.joining(", "));
        if (!word.startsWith("[") || !word.endsWith("]")) {
            throw new IllegalArgumentException("expected any of " + names + " in square brackets, found " + word);
        }
        int bits = 0;
        for (String setting :
                word.substring(1, word.length() - 1).toLowerCase(Locale.ROOT).split("\\h+", -1)) {
            if (setting.isEmpty()) {
                continue;
            }
            String[] sides = setting.split("=", 2);
            Flag flag = flags.stream()
                    .filter(known -> known.name().equals(sides[0]))
                    .findFirst()
                    .orElseThrow(
                            () -> new IllegalArgumentException("expected any of " + names + ", found " + sides[0]));
            int value = flag.labels().indexOf(sides.length == 1 ? "yes" : sides[1]);
            if (value < 0) {
                throw new IllegalArgumentException(flag.name() + " is one of " + String.join(", ", flag.labels()));
            }
            bits = (bits & ~((flag.labels().size() - 1) << flag.shift())) | value << flag.shift();
        }
        return bits;
    }
}
