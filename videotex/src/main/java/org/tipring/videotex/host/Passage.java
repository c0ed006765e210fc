package org.tipring.videotex.host;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.entity.Entity;
import org.tipring.videotex.entity.EntityReader;
import org.tipring.videotex.entity.EntityScanner;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.photo.PhotoReader;
import org.tipring.videotex.photo.Restater;

/** What a line does to photographs, and so how a host must send them. */
public enum Passage {
    /** Eight bits at speed: a page goes as it is. */
    FAST,
    /** Eight bits at a modem's pace. A key cannot stop an entity that has begun, so photographs go in short ones. */
    SLOW,
    /** Seven bits: they also go in translation mode 2. */
    SEVEN_BITS;

    /** Two seconds at 1200 baud, or nearly three in mode 2. The openings add 3 %. */
    private static final int SHORT_BLOCK = 240;

    /** Returns a page as it is to be sent. It never ends within an entity, which would swallow the next page. */
    public Bytes fit(Bytes page) {
        return completed(this == FAST ? page : reframed(page));
    }

    private static Bytes completed(Bytes page) {
        EntityScanner scanner = new EntityScanner();
        scanner.accept(page);
        // A cut entity gets its true length, as filling it up to the declared one could take hours.
        return scanner.owed() == 0 ? page : relengthened(relengthened(page, Entity.PHOTO), Entity.AUDIO);
    }

    private static Bytes relengthened(Bytes page, int mode) {
        ByteWriter sent = new ByteWriter();
        EntityReader reader = new EntityReader(mode, entity -> sent.bytes(entity.toBytes()), sent::bytes);
        reader.accept(page);
        reader.finish().ifPresent(cut -> sent.bytes(cut.toBytes()));
        return sent.toBytes();
    }

    private Bytes reframed(Bytes page) {
        Translation translation = this == SEVEN_BITS ? Translation.THREE_IN_FOUR : Translation.NONE;
        ByteWriter sent = new ByteWriter();
        PhotoReader photos = new PhotoReader(new Restater(translation, SHORT_BLOCK, sent::u8, sent::bytes));
        EntityReader sounds = new EntityReader(Entity.AUDIO, sound -> sent.bytes(sound.toBytes()), photos::accept);
        sounds.accept(page);
        sounds.finish();
        photos.finish();
        return sent.toBytes();
    }
}
