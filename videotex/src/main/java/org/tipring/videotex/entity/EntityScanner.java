package org.tipring.videotex.entity;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/**
 * Tells the entities in a stream from the text around them, an octet at a time, and keeps none of their data. An opening
 * that proves wrong, or that declares too great a length, is text.
 */
public final class EntityScanner {
    /** ESC, 70, PM, PI and 7F. */
    private static final int LEAD = 5;

    private static final int MAX_GROUPS = 8;

    /** Is told each octet once, in order and as it came. */
    public interface Listener {
        default void text(int octet) {}

        /** An entity begins with the octets {@code opening}, which end with its length. */
        default void open(int mode, int identifier, Bytes opening) {}

        default void data(int octet) {}

        default void close() {}
    }

    private final Listener listener;
    private final byte[] opening = new byte[LEAD + MAX_GROUPS];
    private int opened;
    private int declared;
    private int owed;

    /** Makes one that only keeps its place. */
    public EntityScanner() {
        this(new Listener() {});
    }

    public EntityScanner(Listener listener) {
        this.listener = listener;
    }

    public void accept(Bytes octets) {
        for (int at = 0; at < octets.length(); at++) {
            accept(octets.get(at));
        }
    }

    public void accept(int octet) {
        if (owed == 0) {
            readOpening(octet);
            return;
        }
        listener.data(octet);
        if (--owed == 0) {
            abandon();
            listener.close();
        }
    }

    /** Tells whether the stream so far ends outside any entity. */
    public boolean isBetweenEntities() {
        return opened == 0;
    }

    /** Returns how many octets of data are still to come. */
    public int owed() {
        return owed;
    }

    /** Returns an octet of the present entity's data. A delimiter with its parity bit shows a line of seven bits. */
    public int value(int octet) {
        return opening[1] == Entity.DELIMITER ? octet : octet & 0x7F;
    }

    /** Takes more of the stream, and returns it without parity bits. Data of eight bits keeps them all. */
    public Bytes withoutParity(Bytes octets) {
        ByteWriter values = new ByteWriter();
        octets.stream().forEach(octet -> {
            values.u8(owed > 0 ? value(octet) : octet & 0x7F);
            accept(octet);
        });
        return values.toBytes();
    }

    /** Returns as much of what follows as must still be sent for the stream to end outside any entity. */
    public Bytes completion(Bytes following) {
        EntityScanner ahead = new EntityScanner();
        ahead.accept(opening());
        ahead.owed = owed;
        int length = 0;
        while (length < following.length() && !ahead.isBetweenEntities()) {
            ahead.accept(following.get(length++));
        }
        return following.slice(0, length);
    }

    /** Leaves the present entity without closing it. What has come of an opening is text after all. */
    public void abandon() {
        int held = owed == 0 && !isOpen() ? opened : 0;
        opened = 0;
        declared = 0;
        owed = 0;
        for (int at = 0; at < held; at++) {
            listener.text(opening[at] & 0xFF);
        }
    }

    private void readOpening(int octet) {
        int code = octet & 0x7F;
        if (!fits(code)) {
            abandon();
            if (code != Controls.ESC) {
                listener.text(octet);
                return;
            }
        }
        opening[opened++] = (byte) octet;
        if (opened > LEAD) {
            declared = declared << 5 | (code & 0x1F);
        }
        if (isOpen()) {
            owed = declared;
            listener.open(opening[2] & 0x7F, opening[3] & 0x7F, opening());
        }
    }

    private boolean isOpen() {
        return opened > LEAD && (opening[opened - 1] & 0x7F) < Entity.MORE;
    }

    private boolean fits(int code) {
        int length = declared << 5 | (code & 0x1F);
        return switch (opened) {
            case 0 -> code == Controls.ESC;
            case 1 -> code == Entity.DELIMITER;
            case 2 -> code == Entity.PHOTO || code == Entity.AUDIO;
            case 3 -> code >= 0x40;
            case 4 -> code == Controls.DEL;
            default ->
                code >= (length == 0 ? Entity.MORE : Entity.LAST)
                        && length <= Entity.MAX_LENGTH
                        && opened < opening.length;
        };
    }

    private Bytes opening() {
        return Bytes.copyOf(opening, 0, opened);
    }
}
