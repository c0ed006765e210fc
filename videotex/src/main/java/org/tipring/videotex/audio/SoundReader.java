package org.tipring.videotex.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.entity.Entity;
import org.tipring.videotex.entity.EntityReader;

/**
 * Joins the sound blocks of a stream into clips. A clip ends at its last block, at a change of codec or rate, or when it
 * is as long as a clip may be. Blocks that have no header before them follow the last one, or the defaults.
 */
public final class SoundReader {
    private final Consumer<Clip> clips;
    private final EntityReader entities;
    private SoundHeader header = SoundHeader.DEFAULT;
    private ByteWriter data = new ByteWriter();

    /** Gives {@code rest} whatever is not sound. */
    public SoundReader(Consumer<Clip> clips, Consumer<Bytes> rest) {
        this.clips = clips;
        entities = new EntityReader(Entity.AUDIO, entity -> read(entity, true), rest);
    }

    public static List<Clip> clips(Bytes page) {
        List<Clip> found = new ArrayList<>();
        SoundReader reader = new SoundReader(found::add, text -> {});
        reader.accept(page);
        reader.finish();
        return List.copyOf(found);
    }

    public void accept(Bytes octets) {
        entities.accept(octets);
    }

    /** Ends the stream, and gives what came of a sound that it cuts short. */
    public void finish() {
        entities.finish().ifPresent(cut -> read(cut, false));
        endClip(false);
    }

    private void read(Entity entity, boolean whole) {
        int kind = entity.identifier() == Clip.IDENTIFIER ? entity.data().get(0) : 0;
        Bytes body = entity.data().slice(1, entity.data().length());
        if (kind == Clip.HEADER) {
            SoundHeader next = header.updatedBy(body);
            if (next.coding() != header.coding() || next.effectiveBitRate() != header.effectiveBitRate()) {
                endClip(false);
            }
            header = next;
        } else if (kind == Clip.MORE || kind == Clip.LAST) {
            Bytes block = header.translation().undo(body);
            if (data.length() + block.length() > Clip.MAX_LENGTH) {
                endClip(false);
            }
            data.bytes(block);
            if (kind == Clip.LAST) {
                endClip(whole);
            }
        }
    }

    private void endClip(boolean complete) {
        if (data.length() > 0) {
            Clip clip = new Clip(header, data.toBytes(), complete);
            data = new ByteWriter();
            clips.accept(clip);
        }
    }
}
