package org.tipring.sms.ems;

import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** A picture, sound or document within a message. */
public sealed interface EmsObject permits Predefined, Melody, Bitmap, Animation, Document {
    /** Returns its format type as an extended object (clause 9.2.3.24.10.1.13). */
    int type();

    /** Returns its data as an extended object (annex E). */
    Bytes encode();

    String describe();

    /** Reads an extended object. One of unknown type, or ill-formed, is kept whole as a {@link Document}. */
    static EmsObject decode(int type, Bytes data) {
        ByteReader reader = new ByteReader(data);
        try {
            EmsObject object = switch (type) {
                case Predefined.SOUND, Predefined.ANIMATION -> new Predefined(type, reader.u8("its number"));
                case Melody.TYPE -> new Melody(reader.rest().toLatin1());
                case 2, 3, 4 ->
                    Bitmap.read(reader, reader.u8("the width"), reader.u8("the height"), Bitmap.Depth.ofType(type));
                case 6, 7, 8 -> Animation.read(reader, Bitmap.Depth.ofType(type - Animation.TYPE_OFFSET));
                default -> new Document(type, reader.rest());
            };
            reader.requireEnd("the object");
            return object;
        } catch (MalformedException illFormed) {
            return new Document(type, data);
        }
    }
}
