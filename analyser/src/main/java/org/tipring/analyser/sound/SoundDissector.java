package org.tipring.analyser.sound;

import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.ClipCodec;
import org.tipring.formats.page.PageFile;
import org.tipring.modem.codec.BitOrder;
import org.tipring.videotex.audio.SoundReader;

/** Reports the sounds in a page. It leaves the dump to be read as a page too, if there is more in it than sound. */
public final class SoundDissector implements Dissector {
    /** The kind of data whose ADPCM codes are packed from the low bit. */
    public static final String LOW_FIRST = "sound-low-first";

    private final ClipCodec codec;
    private final Consumer<Event> events;
    private int count;

    /** Takes the kind of data, if the user named it. */
    public SoundDissector(Optional<String> kind, Consumer<Event> events) {
        codec = kind.equals(Optional.of(LOW_FIRST)) ? new ClipCodec(BitOrder.LOW_FIRST, false) : ClipCodec.DEFAULT;
        this.events = events;
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        Bytes rest = lift(dump.bytes());
        return count > 0
                && (dump.told() || rest.isEmpty() || !PageFile.isPage("page." + dump.extension(), dump.bytes()));
    }

    /** Reports the sounds in a stream, and returns the rest of it. */
    public Bytes lift(Bytes stream) {
        ByteWriter rest = new ByteWriter();
        SoundReader reader = new SoundReader(
                clip -> events.accept(new Event(new Place.Whole(), new SoundFinding(++count, clip, codec))),
                rest::bytes);
        reader.accept(stream);
        reader.finish();
        return rest.toBytes();
    }
}
