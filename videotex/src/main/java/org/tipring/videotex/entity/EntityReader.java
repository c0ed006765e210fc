package org.tipring.videotex.entity;

import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * Lifts the entities of one mode out of a stream. All else passes as it comes, entities of other modes too, inside which
 * nothing is looked for.
 */
public final class EntityReader {
    private final int mode;
    private final Consumer<Entity> entities;
    private final Consumer<Bytes> rest;
    private final EntityScanner scanner = new EntityScanner(new Parts());
    private ByteWriter passing = new ByteWriter();
    private ByteWriter data = new ByteWriter();
    private boolean wanted;
    private int identifier;

    /** Gives the stream's parts, in order, to {@code entities} and {@code rest}. */
    public EntityReader(int mode, Consumer<Entity> entities, Consumer<Bytes> rest) {
        this.mode = mode;
        this.entities = entities;
        this.rest = rest;
    }

    public void accept(Bytes octets) {
        scanner.accept(octets);
        pass();
    }

    /** Tells whether the stream so far ends outside any entity. */
    public boolean isBetweenEntities() {
        return scanner.isBetweenEntities();
    }

    /** Returns how many octets are still owed of an entity whose start has been passed on. */
    public int owed() {
        return wanted ? 0 : scanner.owed();
    }

    /** Ends the stream, and returns what came of an entity that it cuts short. */
    public Optional<Entity> finish() {
        scanner.abandon();
        pass();
        return gathered();
    }

    private Optional<Entity> gathered() {
        Bytes octets = data.toBytes();
        data = new ByteWriter();
        return octets.isEmpty() ? Optional.empty() : Optional.of(new Entity(mode, identifier, octets));
    }

    private void pass() {
        if (passing.length() > 0) {
            Bytes octets = passing.toBytes();
            passing = new ByteWriter();
            rest.accept(octets);
        }
    }

    private final class Parts implements EntityScanner.Listener {
        @Override
        public void text(int octet) {
            passing.u8(octet);
        }

        @Override
        public void open(int itsMode, int itsIdentifier, Bytes opening) {
            wanted = itsMode == mode;
            identifier = itsIdentifier;
            passing.bytes(wanted ? Bytes.EMPTY : opening);
        }

        @Override
        public void data(int octet) {
            if (wanted) {
                data.u8(scanner.value(octet));
            } else {
                passing.u8(octet);
            }
        }

        @Override
        public void close() {
            pass();
            gathered().ifPresent(entities);
        }
    }
}
