package org.tipring.formats.audio;

import java.io.EOFException;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;

/** Recognises recordings and reads them. */
public final class AudioFiles {
    private static final int SIGNATURE = 12;
    private static final int ID3_HEADER = 10;

    /** The containers that ffmpeg is asked to read, by how they begin. */
    private static final Map<String, String> CONTAINERS = Map.of(
            "OggS", "Ogg",
            "....ftyp", "MP4",
            "FORM....AIF", "AIFF",
            "#!AMR", "AMR",
            "\\x1AE\\xDF\\xA3", "Matroska",
            "0&\\xB2u", "ASF",
            "caff", "CAF",
            "riff\\.", "Wave64",
            "RIFF....AVI", "AVI",
            "wvpk", "WavPack");

    private static final Set<String> HEADERLESS_FOR_FFMPEG = Set.of("aac", "g722", "g729", "lbc");

    private interface Reader {
        void read(Input input, AudioListener listener) throws IOException;
    }

    private AudioFiles() {}

    /** Returns whether its first bytes, or failing that its name, say that it is audio. */
    public static boolean isAudio(Input input) throws IOException {
        return readerFor(input) != null;
    }

    public static void read(Input input, AudioListener listener) throws IOException {
        Reader reader = readerFor(input);
        if (reader == null) {
            throw new UnreadableException("it is not a known kind of recording");
        }
        reader.read(input, listener);
    }

    /** Reads audio that has no header. */
    public static void read(Input input, RawFormat format, AudioListener listener) throws IOException {
        BlockCoding coding = format.coding();
        if (format.encoding() == RawFormat.Encoding.GSM && format.channels() != 1) {
            throw new UnreadableException("GSM audio has one channel, not " + format.channels());
        }
        AudioInfo info = AudioInfo.checked("raw " + coding.name(), format.rate(), format.channels());
        BlockReader reader = new BlockReader(input.stream(), coding, info, listener);
        reader.read(BlockReader.TO_THE_END);
        reader.finish();
    }

    private static @Nullable Reader readerFor(Input input) throws IOException {
        String head = input.peek(SIGNATURE).toLatin1();
        String extension = input.extension();
        if (begins(head, "(RIFF|RIFX|RF64)(....WAVE|.{0,7}$)")) {
            return (file, listener) -> new Wav(file).read(listener);
        }
        if (begins(head, "\\.snd")) {
            return Au::read;
        }
        if (begins(head, "fLaC")) {
            return Flac::read;
        }
        if (begins(head, "ID3[\\x02-\\x04].{6}")) {
            return AudioFiles::readAfterTag;
        }
        for (Map.Entry<String, String> container : CONTAINERS.entrySet()) {
            if (begins(head, container.getKey())) {
                return (file, listener) -> Ffmpeg.read(file, container.getValue(), listener);
            }
        }
        RawFormat raw = RawFormat.forExtension(extension).orElse(null);
        if (raw != null) {
            return (file, listener) -> read(file, raw, listener);
        }
        if (HEADERLESS_FOR_FFMPEG.contains(extension)) {
            return (file, listener) -> Ffmpeg.read(file, extension.toUpperCase(Locale.ROOT), listener);
        }
        // Layer III's sync patterns. FF FE, which is layer I's, is far more often a byte-order mark.
        if (extension.equals("mp3") || begins(head, "\\xFF[\\xFB\\xFA\\xF3\\xF2\\xE3\\xE2][\\x10-\\xEF]")) {
            return (file, listener) -> new Mp3(file).read(listener);
        }
        return null;
    }

    private static void readAfterTag(Input input, AudioListener listener) throws IOException {
        int length = input.peek(ID3_HEADER).slice(6, ID3_HEADER).stream()
                .reduce(0, (sum, octet) -> sum << 7 | (octet & 0x7F));
        try {
            input.stream().skipNBytes((long) ID3_HEADER + length);
        } catch (EOFException cut) {
            throw new UnreadableException("it is cut off in its ID3 tag, before any samples");
        }
        if (input.peek(4).toLatin1().equals("fLaC")) {
            Flac.read(input, listener);
        } else {
            new Mp3(input).read(listener);
        }
    }

    private static boolean begins(String head, String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(head).lookingAt();
    }
}
