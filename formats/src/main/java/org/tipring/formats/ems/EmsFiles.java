package org.tipring.formats.ems;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.formats.picture.AnimatedGif;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.formats.text.Texts;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;
import org.tipring.sms.ems.Animation;
import org.tipring.sms.ems.Bitmap;
import org.tipring.sms.ems.Document;
import org.tipring.sms.ems.EmsObject;
import org.tipring.sms.ems.Melody;

/** Converts between EMS objects and files. */
public final class EmsFiles {
    private static final int WHITE = 0xFFFFFF;
    private static final Duration LONGEST_MELODY = Duration.ofMinutes(5);

    /** A higher note is played an octave down, as often as it takes. */
    private static final double HIGHEST_HZ = 3800;

    private static final Map<String, Integer> DOCUMENTS =
            Map.of("vcf", Document.VCARD, "vcs", Document.VCALENDAR, "wvg", Document.WVG, "mid", Document.MIDI);

    private EmsFiles() {}

    /** Returns the files that an object can be saved as, by extension. A predefined one has none. */
    public static Map<String, Supplier<Bytes>> files(EmsObject object) {
        Map<String, Supplier<Bytes>> files = new TreeMap<>();
        if (object instanceof Bitmap bitmap) {
            files.put("png", () -> PictureFiles.png(picture(bitmap)));
        } else if (object instanceof Animation animation) {
            files.put("gif", () -> gif(animation));
        } else if (object instanceof Document document) {
            files.put(document.extension(), document::data);
        } else if (object instanceof Melody melody) {
            files.put("imy", melody::encode);
            try {
                List<Melody.Note> notes = melody.notes();
                files.put("wav", () -> wav(notes));
            } catch (MalformedException unplayable) {
                // Its text is still saved.
            }
        }
        return files;
    }

    /**
     * Reads a picture, an iMelody, or a document that its extension names.
     *
     * @param maxSide a larger picture is shrunk to this many pixels
     * @param depth for a picture; without it, the least that keeps its colours
     */
    public static EmsObject read(Bytes file, String extension, int maxSide, Optional<Bitmap.Depth> depth)
            throws MalformedException {
        if (PictureFiles.isPicture(file)) {
            return bitmap(PictureFiles.read(file, WHITE), maxSide, depth);
        }
        if (DOCUMENTS.containsKey(extension)) {
            return new Document(DOCUMENTS.get(extension), file);
        }
        String text = Texts.decode(file).orElse("").strip();
        if (!extension.equals("imy") && !text.toUpperCase(Locale.ROOT).startsWith("BEGIN:IMELODY")) {
            throw new MalformedException(
                    0, "a picture, an iMelody, or a .vcf, .vcs, .mid or .wvg file", "something else");
        }
        Melody melody = new Melody(text.replaceAll("[^\\x00-\\xFF]", "?").replace("\n", "\r\n") + "\r\n");
        if (melody.notes().isEmpty()) {
            throw new MalformedException(0, "a melody", "no notes");
        }
        return melody;
    }

    private static Bitmap bitmap(Picture original, int maxSide, Optional<Bitmap.Depth> wanted) {
        int side = Math.max(original.width(), original.height());
        Picture picture = side <= maxSide
                ? original
                : original.resized(
                        Math.max(1, original.width() * maxSide / side),
                        Math.max(1, original.height() * maxSide / side));
        Bitmap.Depth depth = wanted.orElseGet(() -> Stream.of(Bitmap.Depth.values())
                .filter(least ->
                        pixels(original).allMatch(rgb -> least.nearest(rgb) == Bitmap.Depth.COLOUR.nearest(rgb)))
                .findFirst()
                .orElseThrow());
        return Bitmap.of(picture.width(), picture.height(), depth, picture::rgb);
    }

    private static IntStream pixels(Picture picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .map(at -> picture.rgb(at % picture.width(), at / picture.width()));
    }

    private static Picture picture(Bitmap bitmap) {
        return Picture.of(bitmap.width(), bitmap.height(), bitmap::rgb);
    }

    private static Bytes gif(Animation animation) {
        AnimatedGif gif = new AnimatedGif();
        animation.frames().forEach(frame -> gif.add(picture(frame), Duration.ofMillis(100L * animation.tenths())));
        return gif.finish();
    }

    private static Bytes wav(List<Melody.Note> notes) {
        List<Signal> signals = new ArrayList<>();
        Duration total = Duration.ZERO;
        for (Melody.Note note : notes) {
            total = total.plus(note.time());
            if (total.compareTo(LONGEST_MELODY) > 0) {
                break;
            }
            double hertz = note.frequencyHz();
            while (hertz > HIGHEST_HZ) {
                hertz /= 2;
            }
            boolean silent = hertz == 0 || note.volume() == 0;
            signals.add(
                    silent
                            ? new Signal.Silence(note.sounding())
                            : Signal.tone(hertz, 1.5 * (note.volume() - 15), note.sounding()));
            signals.add(new Signal.Silence(note.time().minus(note.sounding())));
        }
        return Sound.of(List.of(Transmitter.render(signals))).toWav(RawFormat.Encoding.S16);
    }
}
