package org.tipring.transport;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Protocol;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Supervision;
import org.tipring.modem.line.Device;
import org.tipring.modem.line.Station;
import org.tipring.modem.rtp.Pacer;
import org.tipring.modem.rtp.Playout;
import org.tipring.modem.rtp.TelephoneEvent;

/** A call that carries sound at 8 kHz. It sends without a pause, since silence suppression would cut a carrier. */
public abstract class AudioCall extends Call {
    /** 20 ms. */
    protected static final int PACKET_SAMPLES = 160;

    private static final Duration DEAD_LINE = Duration.ofSeconds(60);

    private final float[] outgoing = new float[PACKET_SAMPLES];
    private UnaryOperator<Device> tap = UnaryOperator.identity();
    private @Nullable Device device;
    private @Nullable Playout playout;
    private Pacer pacer = new Pacer(Duration.ZERO);
    private Duration lastArrival = Duration.ZERO;

    protected AudioCall(CallInfo info, Loop loop) {
        super(info, loop);
    }

    /** Sends one packet's worth. The array is reused. */
    protected abstract void transmit(float[] samples);

    /** Tells whether the far end has said that it will send nothing for now. */
    protected boolean isHeld() {
        return false;
    }

    /** Signals keys beside the audio once the call is answered, and tells whether the bearer can. */
    public boolean signalKeys(String keys) {
        return false;
    }

    /** Has whatever device is connected wrapped, as by a recorder. */
    public final void tap(UnaryOperator<Device> wrapper) {
        tap = wrapper;
    }

    /** Answers or places the call. The device hears and speaks from the answer on. */
    public final void connect(Device end) {
        if (device != null) {
            throw new IllegalStateException("the call has a device already");
        }
        device = tap.apply(end);
        guard(this::open);
    }

    /** Connects a protocol, which may hang up, and is told when the far end has. */
    public final <E> void connect(
            Protocol<LineEvent, LineAction, E> protocol, List<FskBand> bands, Consumer<? super E> application) {
        Station<E> station = new Station<>(protocol, bands, application, change -> {
            if (change == Supervision.ON_HOOK) {
                hangUp(Release.Cause.NORMAL.because("the session is over"));
            }
        });
        onEnd(why -> {
            if (isAnswered()) {
                station.supervise(Supervision.ON_HOOK);
            }
        });
        connect(station);
    }

    /** Returns how much of the far end's audio was lost on the way, or never sent. */
    public final Duration audioLost() {
        return Sampling.duration(playout == null ? 0 : playout.missing());
    }

    /** Says that audio can flow. */
    protected final void opened() {
        Device end = device;
        if (end != null && playout == null) {
            Playout buffer = new Playout(end);
            playout = buffer;
            lastArrival = now();
            pacer = new Pacer(lastArrival);
            markAnswered();
            tick(end, buffer);
        }
    }

    /** Takes a packet's samples, and keeps the array. */
    protected final void arrived(long source, int timestamp, float[] samples) {
        Playout buffer = playout;
        if (buffer != null) {
            lastArrival = now();
            pacer.arrived(timestamp, lastArrival);
            guard(() -> buffer.audio(source, timestamp, samples));
        }
    }

    protected final void arrived(int timestamp, TelephoneEvent key) {
        if (playout != null) {
            playout.key(timestamp, key);
        }
    }

    private void tick(Device end, Playout buffer) {
        end.speak(outgoing, 0, PACKET_SAMPLES);
        transmit(outgoing);
        buffer.tick(PACKET_SAMPLES);
        Duration now = now();
        pacer.sent(PACKET_SAMPLES, now);
        lastArrival = isHeld() ? now : lastArrival;
        if (now.minus(lastArrival).compareTo(DEAD_LINE) > 0) {
            hangUp(Release.Cause.TIMEOUT.because("no audio came for a minute"));
        }
        schedule(pacer.due().minus(now), () -> tick(end, buffer));
    }
}
