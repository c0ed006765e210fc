package org.tipring.sms.tpdu;

import java.util.Map;
import java.util.Objects;
import org.tipring.core.Bytes;

/** TP-PID: what kind of thing receives the message, or how it is treated (clause 9.2.3.9). */
public record ProtocolId(int code) {
    public static final ProtocolId PLAIN = new ProtocolId(0);

    /** Acknowledged and then discarded. */
    public static final ProtocolId SILENT = new ProtocolId(0x40);

    private static final Map<Integer, String> NAMES = Labels.of(
            "00 plain; 20 implicit device; 21 telex; 22 group 3 fax; 23 group 4 fax; 24 voice telephone; 25 ERMES; 26 national paging; 27 videotex; "
                    + "28 teletex; 29 teletex on PSPDN; 2A teletex on CSPDN; 2B teletex on PSTN; 2C teletex on ISDN; 2D UCI; 30 message handling facility; "
                    + "31 X.400; 32 Internet e-mail; 3F mobile station; 40 type 0: acknowledge and discard; 5E EMS (obsolete); 5F return call; "
                    + "7C ANSI-136 R-DATA; 7D ME data download; 7E ME depersonalisation; 7F SIM data download");

    /** Returns the identifier of a message that replaces the sender's last one of the same type, 1 to 7. */
    public static ProtocolId replacing(int type) {
        return new ProtocolId(SILENT.code + 1 + Objects.checkIndex(type - 1, 7));
    }

    /** Returns 1 to 7, or 0 if it replaces nothing. */
    public int replaceType() {
        return code >> 3 == SILENT.code >> 3 ? code & 7 : 0;
    }

    public String describe() {
        String other = replaceType() > 0
                ? "replace type " + replaceType()
                : code < 0x20
                        ? "an application's own"
                        : code >= 0xC0 || code >> 3 == 7 ? "the centre's own" : "reserved";
        return Bytes.of(code) + " " + NAMES.getOrDefault(code, other);
    }
}
