package org.tipring.modem.simulation;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.tipring.core.Protocol;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Supervision;
import org.tipring.modem.line.Station;

/** One station of a {@link SimulatedCall}, with the line that leads to it. */
final class CallEnd<E> {
    static final int BLOCK = Path.BLOCK;

    private record InTransit(Supervision change, Duration arrival) {}

    private final List<E> events = new ArrayList<>();
    private final Queue<InTransit> supervision = new ArrayDeque<>();
    private final float[] heard = new float[BLOCK];
    private final float[] sent = new float[BLOCK];
    private final Station<E> station;
    private final CallModel model;
    private final Path path;

    CallEnd(Protocol<LineEvent, LineAction, E> protocol, CallModel model, long seed) {
        this.model = model;
        path = new Path(model, seed);
        station = new Station<>(protocol, List.of(FskBand.MAIN), events::add, this::dispatch);
    }

    void listenTo(CallEnd<?> farEnd) {
        path.carry(farEnd.sent, sent, heard);
        while (!farEnd.supervision.isEmpty()
                && farEnd.supervision.element().arrival().compareTo(station.time()) <= 0) {
            station.supervise(farEnd.supervision.remove().change());
        }
    }

    void step() {
        if (path.isLost()) {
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
