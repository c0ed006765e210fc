package org.tipring.interop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.tipring.core.ByteQueue;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.modem.codec.G711;
import org.tipring.modem.line.Device;
import org.tipring.modem.link.ModemEvent;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedCircuit;
import org.tipring.modem.v22.V22;
import org.tipring.modem.v22.V22Modem;

/**
 * A call between our V.22bis modem and spandsp's, in which each sends the other 100,000 random data bits as 8N1.
 *
 * @param weCall whether ours is the calling modem
 * @param partsPerMillion how fast our clock runs
 */
public record V22Trial(boolean weCall, CallModel toUs, CallModel toSpandsp, int partsPerMillion, long seed) {
    public static final int BYTES = 12_500;
    public static final double LEVEL_DBM0 = -13;

    /** With less, spandsp takes the noise before the signal for a carrier, and cannot train even with itself. */
    public static final double LOSS_DB = 20;

    /** Longer than the answer tone, the handshake and the pause that V.22 asks for after it. */
    private static final Duration TRAINING = Duration.ofSeconds(8);

    private static final Duration TRANSFER = Duration.ofMinutes(2);

    /** What one end received. Whatever came while the modems were training is left out. */
    public record Reception(Bytes sent, Bytes received) {
        public boolean isExact() {
            return received.equals(sent);
        }
    }

    /** What happened. The events are those of our modem, without the characters. */
    public record Result(List<ModemEvent> events, Reception ours, Reception theirs) {}

    /** Returns A-law, 150 ms of delay, and white noise from 0 to 4 kHz that is {@code snrDb} below what arrives. */
    public static LineModel line(double snrDb) {
        return LineModel.CLEAN
                .withDelay(Duration.ofMillis(150))
                .withNoiseDbm0(LEVEL_DBM0 - LOSS_DB - snrDb)
                .withLossDb(LOSS_DB)
                .withCompanding(G711.A_LAW);
    }

    public Result run() {
        return run(V22.FAST, V22.BIS, (ours, theirs) -> {});
    }

    /** Runs it with other modems, and does something to them a few seconds into the transfer. */
    public Result run(int theirRate, V22 type, BiConsumer<V22Modem, SpandspV22> meanwhile) {
        Random random = new Random(seed);
        Direction inward = new Direction(random);
        Direction outward = new Direction(random);
        List<ModemEvent> events = new ArrayList<>();
        Consumer<ModemEvent> listener = event -> {
            if (event instanceof ModemEvent.Received character) {
                inward.receive(character.word());
            } else {
                events.add(event);
            }
        };
        V22Modem ours = weCall
                ? type.call(LEVEL_DBM0, outward.queue::take, listener)
                : type.answer(LEVEL_DBM0, outward.queue::take, listener);
        try (SpandspV22 theirs = new SpandspV22(theirRate, !weCall, LEVEL_DBM0, inward.queue::take, outward::receive)) {
            Device clocked = new OffClock(ours, partsPerMillion);
            SimulatedCircuit circuit =
                    new SimulatedCircuit(weCall ? clocked : theirs, weCall ? theirs : clocked, toUs, seed);
            circuit.change(weCall ? toUs : toSpandsp, weCall ? toSpandsp : toUs);
            circuit.run(TRAINING);
            inward.begin();
            outward.begin();
            circuit.run(Duration.ofSeconds(3));
            meanwhile.accept(ours, theirs);
            circuit.runUntil(() -> inward.queue.isEmpty() && outward.queue.isEmpty(), TRANSFER);
            circuit.run(Duration.ofSeconds(1));
        }
        return new Result(events, inward.reception(), outward.reception());
    }

    private static final class Direction {
        final ByteQueue queue = new ByteQueue(BYTES);
        private final Bytes data;
        private ByteWriter received = new ByteWriter();

        Direction(Random random) {
            data = Bytes.of(random.ints(BYTES, 0, 256).toArray());
        }

        void begin() {
            queue.offer(data);
            received = new ByteWriter();
        }

        void receive(int word) {
            received.u8(word);
        }

        Reception reception() {
            return new Reception(data, received.toBytes());
        }
    }
}
