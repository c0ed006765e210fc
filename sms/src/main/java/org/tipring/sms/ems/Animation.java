package org.tipring.sms.ems;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * Pictures shown in turn (annex E.7 to E.9).
 *
 * @param tenths how long each frame is shown, 1 to 16 tenths of a second
 * @param repeats 1 to 15, or 0 for ever
 */
public record Animation(List<Bitmap> frames, int tenths, int repeats) implements EmsObject {
    /** A basic animation has no timing. This is what it is given. */
    public static final int BASIC_TENTHS = 3;

    /** An animation's format type is this much more than that of its frames. */
    static final int TYPE_OFFSET = 4;

    public Animation {
        frames = List.copyOf(frames);
        long shapes = frames.stream().map(Bitmap::describe).distinct().count();
        if (shapes != 1 || frames.size() > 255 || tenths < 1 || tenths > 16 || repeats >>> 4 != 0) {
            throw new IllegalArgumentException(
                    "an animation has 1 to 255 frames of one size and depth, each shown for 0.1 to 1.6 s");
        }
    }

    static Animation read(ByteReader reader, Bitmap.Depth depth) throws MalformedException {
        int width = reader.u8("the width");
        int height = reader.u8("the height");
        int count = reader.u8("the number of frames");
        int control = reader.u8("the animation control");
        if (count == 0) {
            throw new MalformedException(reader.offset() - 2, "at least one frame", "none");
        }
        return new Animation(readFrames(reader, count, width, height, depth), (control >> 4) + 1, control & 0x0F);
    }

    public static List<Bitmap> readFrames(ByteReader reader, int count, int width, int height, Bitmap.Depth depth)
            throws MalformedException {
        List<Bitmap> frames = new ArrayList<>();
        while (frames.size() < count) {
            frames.add(Bitmap.read(reader, width, height, depth));
        }
        return frames;
    }

    /** Returns the pixels of each frame in turn. */
    public Bytes bits() {
        return frames.stream().map(Bitmap::bits).reduce(Bytes.EMPTY, Bytes::concat);
    }

    @Override
    public int type() {
        return frames.get(0).type() + TYPE_OFFSET;
    }

    @Override
    public Bytes encode() {
        return Bytes.of(frames.get(0).width(), frames.get(0).height(), frames.size(), (tenths - 1) << 4 | repeats)
                .concat(bits());
    }

    @Override
    public String describe() {
        return frames.get(0).describe().replace("picture", "animation of " + frames.size() + " frames");
    }
}
