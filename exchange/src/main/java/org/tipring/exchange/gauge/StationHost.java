package org.tipring.exchange.gauge;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Printable;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.link.ModemType;
import org.tipring.modem.v22.Automode;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.parameter.Callee;
import org.tipring.telemetry.plq.station.AlarmCall;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.ModemCall;

/** A station on real calls. It may be used on any thread: they take turns at the station. */
public final class StationHost {
    /** How the station reaches a central. */
    public interface Dialling {
        /** Tells whether a call could be placed on a link now. */
        boolean isFree(Reference link);

        /** Returns a call that has not been placed yet. */
        DataCall call(Callee callee) throws IOException;
    }

    private static final Logger LOG = LoggerFactory.getLogger(StationHost.class);

    private final Station station;
    private final Supplier<LocalDateTime> clock;

    public StationHost(Station station, Supplier<LocalDateTime> clock) {
        this.station = station;
        this.clock = clock;
    }

    /** Returns the modem with which a station answers: a V.23 caller is a Minitel, and any other a computer (P4.4.2). */
    public static ModemType modem() {
        return new Automode(PlqCall.MODEM, Duplex.V23);
    }

    /** Returns a call as bytes, through that modem if it is audio. */
    public static DataCall data(Call call) {
        return call instanceof AudioCall audio
                ? new ModemCall(audio, modem(), FskLink.DEFAULT_LEVEL_DBM0, Framing.RAW)
                : (DataCall) call;
    }

    /** Stores what the station is holding back, before the process ends. */
    public void stop() {
        synchronized (station) {
            station.flush();
        }
    }

    /** Does something with the station, after making the scans that are due. */
    public <T> T with(Function<Station, T> action) {
        synchronized (station) {
            station.advance(clock.get());
            return action.apply(station);
        }
    }

    /** Answers a central or a Minitel, on the call's thread. */
    public void answer(Call call, Reference link) {
        DataCall data = data(call);
        data.connect(new Reception(this, data, link));
    }

    /** Answers the local terminal, on the call's thread. */
    public void answerTerminal(DataCall call) {
        call.connect(new LocalTerminal(call, new Attendance(this, call, WayIn.TERMINAL)));
    }

    /** Makes the scans that are due, and starts the alarm calls. It is to be called about once a second. */
    public void tick(Dialling dialling) {
        with(running -> running.nextCall(dialling::isFree)).ifPresent(alarm -> {
            try {
                DataCall call = dialling.call(alarm.callee());
                call.loop().execute(() -> place(alarm, call));
            } catch (IOException | IllegalArgumentException failure) {
                called(alarm, AlarmCall.Result.MODEM_ERROR, String.valueOf(failure.getMessage()));
            }
        });
    }

    DataCall.Listener session(DataCall call, Reference link) {
        return new PlqCall<>(call, with(running -> running.answer(link)), ending -> {}, station);
    }

    private void place(AlarmCall alarm, DataCall call) {
        List<Ending> endings = new ArrayList<>();
        PlqCall<Ending> session = new PlqCall<>(call, with(running -> running.call(alarm)), endings::add, station);
        call.onEnd(why -> {
            AlarmCall.Result failure = switch (why.cause()) {
                case BUSY -> AlarmCall.Result.BUSY;
                case CONGESTION -> AlarmCall.Result.MODEM_BUSY;
                case FAULT -> AlarmCall.Result.MODEM_ERROR;
                default -> AlarmCall.Result.NO_ANSWER;
            };
            Ending ending = endings.get(0);
            called(alarm, ending.isDone() ? AlarmCall.Result.DELIVERED : failure, ending.reason());
        });
        call.connect(session);
    }

    private void called(AlarmCall alarm, AlarmCall.Result result, String reason) {
        LOG.info("{}: call to {}: {}", alarm.alarm(), alarm.callee(), Printable.escape(reason));
        with(running -> {
            running.called(alarm, result);
            return result;
        });
    }
}
