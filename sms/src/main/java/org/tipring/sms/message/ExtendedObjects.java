package org.tipring.sms.message;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.ems.EmsObject;
import org.tipring.sms.ems.Lzss;
import org.tipring.sms.header.Element;
import org.tipring.sms.header.Opaque;
import org.tipring.sms.header.PlacedObject;
import org.tipring.sms.header.ReusedObject;
import org.tipring.sms.tpdu.UserData;

/**
 * Extended objects as whole elements, before they are cut into segments (clauses 9.2.3.24.10.1.13 to .15).
 *
 * <p>The figures for these clauses are lost from our copy. It is assumed that an object's length counts its data alone,
 * and that what is compressed is each object's identifier, header and data, with no element length.
 */
final class ExtendedObjects {
    /** Reference, length, control, type and position. */
    static final int HEADER = 7;

    private static final int NO_FORWARDING = 1;
    private static final int PROMPT = 2;
    private static final int LZSS = 0;

    private final Map<Integer, PlacedObject> byReference = new HashMap<>();
    private final List<ReusedObject> reuses = new ArrayList<>();
    private final List<Element> found = new ArrayList<>();

    private ExtendedObjects() {}

    static List<Opaque> write(List<PlacedObject> objects, boolean compress) {
        List<PlacedObject> defined = new ArrayList<>();
        List<Opaque> elements = new ArrayList<>();
        ByteWriter stream = new ByteWriter();
        for (PlacedObject object : objects) {
            PlacedObject unplaced = new PlacedObject(0, object.object(), object.handling());
            int known = defined.indexOf(unplaced);
            Opaque element = known >= 0
                    ? new Opaque(ReusedObject.ID, new ReusedObject(known, object.position()).data())
                    : define(defined.size(), object);
            if (known < 0) {
                defined.add(unplaced);
            }
            elements.add(element);
            stream.u8(element.id()).bytes(element.data());
        }
        Bytes packed = compress ? Lzss.compress(stream.toBytes()) : stream.toBytes();
        // Compression is less widely understood, so it is used only where it could save a segment.
        return stream.length() > UserData.MAX_OCTETS - 2
                        && packed.length() + 3 < stream.length()
                        && packed.length() <= 0xFFFF
                ? List.of(new Opaque(
                        Opaque.COMPRESSION,
                        new ByteWriter()
                                .u8(LZSS)
                                .u16be(packed.length())
                                .bytes(packed)
                                .toBytes()))
                : elements;
    }

    /** Returns the objects in a message's pieces, and as opaque elements whatever cannot be read. */
    static List<Element> read(Bytes plain, Bytes compressed, List<ReusedObject> reuses) {
        ExtendedObjects objects = new ExtendedObjects();
        objects.reuses.addAll(reuses);
        objects.readAll(Opaque.EXTENDED_OBJECT, plain);
        objects.readAll(Opaque.COMPRESSION, compressed);
        for (ReusedObject reuse : objects.reuses) {
            PlacedObject original = objects.byReference.get(reuse.reference());
            objects.found.add(
                    original == null
                            ? reuse
                            : new PlacedObject(reuse.position(), original.object(), original.handling()));
        }
        return objects.found;
    }

    private static Opaque define(int reference, PlacedObject object) {
        Bytes data = object.object().encode();
        if (data.length() > 0xFFFF || reference > 0xFF) {
            throw new IllegalArgumentException("a message holds at most 256 extended objects of at most 65535 bytes");
        }
        int control = (object.handling().contains(PlacedObject.Handling.NO_FORWARDING) ? NO_FORWARDING : 0)
                | (object.handling().contains(PlacedObject.Handling.PROMPT) ? PROMPT : 0);
        ByteWriter header = new ByteWriter()
                .u8(reference)
                .u16be(data.length())
                .u8(control)
                .u8(object.object().type())
                .u16be(object.position());
        return new Opaque(Opaque.EXTENDED_OBJECT, header.bytes(data).toBytes());
    }

    private void readAll(int id, Bytes stream) {
        ByteReader reader = new ByteReader(stream);
        int start = 0;
        try {
            for (; reader.hasRemaining(); start = reader.offset()) {
                if (id == Opaque.COMPRESSION) {
                    readCompressed(reader);
                } else {
                    readObject(reader);
                }
            }
        } catch (MalformedException unreadable) {
            found.add(new Opaque(id, stream.slice(start, stream.length())));
        }
    }

    private void readCompressed(ByteReader reader) throws MalformedException {
        if (reader.u8("the method") != LZSS) {
            throw new MalformedException(reader.offset() - 1, "LZSS", "another method");
        }
        ByteReader plain = new ByteReader(Lzss.expand(reader.take(reader.u16be("the length"), "the compressed data")));
        while (plain.hasRemaining()) {
            switch (plain.u8("an identifier")) {
                case Opaque.EXTENDED_OBJECT -> readObject(plain);
                case ReusedObject.ID ->
                    reuses.add(new ReusedObject(plain.u8("the reference"), plain.u16be("the position")));
                default ->
                    throw new MalformedException(plain.offset() - 1, "an extended or reused object", "another element");
            }
        }
    }

    private void readObject(ByteReader reader) throws MalformedException {
        int reference = reader.u8("the reference");
        int length = reader.u16be("the length");
        int control = reader.u8("the control data");
        int type = reader.u8("the type");
        Set<PlacedObject.Handling> handling = EnumSet.noneOf(PlacedObject.Handling.class);
        if ((control & NO_FORWARDING) != 0) {
            handling.add(PlacedObject.Handling.NO_FORWARDING);
        }
        if ((control & PROMPT) != 0) {
            handling.add(PlacedObject.Handling.PROMPT);
        }
        PlacedObject object = new PlacedObject(
                reader.u16be("the position"), EmsObject.decode(type, reader.take(length, "the object")), handling);
        byReference.put(reference, object);
        found.add(object);
    }
}
