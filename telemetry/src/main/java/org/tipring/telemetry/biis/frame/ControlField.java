package org.tipring.telemetry.biis.frame;

import org.tipring.telemetry.biis.Limits;
import org.tipring.telemetry.biis.code.Codeword;

/**
 * Where each field lies in a control block (ETS 300 230 figures 20 to 28).
 *
 * <p>Most of those figures are missing from the text at hand, and no real frame has been seen. CMAP and the fields of
 * UI are certain. Every other position is assumed, from the order of the text or from HDLC, and is written only here.
 */
public enum ControlField {
    /** The terminal's sub-address: 0 is for tests and 127 is every terminal. */
    ADR(1, 7),
    /** 1 for a command, 0 for a response. */
    COMMAND(8, 1),
    CONT(9, 8),
    /** N(S). It and N(R) are taken to be sent highest bit first, as all else is; HDLC does the reverse. */
    SEND_NUMBER(10, 3),
    POLL_FINAL(13, 1),
    RECEIVE_NUMBER(14, 3),
    /** In I and UI, the data blocks after the first. */
    NDW(17, 6),
    /** In I and UI, the bits that are used in the last block. */
    NLB(23, 6),
    /** In I, whether the data ends with the integrity check. */
    VERIFIED(29, 1),
    /** In I, whether the data is Radix-40. */
    COMPRESSED(30, 1),
    /** In UI, the number that its repeats share. */
    NX(29, 8),
    /** In REJ, the frames that are wanted; the highest bit is N(R). */
    IMAP(17, 8),
    /** In SREJ, the data blocks that are wanted; the highest bit is the first. */
    CMAP(17, 32),
    /** In SGM, the size of the group, or 0. */
    NMG(17, 12),
    /** In FRMR, the control field that is rejected. */
    REJECTED_CONT(17, 8),
    /** In FRMR, the sender's V(S). */
    SEND_STATE(26, 3),
    /** In FRMR, whether the rejected frame was a command. */
    REJECTED_COMMAND(29, 1),
    /** In FRMR, the sender's V(R). */
    RECEIVE_STATE(30, 3),
    /** In FRMR, the bits w, x, y and z. */
    REASONS(33, 4);

    private final int firstBit;
    private final int length;

    ControlField(int firstBit, int length) {
        this.firstBit = firstBit;
        this.length = length;
    }

    public int firstBit() {
        return firstBit;
    }

    public int length() {
        return length;
    }

    public int read(Codeword control) {
        return control.field(firstBit, length);
    }

    Codeword write(Codeword control, int value) {
        Limits.within(
                name(), length == Integer.SIZE ? 0 : value, 0, (int) Math.min(Integer.MAX_VALUE, (1L << length) - 1));
        return control.with(firstBit, length, value);
    }
}
