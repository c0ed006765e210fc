package org.tipring.videotex.prestel;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page number of up to nine digits and a frame letter, as in {@code 101a}. */
public record FrameId(int page, char letter) implements Comparable<FrameId> {
    public static final int LAST_PAGE = 999_999_999;

    private static final Pattern FORM = Pattern.compile("([0-9]{1,9})([a-zA-Z]?)");
    private static final Comparator<FrameId> ORDER =
            Comparator.comparingInt(FrameId::page).thenComparing(FrameId::letter);

    public FrameId {
        if (page < 0 || page > LAST_PAGE || letter < 'a' || letter > 'z') {
            throw new IllegalArgumentException("a frame is up to nine digits and a letter, not " + page + letter);
        }
    }

    /** Reads {@code 101c}, or {@code 101} for its first frame. */
    public static Optional<FrameId> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        char letter = parts.group(2).isEmpty()
                ? 'a'
                : Character.toLowerCase(parts.group(2).charAt(0));
        return Optional.of(new FrameId(Integer.parseInt(parts.group(1)), letter));
    }

    /**
     * Returns the next frame. After z it is on the page that key 0 usually leads to, which has a 0 added to its number;
     * where that cannot be, it is on the page after this.
     */
    public FrameId next() {
        if (letter < 'z') {
            return new FrameId(page, (char) (letter + 1));
        }
        return new FrameId(page > 0 && page <= LAST_PAGE / 10 ? 10 * page : page % LAST_PAGE + 1, 'a');
    }

    @Override
    public int compareTo(FrameId other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return page + String.valueOf(letter);
    }
}
