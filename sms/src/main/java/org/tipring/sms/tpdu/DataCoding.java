package org.tipring.sms.tpdu;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.tipring.core.Bytes;
import org.tipring.sms.header.MessageWaiting;

/** TP-DCS (TS 23.038 clause 4). Reserved codings are read as the 7-bit alphabet. */
public record DataCoding(int code) {
    public static final DataCoding GSM = new DataCoding(0x00);
    public static final DataCoding OCTETS = new DataCoding(0x04);
    public static final DataCoding UCS2 = new DataCoding(0x08);

    private static final int HAS_CLASS = 0x10;

    /** How the user data is to be read. */
    public enum Alphabet {
        GSM,
        OCTETS,
        UCS2
    }

    public Alphabet alphabet() {
        if (code >> 4 == 0xE || (isGeneral() && (code & 0x0C) == UCS2.code)) {
            return Alphabet.UCS2;
        }
        return (isGeneral() && (code & 0x0C) == OCTETS.code) || (code & 0xF4) == 0xF4 ? Alphabet.OCTETS : Alphabet.GSM;
    }

    /** Returns whether the user data is compressed by TS 23.042, which is kept whole and not expanded. */
    public boolean isCompressed() {
        return isGeneral() && (code & 0x20) != 0;
    }

    /** Returns 0 to be shown at once, 1 for the telephone, 2 for the SIM or 3 for attached equipment. */
    public OptionalInt messageClass() {
        return (isGeneral() && (code & HAS_CLASS) != 0) || code >> 4 == 0xF
                ? OptionalInt.of(code & 3)
                : OptionalInt.empty();
    }

    /** Returns the same alphabet with a class. */
    public DataCoding withClass(int messageClass) {
        int alphabet = alphabet() == Alphabet.UCS2 ? UCS2.code : alphabet() == Alphabet.OCTETS ? OCTETS.code : GSM.code;
        return new DataCoding((isCompressed() ? 0x20 : 0) | HAS_CLASS | alphabet | Objects.checkIndex(messageClass, 4));
    }

    /** Returns the indicator that it sets, with a count of 1, or clears. */
    public Optional<MessageWaiting> waiting() {
        return code >= 0xC0 && code < 0xF0
                ? Optional.of(new MessageWaiting(code & 3, code >> 3 & 1, code >= 0xD0))
                : Optional.empty();
    }

    boolean isSeptets() {
        return alphabet() == Alphabet.GSM && !isCompressed();
    }

    public String describe() {
        StringBuilder text = new StringBuilder(Bytes.of(code) + " ");
        text.append(
                switch (alphabet()) {
                    case GSM -> "GSM 7-bit";
                    case OCTETS -> "8-bit data";
                    case UCS2 -> "UCS-2";
                });
        messageClass().ifPresent(number -> text.append(", class ").append(number));
        waiting()
                .ifPresent(lamp -> text.append(", ")
                        .append(MessageWaiting.KINDS.get(lamp.kind()))
                        .append(lamp.count() > 0 ? " indicator on" : " indicator off"));
        return text
                + (isCompressed() ? ", compressed (TS 23.042)" : "")
                + (code >> 6 == 1 ? ", deleted once read" : "")
                + (code >> 6 == 2 ? " (reserved coding)" : "");
    }

    private boolean isGeneral() {
        return code < 0x80;
    }
}
