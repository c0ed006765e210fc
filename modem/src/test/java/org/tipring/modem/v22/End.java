package org.tipring.modem.v22;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tipring.core.ByteQueue;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.modem.line.Device;
import org.tipring.modem.link.ModemEvent;
import org.tipring.modem.link.ModemType;

/** A modem with something to send, and a record of what it reported. */
final class End {
    final ByteQueue queue = new ByteQueue(1 << 20);
    final List<ModemEvent> events = new ArrayList<>();
    final Device modem;
    private final ByteWriter received = new ByteWriter();
    int damaged;

    End(ModemType type, boolean answers) {
        modem = answers ? type.answer(-13, queue::take, this::handle) : type.call(-13, queue::take, this::handle);
    }

    static Bytes random(int length, long seed) {
        return Bytes.of(new Random(seed).ints(length, 0, 256).toArray());
    }

    Bytes received() {
        return received.toBytes();
    }

    V22Modem v22() {
        return (V22Modem) modem;
    }

    private void handle(ModemEvent event) {
        if (event instanceof ModemEvent.Received character) {
            received.u8(character.word());
            damaged += character.damaged() ? 1 : 0;
        } else {
            events.add(event);
        }
    }
}
