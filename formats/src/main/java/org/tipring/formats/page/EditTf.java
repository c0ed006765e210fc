package org.tipring.formats.page;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.prestel.Frame;

/** The links of edit.tf and zxnet: after {@code #}, a digit of flags, a colon, and the seven-bit cells in base64url. */
final class EditTf {
    private static final int CELL_BITS = 7;
    private static final int DIGITS_FOR_24_ROWS = 1120;
    private static final int DIGITS_FOR_25_ROWS = 1167;

    /** Mail and editors break long lines, so white space may lie anywhere in the data. */
    private static final Pattern LINK =
            Pattern.compile("(?:#|^|%23)([0-9a-fA-F]{1,2}):([A-Za-z0-9_-]{30}[A-Za-z0-9_\\s-]*+)", Pattern.MULTILINE);

    private EditTf() {}

    static boolean isLink(String text) {
        return text.indexOf('\033') < 0 && LINK.matcher(text).find();
    }

    /** Reads every link in a text, of which there must be one. */
    static List<Frame> readAll(String text, List<String> warnings) throws MalformedException {
        List<Frame> frames = new ArrayList<>();
        Matcher link = LINK.matcher(text);
        int from = 0;
        while (link.find(from)) {
            String digits = digits(link.group(2));
            if (digits.length() < DIGITS_FOR_24_ROWS) {
                throw new MalformedException(
                        link.start(2), "an edit.tf link of 1120 or 1167 characters", "only " + digits.length());
            }
            if ((Integer.parseInt(link.group(1), 16) & 7) != 0) {
                warnings.add("it asks for a national character set, and is shown in the English one");
            }
            frames.add(Cells.frame(cells(digits), warnings));
            from = link.start(2) + DIGITS_FOR_24_ROWS;
        }
        if (frames.isEmpty()) {
            throw new MalformedException(0, "an edit.tf link", "none");
        }
        return frames;
    }

    static String link(Frame frame) {
        Bytes cells = Cells.withRow24(frame);
        byte[] packed = new byte[cells.length() * CELL_BITS / Byte.SIZE];
        for (int bit = 0; bit < cells.length() * CELL_BITS; bit++) {
            int value = cells.get(bit / CELL_BITS) >> (CELL_BITS - 1 - bit % CELL_BITS) & 1;
            packed[bit / Byte.SIZE] |= (byte) (value << (7 - bit % Byte.SIZE));
        }
        return "https://edit.tf/#0:" + Base64.getUrlEncoder().withoutPadding().encodeToString(packed);
    }

    /** Joins pieces until there are enough for a frame, and leaves the words that follow. */
    private static String digits(String data) {
        StringBuilder digits = new StringBuilder();
        for (String piece : data.split("\\s+", DIGITS_FOR_25_ROWS)) {
            if (digits.length() != DIGITS_FOR_24_ROWS && digits.length() < DIGITS_FOR_25_ROWS) {
                digits.append(piece.replaceAll("\\s", ""));
            }
        }
        return digits.substring(0, Math.min(digits.length(), DIGITS_FOR_25_ROWS));
    }

    private static Bytes cells(String digits) {
        byte[] packed = Base64.getUrlDecoder().decode(digits.length() % 4 == 1 ? digits + "A" : digits);
        int[] cells = new int[packed.length * Byte.SIZE / CELL_BITS];
        for (int bit = 0; bit < cells.length * CELL_BITS; bit++) {
            cells[bit / CELL_BITS] =
                    cells[bit / CELL_BITS] << 1 | (packed[bit / Byte.SIZE] >> (7 - bit % Byte.SIZE) & 1);
        }
        return Bytes.of(cells);
    }
}
