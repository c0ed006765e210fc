package org.tipring.sms.tpdu;

import java.util.Map;
import java.util.Objects;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;

/** TP-PID: what kind of thing receives the message, or how it is treated (clause 9.2.3.9). */
public record ProtocolId(int code) {
    public static final ProtocolId PLAIN = new ProtocolId(0);

    /** Acknowledged and then discarded. */
    public static final ProtocolId SILENT = new ProtocolId(0x40);

    /** To or from an Internet e-mail gateway. */
    public static final ProtocolId EMAIL = new ProtocolId(0x32);

    private static final Map<Integer, String> NAMES = Labels.of(
            "0x00=plain; 0x20=implicit device; 0x21=telex; 0x22=group 3 fax; 0x23=group 4 fax; 0x24=voice telephone; 0x25=ERMES; 0x26=national paging; 0x27=videotex; "
                    + "0x28=teletex; 0x29=teletex on PSPDN; 0x2A=teletex on CSPDN; 0x2B=teletex on PSTN; 0x2C=teletex on ISDN; 0x2D=UCI; 0x30=message handling facility; "
                    + "0x31=X.400; 0x32=Internet e-mail; 0x3F=mobile station; 0x40=type 0: acknowledge and discard; 0x5E=EMS (obsolete); 0x5F=return call; "
                    + "0x7C=ANSI-136 R-DATA; 0x7D=ME data download; 0x7E=ME depersonalisation; 0x7F=SIM data download");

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
