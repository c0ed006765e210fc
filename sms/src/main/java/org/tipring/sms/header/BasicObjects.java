package org.tipring.sms.header;

import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.ems.Animation;
import org.tipring.sms.ems.Bitmap;
import org.tipring.sms.ems.Document;
import org.tipring.sms.ems.EmsObject;
import org.tipring.sms.ems.Melody;
import org.tipring.sms.ems.Predefined;

/** The elements that hold a position and one whole object (clauses 9.2.3.24.10.1.2 to 9.2.3.24.10.1.12). */
final class BasicObjects {
    private static final int PREDEFINED_SOUND = 0x0B;
    private static final int MELODY = 0x0C;
    private static final int PREDEFINED_ANIMATION = 0x0D;
    private static final int LARGE_ANIMATION = 0x0E;
    private static final int SMALL_ANIMATION = 0x0F;
    private static final int LARGE_PICTURE = 0x10;
    private static final int SMALL_PICTURE = 0x11;
    private static final int VARIABLE_PICTURE = 0x12;
    private static final int STANDARD_WVG = 0x18;
    private static final int CHARACTER_WVG = 0x19;
    private static final int FRAMES = 4;
    private static final Bitmap.Depth MONO = Bitmap.Depth.BLACK_AND_WHITE;

    private BasicObjects() {}

    static PlacedObject read(int id, ByteReader reader) throws MalformedException {
        int position = reader.u8("the position");
        return PlacedObject.at(
                position,
                switch (id) {
                    case PREDEFINED_SOUND -> new Predefined(Predefined.SOUND, reader.u8("its number"));
                    case PREDEFINED_ANIMATION -> new Predefined(Predefined.ANIMATION, reader.u8("its number"));
                    case MELODY -> new Melody(reader.rest().toLatin1());
                    case LARGE_ANIMATION ->
                        new Animation(Animation.readFrames(reader, FRAMES, 16, 16, MONO), Animation.BASIC_TENTHS, 0);
                    case SMALL_ANIMATION ->
                        new Animation(Animation.readFrames(reader, FRAMES, 8, 8, MONO), Animation.BASIC_TENTHS, 0);
                    case LARGE_PICTURE -> Bitmap.read(reader, 32, 32, MONO);
                    case SMALL_PICTURE -> Bitmap.read(reader, 16, 16, MONO);
                    case VARIABLE_PICTURE ->
                        Bitmap.read(reader, 8 * reader.u8("the width"), reader.u8("the height"), MONO);
                    case STANDARD_WVG, CHARACTER_WVG -> new Document(Document.WVG, reader.rest());
                    default -> throw new MalformedException(0, "a basic object", "element " + Bytes.of(id));
                });
    }

    /** Returns the identifier, and the data that follows the position. */
    static Optional<Opaque> write(EmsObject object) {
        Opaque element = null;
        if (object instanceof Predefined known) {
            element = new Opaque(
                    known.type() == Predefined.SOUND ? PREDEFINED_SOUND : PREDEFINED_ANIMATION, known.encode());
        } else if (object instanceof Melody melody) {
            element = new Opaque(MELODY, melody.encode());
        } else if (object instanceof Document document
                && document.type() == Document.WVG
                && !document.data().isEmpty()) {
            element = new Opaque(document.data().get(0) >= 0x80 ? STANDARD_WVG : CHARACTER_WVG, document.data());
        } else if (object instanceof Bitmap picture && picture.depth() == MONO && picture.width() % 8 == 0) {
            element = isSquare(picture, 32) || isSquare(picture, 16)
                    ? new Opaque(picture.width() == 32 ? LARGE_PICTURE : SMALL_PICTURE, picture.bits())
                    : new Opaque(
                            VARIABLE_PICTURE,
                            Bytes.of(picture.width() / 8, picture.height()).concat(picture.bits()));
        } else if (object instanceof Animation film && isBasic(film)) {
            element = new Opaque(film.frames().get(0).width() == 16 ? LARGE_ANIMATION : SMALL_ANIMATION, film.bits());
        }
        return Optional.ofNullable(element);
    }

    private static boolean isBasic(Animation film) {
        Bitmap first = film.frames().get(0);
        return film.frames().size() == FRAMES
                && film.tenths() == Animation.BASIC_TENTHS
                && film.repeats() == 0
                && first.depth() == MONO
                && (isSquare(first, 16) || isSquare(first, 8));
    }

    private static boolean isSquare(Bitmap picture, int side) {
        return picture.width() == side && picture.height() == side;
    }
}
