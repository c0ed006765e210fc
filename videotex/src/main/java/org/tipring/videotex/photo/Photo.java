package org.tipring.videotex.photo;

import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.entity.Entity;
import org.tipring.videotex.entity.Translation;

/**
 * One photograph, as far as it came.
 *
 * @param header the parameters that were in force
 * @param data a JPEG file that any program can read, with its tables and its end; without one, the data as it came
 * @param width in pixels: the JPEG's, or else the header's
 * @param profile the least that it needs, if any of the five will do
 * @param rgb whether its components are red, green and blue, and not luminance and chrominance
 * @param comment the text of its COM segments (7.3.3.1), each octet as a Latin-1 character
 * @param obstacle why it cannot be shown
 * @param damage what is wrong with it, though it is shown
 */
public record Photo(
        PhotoHeader header,
        Bytes data,
        int width,
        int height,
        Optional<Profile> profile,
        boolean rgb,
        String comment,
        Optional<String> obstacle,
        Optional<String> damage) {
    /** Ours: over two hours at 1200 baud. */
    public static final int MAX_LENGTH = 1 << 20;

    /** Ours. A full screen at the finest density is 720 by 576. */
    public static final int MAX_PIXELS = 1 << 20;

    /** As in annex D. A terminal can be interrupted only between blocks. */
    public static final int USUAL_BLOCK = 4000;

    /** Returns the photograph of a JPEG, as a terminal that has only the default tables would take it. */
    public static Photo of(PhotoHeader header, Bytes jpeg) {
        Assembly assembly = new Assembly(header, Block.JPEG, new Tables());
        assembly.accept(jpeg);
        return assembly.photo();
    }

    public boolean isJpeg() {
        return data.startsWith(Bytes.of(Segment.PREFIX, Segment.SOI));
    }

    /** Returns its place. A DC image shows a pixel for each block of 8 by 8 (7.3.3.5). */
    public Placement placement() {
        return header.isSet(ParameterType.DCI)
                ? Placement.of(header, (width + 7) / 8, (height + 7) / 8)
                : Placement.of(header, width, height);
    }

    /** Returns what a user should be told of it, if anything. */
    public Optional<String> problem() {
        return obstacle.map(reason -> "it is not shown: " + reason).or(() -> damage);
    }

    public Bytes toEntities(Translation translation) {
        return toEntities(translation, USUAL_BLOCK);
    }

    /** Returns a header and the data, in blocks of so many bytes before translation. They rest on no earlier header. */
    public Bytes toEntities(Translation translation, int blockLength) {
        if (blockLength < 1 || blockLength >= Entity.MAX_LENGTH / 2) {
            throw new IllegalArgumentException("a block cannot hold " + blockLength + " bytes");
        }
        PhotoHeader sent =
                header.without(ParameterType.ETM, ParameterType.TME).with(ParameterType.RTD.of(Value.of(true)));
        if (translation != Translation.NONE) {
            sent = sent.with(ParameterType.TME.of(Value.enumeration(translation.mode())));
        }
        ByteWriter page = new ByteWriter().bytes(sent.toEntity());
        for (int at = 0; at < data.length(); at += blockLength) {
            int end = Math.min(at + blockLength, data.length());
            page.bytes((end < data.length() ? Block.DATA : Block.LAST_DATA)
                    .entity(translation.apply(data.slice(at, end))));
        }
        return page.toBytes();
    }
}
