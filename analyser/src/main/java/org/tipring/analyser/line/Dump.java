package org.tipring.analyser.line;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.tipring.analyser.event.Place;
import org.tipring.core.Bytes;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.text.HexText;
import org.tipring.formats.text.Texts;

/**
 * A file that is not audio, or pasted hex.
 *
 * @param bytes what the hex stands for, or else the file itself
 * @param blocks the lines of hex; none if it is not hex
 * @param extension the file's, in lower case
 * @param told whether the user named the protocol, so that less evidence is needed
 */
public record Dump(
        Bytes bytes,
        Optional<String> text,
        List<HexText.Block> blocks,
        List<HexText.Problem> problems,
        String extension,
        boolean told) {
    private static final int MAX_LINES = 250_000;
    private static final int MAX_WARNINGS = 10;

    public Dump {
        blocks = List.copyOf(blocks);
        problems = List.copyOf(problems);
    }

    /** Takes text for hex if it has any line of hex that is longer than a word could be by chance. */
    public static Dump ofFile(Bytes file, String extension, boolean told) throws UnreadableException {
        Optional<String> text = Texts.decode(file);
        if (text.orElse("").lines().count() > MAX_LINES) {
            throw new UnreadableException("it is text of more than " + MAX_LINES + " lines; split it");
        }
        HexText hex = HexText.parse(text.orElse(""));
        boolean isHex = hex.blocks().size() > hex.problems().size()
                || hex.blocks().stream().anyMatch(block -> block.bytes().length() > 8);
        return isHex
                ? ofHex(text.orElseThrow(), hex, told)
                : new Dump(file, text, List.of(), List.of(), extension, told);
    }

    public static Dump ofHex(String text, HexText hex, boolean told) {
        return new Dump(hex.joined(), Optional.of(text), hex.blocks(), hex.problems(), "", told);
    }

    public boolean isHex() {
        return !blocks.isEmpty();
    }

    /** Returns a way to find the place of each offset in {@link #bytes}. */
    public IntFunction<Place> places() {
        NavigableMap<Integer, Integer> lines = new TreeMap<>();
        int offset = 0;
        for (HexText.Block block : blocks) {
            lines.put(offset, block.line());
            offset += block.bytes().length();
        }
        return at -> isHex()
                ? new Place.Line(Objects.requireNonNull(lines.floorEntry(at)).getValue())
                : new Place.Offset(at);
    }

    /** Warns of the lines that were skipped as not being hex, other than those that a protocol expects. */
    public void warnOfProblems(Predicate<String> expected, Consumer<String> warnings) {
        List<HexText.Problem> skipped = problems.stream()
                .filter(problem -> !expected.test(problem.text()))
                .toList();
        skipped.stream().limit(MAX_WARNINGS).forEach(problem -> warnings.accept("skipped " + problem));
        if (skipped.size() > MAX_WARNINGS) {
            warnings.accept("skipped " + (skipped.size() - MAX_WARNINGS) + " more lines that are not hex");
        }
    }
}
