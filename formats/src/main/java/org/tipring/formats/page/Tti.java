package org.tipring.formats.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.text.Texts;
import org.tipring.videotex.Controls;
import org.tipring.videotex.prestel.Attributes;
import org.tipring.videotex.prestel.Frame;

/**
 * TTI: lines of a tag, a comma and a value. PN starts a subpage and OL gives a row. Row 0 is a header that the inserter
 * fills in, so rows 1 to 24 are the frame.
 */
final class Tti {
    /** PN has two digits for the subpage. */
    static final int MOST_SUBPAGES = 99;

    private static final int MOST_SUBPAGES_READ = 10_000;
    private static final Pattern OPENING = Pattern.compile("(?m)^ *(?:PN, *[0-9a-fA-F]{3,5} *$|OL, *[0-9]{1,2},)");
    private static final Pattern LINE = Pattern.compile("(?<![^\\r\\n]) *(PN|OL),([^\\r\\n]*)");
    private static final Pattern ROW = Pattern.compile(" *([0-9]{1,2})(?:,(.*))?", Pattern.DOTALL);

    private Tti() {}

    static boolean isTti(String opening) {
        return OPENING.matcher(opening).find();
    }

    static List<Frame> read(Bytes file, List<String> warnings) throws MalformedException {
        List<Frame> frames = new ArrayList<>();
        Optional<String> unicode = Texts.unicode(file);
        Matcher line = LINE.matcher(unicode.orElseGet(file::toLatin1));
        while (line.find()) {
            if (frames.isEmpty() || line.group(1).equals("PN")) {
                frames.add(Frame.BLANK);
            }
            if (frames.size() > MOST_SUBPAGES_READ) {
                throw new MalformedException(line.start(), "at most " + MOST_SUBPAGES_READ + " subpages", "more");
            }
            if (line.group(1).equals("OL")) {
                if (unicode.isPresent() && line.group(2).chars().anyMatch(character -> character >= 0xA0)) {
                    warnings.add("its rows have Unicode letters, which TTI lacks; they were read as cell codes");
                }
                frames.add(withRow(frames.remove(frames.size() - 1), line.group(2), line.start(2)));
            }
        }
        if (frames.isEmpty()) {
            throw new MalformedException(0, "a PN or OL line", "none");
        }
        return frames;
    }

    static Bytes write(List<Frame> frames) {
        StringBuilder file = new StringBuilder();
        for (int index = 0; index < frames.size(); index++) {
            int subpage = frames.size() == 1 ? 0 : index + 1;
            file.append(String.format(Locale.ROOT, "PN,100%02d\r\nSC,%04d\r\nPS,8000\r\n", subpage, subpage));
            for (int row = 0; row < Frame.ROWS; row++) {
                Bytes codes = frames.get(index).row(row);
                if (!codes.equals(Frame.BLANK.row(0))) {
                    file.append("OL,").append(row + 1).append(',');
                    codes.stream()
                            .forEach(code -> file.append(Attributes.onWire(code).toLatin1()));
                    file.append("\r\n");
                }
            }
        }
        return Bytes.ofLatin1(file.toString());
    }

    private static Frame withRow(Frame frame, String value, int offset) throws MalformedException {
        Matcher row = ROW.matcher(value);
        if (!row.matches()) {
            throw new MalformedException(offset, "a row number and a comma after OL", "something else");
        }
        int number = Integer.parseInt(row.group(1));
        return number < 1 || number > Frame.ROWS
                ? frame
                : frame.with(number - 1, cells(row.group(2) == null ? "" : row.group(2)));
    }

    private static Bytes cells(String text) {
        ByteWriter cells = new ByteWriter();
        boolean escaped = false;
        for (int index = 0; cells.length() < Frame.COLUMNS; index++) {
            int code = index < text.length() ? octet(text.charAt(index)) : Controls.SPACE;
            if (escaped || code != Controls.ESC) {
                cells.u8(escaped ? code & 0x3F : code & Controls.DEL);
            }
            escaped = !escaped && code == Controls.ESC;
        }
        return cells.toBytes();
    }

    /** An editor that took the attributes for Windows-1252 saves them as the signs which that has at 80 to 9F. */
    private static int octet(char character) {
        return character <= 0xFF ? character : String.valueOf(character).getBytes(Texts.WINDOWS_1252)[0] & 0xFF;
    }
}
