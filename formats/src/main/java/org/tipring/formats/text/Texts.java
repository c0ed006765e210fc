package org.tipring.formats.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;

/** Tells text from binary data, and finds its encoding. */
public final class Texts {
    /** What text is taken to be when it is not Unicode. */
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** UTF-32 comes first, since its little-endian mark begins with UTF-16's. */
    private static final List<String> MARKED = List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE");

    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0B\\x0E-\\x1F\\x7F]");

    private Texts() {}

    /**
     * Returns the text with no byte-order mark and with LF ending each line, or nothing if it holds control codes. What
     * is not Unicode is read as Windows-1252.
     */
    public static Optional<String> decode(Bytes file) {
        // DOS editors end a file with control-Z, and a crashed writer may leave zeros.
        String text = characters(file).replace("\r\n", "\n").replace('\r', '\n');
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
            end--;
        }
        String body = text.substring(0, end);
        return CONTROL.matcher(body).find() || (end == 0 && !text.isEmpty()) ? Optional.empty() : Optional.of(body);
    }

    /** Returns every character but byte-order marks. What is not Unicode is read as Windows-1252. */
    public static String characters(Bytes file) {
        return unicode(file).orElseGet(() -> file.toText(WINDOWS_1252));
    }

    /** Returns the characters without byte-order marks, or nothing if the file is in no form of Unicode. */
    public static Optional<String> unicode(Bytes file) {
        return withMarks(file).map(text -> text.replace("\uFEFF", ""));
    }

    private static Optional<String> withMarks(Bytes file) {
        for (String name : MARKED) {
            Charset charset = Charset.forName(name);
            if (file.startsWith(Bytes.copyOf("\uFEFF".getBytes(charset)))) {
                return Optional.of(file.toText(charset));
            }
        }
        if (isUnmarkedUtf16(file, 1)) {
            return Optional.of(file.toText(StandardCharsets.UTF_16LE));
        }
        if (isUnmarkedUtf16(file, 0)) {
            return Optional.of(file.toText(StandardCharsets.UTF_16BE));
        }
        try {
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(file.toArray()))
                    .toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }

    private static boolean isUnmarkedUtf16(Bytes file, int highByte) {
        int units = file.length() / 2;
        long latin = IntStream.range(0, units)
                .filter(unit -> file.get(2 * unit + highByte) == 0)
                .count();
        return units > 1 && file.length() % 2 == 0 && 10 * latin >= 9L * units;
    }
}
