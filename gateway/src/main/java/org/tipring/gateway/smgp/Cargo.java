package org.tipring.gateway.smgp;

import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.smgp.extended.Instruction;

/**
 * The fields with which a transaction and its response both end.
 *
 * @param terminal its serial number (clause 7.13), or zeros
 * @param card its IC card's (clause 7.14)
 * @param key which key protects the content: a group in the high five bits, and a kind (clause 7.15)
 * @param interaction IIType (clause 7.16)
 */
public record Cargo(Bytes terminal, String card, int key, int interaction, Bytes content, Bytes reserve) {
    public static final Cargo BLANK = new Cargo(Bytes.copyOf(new byte[9]), "", 0, 0, Bytes.EMPTY, Trailer.RESERVE);
    public static final int TRANSACTION_KEY = 1;
    public static final int TRANSPORT_KEY = 2;

    /** A request has room for 216 octets, and a response for 215. */
    private static final int MAX_CONTENT = 216;

    private static final Map<Integer, String> KEYS =
            Labels.of("none; transaction key; transport key; provider's public key; terminal's private key");

    /** Returns other content for the same terminal. */
    public Cargo carrying(int newKey, int newInteraction, Bytes newContent) {
        if (newContent.length() > MAX_CONTENT) {
            throw new IllegalArgumentException(
                    "a transaction holds " + MAX_CONTENT + " octets, not " + newContent.length());
        }
        return new Cargo(terminal, card, newKey, newInteraction, newContent, Trailer.RESERVE);
    }

    static Cargo layout(Layout<Cargo> at) throws MalformedException {
        Bytes terminal = at.octets("TermID", 9, Cargo::terminal);
        String card = at.text("ICCARDID", 15, Cargo::card);
        int key = at.u8("KeySerialNo", Cargo::key);
        at.meaning(() -> "(group " + (key >> 3) + ", " + KEYS.getOrDefault(key & 7, "reserved") + ")");
        return new Cargo(
                terminal,
                card,
                key,
                at.u8("IIType", Cargo::interaction, Instruction.INTERACTIONS),
                at.counted("MsgLength", 2, "MsgCont", Cargo::content),
                at.octets("Reserve", 8, Cargo::reserve));
    }
}
