package org.tipring.videotex.telesoftware;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;

/**
 * What lies between {@code |A} and {@code |Z}.
 *
 * @param damage why it cannot be trusted
 */
record Block(String content, Optional<String> damage) {
    /** The 1986 "Sequencing of Telesoftware Blocks" and "Multiple Blocks per Frame". */
    private static final Pattern LABEL = Pattern.compile("\\|G([a-z])(?:([0-9])([0-9]))?\\|I");

    /** Attributes and cursor movement, which a service may add as it sends a frame. */
    private static final Pattern LAYOUT = Pattern.compile("\\e[@-_]|[\\x00-\\x1F]");

    private static final Pattern CHECK = Pattern.compile("[0-9]{1,3}");
    private static final int LONGEST_SPLIT_CHECK = 8;

    /** A block's frame, its number in that frame, and the number of the frame's last block. */
    record Label(char letter, int index, int last) {
        String encode() {
            return "|G" + letter + (last == 0 ? "" : index + String.valueOf(last)) + "|I";
        }
    }

    /** Returns the characters of a block, markers and checksum included. */
    static String encode(String content) {
        return String.format(Locale.ROOT, "|A%s|Z%03d", content, checksum(content));
    }

    /** Finds the blocks in a frame, or in many, and ignores all else. */
    static List<Block> scan(Bytes received) {
        String text = EvenParity.strip(received).toLatin1();
        List<Block> blocks = new ArrayList<>();
        StringBuilder content = new StringBuilder();
        boolean open = false;
        boolean escaped = false;
        for (int index = 0; index < text.length(); index++) {
            char code = text.charAt(index);
            if (open && (code == Controls.FF || (escaped && code == 'A'))) {
                blocks.add(unfinished(content));
                open = false;
            }
            if (code < Controls.SPACE) {
                index += code == Controls.ESC ? 1 : 0;
                continue;
            }
            if (escaped && code == 'A') {
                content.setLength(0);
                open = true;
            } else if (open && escaped && code == 'Z') {
                String after = text.substring(index + 1, Math.min(text.length(), index + 1 + LONGEST_SPLIT_CHECK));
                blocks.add(checked(content.substring(0, content.length() - 1), after));
                open = false;
            } else if (open) {
                content.append(code);
            }
            escaped = code == '|' && !(open && escaped);
        }
        if (open) {
            blocks.add(unfinished(content));
        }
        return blocks;
    }

    Optional<Label> label() {
        Matcher label = LABEL.matcher(content);
        if (!label.lookingAt()) {
            return Optional.empty();
        }
        char letter = label.group(1).charAt(0);
        return Optional.of(
                label.group(2) == null
                        ? new Label(letter, 0, 0)
                        : new Label(letter, Integer.parseInt(label.group(2)), Integer.parseInt(label.group(3))));
    }

    private static Block unfinished(StringBuilder content) {
        return new Block(content.toString(), Optional.of("a block has no |Z at its end"));
    }

    /** In 1981 the check had up to three digits (3.5), so a line break may either end it or lie within it. */
    private static Block checked(String content, String after) {
        int computed = checksum(content);
        Optional<Integer> unbroken = digits(after);
        Optional<Integer> joined = digits(LAYOUT.matcher(after).replaceAll(""));
        if (unbroken.equals(Optional.of(computed)) || joined.equals(Optional.of(computed))) {
            return new Block(content, Optional.empty());
        }
        String damage = joined.map(sent -> "a block's checksum is " + sent + " but its content gives " + computed)
                .orElse("a block has no checksum");
        return new Block(content, Optional.of(damage));
    }

    private static Optional<Integer> digits(String text) {
        Matcher check = CHECK.matcher(text);
        return check.lookingAt() ? Optional.of(Integer.valueOf(check.group())) : Optional.empty();
    }

    private static int checksum(String content) {
        return content.chars().reduce(0, (sum, code) -> sum ^ code);
    }
}
