package org.tipring.videotex.audio;

import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/**
 * Lifts the entities of one mode out of a stream. All else passes as it comes, entities of other modes too, inside which
 * nothing is looked for. An opening that proves wrong, or that declares too great a length, passes as well.
 */
public final class EntityReader {
    /** ESC, 70, PM, PI and 7F. */
    private static final int OPENING = 5;

    private static final int MAX_GROUPS = 8;

    private final int mode;
    private final Consumer<Entity> entities;
    private final Consumer<Bytes> rest;
    private ByteWriter passing = new ByteWriter();
    private Bytes opening = Bytes.EMPTY;
    private ByteWriter data = new ByteWriter();
    private int declared;
    private int left;

    /** Gives the stream's parts, in order, to {@code entities} and {@code rest}. */
    public EntityReader(int mode, Consumer<Entity> entities, Consumer<Bytes> rest) {
        this.mode = mode;
        this.entities = entities;
        this.rest = rest;
    }

    public void accept(Bytes octets) {
        for (int at = 0; at < octets.length(); at++) {
            if (left > 0) {
                readData(octets.get(at));
            } else {
                readOpening(octets.get(at));
            }
        }
        pass();
    }

    /** Tells whether the stream so far ends outside any entity. */
    public boolean isBetweenEntities() {
        return opening.isEmpty();
    }

    /** Returns how many octets are still owed of an entity whose start has been passed on. */
    public int owed() {
        return left > 0 && !isWanted() ? left : 0;
    }

    /** Ends the stream, and returns what came of an entity that it cuts short. */
    public Optional<Entity> finish() {
        Optional<Entity> cut = data.length() == 0 ? Optional.empty() : Optional.of(gathered());
        if (left == 0) {
            passing.bytes(opening);
        }
        pass();
        restart();
        return cut;
    }

    private void readOpening(int octet) {
        int code = octet & 0x7F;
        if (!fits(code)) {
            passing.bytes(opening);
            opening = Bytes.EMPTY;
            declared = 0;
            if (code != Controls.ESC) {
                passing.u8(octet);
                return;
            }
        }
        opening = opening.concat(Bytes.of(octet));
        if (opening.length() > OPENING) {
            declared = declared << 5 | (code & 0x1F);
            left = code < Entity.MORE ? declared : 0;
            if (left > 0 && !isWanted()) {
                passing.bytes(opening);
            }
        }
    }

    private boolean fits(int code) {
        int length = declared << 5 | (code & 0x1F);
        return switch (opening.length()) {
            case 0 -> code == Controls.ESC;
            case 1 -> code == Entity.DELIMITER;
            case 2 -> code == Entity.PHOTO || code == Entity.AUDIO;
            case 3 -> code >= 0x40;
            case 4 -> code == Controls.DEL;
            default ->
                code >= (length == 0 ? Entity.MORE : Entity.LAST)
                        && length <= Entity.MAX_LENGTH
                        && opening.length() < OPENING + MAX_GROUPS;
        };
    }

    private void readData(int octet) {
        // A delimiter with its parity bit shows a line of seven bits.
        if (isWanted()) {
            data.u8(opening.get(1) == Entity.DELIMITER ? octet : octet & 0x7F);
        } else {
            passing.u8(octet);
        }
        left--;
        if (left == 0) {
            Optional<Entity> whole = isWanted() ? Optional.of(gathered()) : Optional.empty();
            restart();
            pass();
            whole.ifPresent(entities);
        }
    }

    private boolean isWanted() {
        return (opening.get(2) & 0x7F) == mode;
    }

    private Entity gathered() {
        return new Entity(mode, opening.get(3) & 0x7F, data.toBytes());
    }

    private void restart() {
        opening = Bytes.EMPTY;
        data = new ByteWriter();
        declared = 0;
        left = 0;
    }

    private void pass() {
        if (passing.length() > 0) {
            Bytes octets = passing.toBytes();
            passing = new ByteWriter();
            rest.accept(octets);
        }
    }
}
