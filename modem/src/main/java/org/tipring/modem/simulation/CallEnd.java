package org.tipring.modem.simulation;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Protocol;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Supervision;
import org.tipring.modem.line.Station;

/** One station of a {@link SimulatedCall}, with the line that leads to it. */
final class CallEnd<E> {
    /** Each end hears what the other sent in the block before, which adds 2 ms to the line's delay. */
    static final int BLOCK = 16;

    private static final int BLOCKS_PER_PACKET = 10;

    private record InTransit(Supervision change, Duration arrival) {}

    private final List<E> events = new ArrayList<>();
    private final Queue<InTransit> supervision = new ArrayDeque<>();
    private final float[] heard = new float[BLOCK];
    private final float[] sent = new float[BLOCK];
    private final float[] echoed = new float[BLOCK];
    private final Station<E> station;
    private final CallModel model;
    private final SimulatedLine incoming;
    private final @Nullable SimulatedLine echoPath;
    private final Random random;
    private long blocks;
    private boolean packetLost;

    CallEnd(Protocol<LineEvent, LineAction, E> protocol, CallModel model, long seed) {
        this.model = model;
        random = new Random(seed);
        incoming = new SimulatedLine(model.line(), random.nextLong());
        echoPath = model.talkerEcho()
                .map(echo -> new SimulatedLine(
                        LineModel.CLEAN.withDelay(echo.delay()).withLossDb(echo.lossDb()), 0))
                .orElse(null);
        station = new Station<>(protocol, List.of(FskBand.MAIN), events::add, this::dispatch);
    }

    void listenTo(CallEnd<?> farEnd) {
        System.arraycopy(farEnd.sent, 0, heard, 0, BLOCK);
        incoming.process(heard, 0, BLOCK);
        if (echoPath != null) {
            System.arraycopy(sent, 0, echoed, 0, BLOCK);
            echoPath.process(echoed, 0, BLOCK);
            for (int index = 0; index < BLOCK; index++) {
                heard[index] += echoed[index];
            }
        }
        while (!farEnd.supervision.isEmpty()
                && farEnd.supervision.element().arrival().compareTo(station.time()) <= 0) {
            station.supervise(farEnd.supervision.remove().change());
        }
    }

    void step() {
        if (blocks++ % BLOCKS_PER_PACKET == 0) {
            packetLost = random.nextDouble() < model.packetLoss();
        }
        if (packetLost) {
            station.exchangeLost(sent, 0, BLOCK);
        } else {
            station.exchange(heard, sent, 0, BLOCK);
        }
    }

    boolean isIdle() {
        return station.isIdle() && supervision.isEmpty();
    }

    float[] sent() {
        return sent;
    }

    List<E> events() {
        return events;
    }

    private void dispatch(Supervision change) {
        supervision.add(new InTransit(change, station.time().plus(model.line().delay())));
    }
}
