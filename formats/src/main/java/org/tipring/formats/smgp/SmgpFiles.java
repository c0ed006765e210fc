package org.tipring.formats.smgp;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.formats.ems.EmsFiles;
import org.tipring.gateway.smgp.content.Download;
import org.tipring.gateway.smgp.content.Drawing;
import org.tipring.gateway.smgp.content.RingTone;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;
import org.tipring.sms.ems.Animation;
import org.tipring.sms.ems.Bitmap;
import org.tipring.sms.ems.EmsObject;

/** Converts what SMGP downloads into files. */
public final class SmgpFiles {
    private static final double LEVEL_DBM0 = -10;

    private SmgpFiles() {}

    /** Returns the files that a download can be saved as, by extension. A picture that is cut short has none. */
    public static Map<String, Supplier<Bytes>> files(Download download) {
        if (download instanceof RingTone tune) {
            return Map.of("wav", () -> wav(tune));
        }
        if (download instanceof Drawing drawing) {
            try {
                return drawing.isVector() ? Map.of("wvg", drawing::data) : EmsFiles.files(pixels(drawing));
            } catch (MalformedException cutShort) {
                return Map.of();
            }
        }
        if (download instanceof Download.Card card) {
            return Map.of("bin", card::data);
        }
        return download instanceof Download.Software software ? Map.of("bin", software::data) : Map.of();
    }

    /** Annex C packs pixels and frames just as EMS does. */
    private static EmsObject pixels(Drawing drawing) throws MalformedException {
        List<Bitmap.Depth> depths = List.of(Bitmap.Depth.values());
        if (drawing.format() >= 2 * depths.size()) {
            throw new MalformedException(0, "a format of annex C", Integer.toString(drawing.format()));
        }
        Bitmap.Depth depth = depths.get(drawing.format() % depths.size());
        ByteReader reader = new ByteReader(drawing.data());
        if (drawing.format() < depths.size()) {
            return Bitmap.read(reader, drawing.width(), drawing.height(), depth);
        }
        int count = reader.u8("the number of frames");
        int control = reader.u8("the timing");
        return new Animation(
                Animation.readFrames(reader, Math.max(1, count), drawing.width(), drawing.height(), depth),
                (control >> 4) + 1,
                control & 0x0F);
    }

    private static Bytes wav(RingTone tune) {
        List<Signal> signals = tune.notes().stream()
                .<Signal>map(note -> {
                    Duration time = Duration.ofMillis(10L * note.hundredths());
                    return note.frequencyHz() == 0
                            ? new Signal.Silence(time)
                            : Signal.tone(note.frequencyHz(), LEVEL_DBM0, time);
                })
                .toList();
        return Sound.of(List.of(Transmitter.render(signals))).toWav(RawFormat.Encoding.S16);
    }
}
