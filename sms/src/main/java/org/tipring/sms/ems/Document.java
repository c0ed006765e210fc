package org.tipring.sms.ems;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.tipring.core.Bytes;

/** An object that is kept whole: a vCard, a vCalendar, WVG, MIDI, a request for formats, or one that is not understood. */
public record Document(int type, Bytes data) implements EmsObject {
    public static final int VCARD = 0x09;
    public static final int VCALENDAR = 0x0A;
    public static final int WVG = 0x0B;
    public static final int MIDI = 0x0C;
    public static final int FORMAT_REQUEST = 0xFF;

    /** Returns the answer to a request for data: the extended formats that a telephone wants (annex E.12). */
    public static Document requesting(Set<Integer> types) {
        BitSet bits = new BitSet();
        types.forEach(bits::set);
        return new Document(FORMAT_REQUEST, Bytes.copyOf(bits.toByteArray()));
    }

    @Override
    public Bytes encode() {
        return data;
    }

    /** Returns the extension that a file of it has. */
    public String extension() {
        return Map.of(VCARD, "vcf", VCALENDAR, "vcs", WVG, "wvg", MIDI, "mid").getOrDefault(type, "bin");
    }

    @Override
    public String describe() {
        String size = ", " + data.length() + " bytes";
        return switch (type) {
            case VCARD -> "vCard" + size;
            case VCALENDAR -> "vCalendar" + size;
            case WVG -> WvgHeader.describe(data) + size;
            case MIDI -> "MIDI melody" + size;
            case FORMAT_REQUEST -> "request for the formats " + BitSet.valueOf(data.toArray());
            default -> (type < VCARD ? "ill-formed" : "unknown") + " object of type " + Bytes.of(type) + size;
        };
    }
}
