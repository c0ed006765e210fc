package org.tipring.modem.v22;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.modem.Sampling;
import org.tipring.modem.line.Device;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.link.ModemEvent;

/** Runs two answering modems side by side. Both hear everything, and one at a time is put on the line. */
final class AutomodeAnswerer implements Device {
    private static final long OPENING =
            Sampling.samples(FskLink.BEFORE_TONE.plus(FskLink.TONE).plus(FskLink.AFTER_TONE));

    /** A V.22 caller replies within 0.9 s and the round trip. */
    private static final long FAST_TURN = Sampling.samples(Duration.ofMillis(2500));

    /** Without it, a terminal reads the end of the other signal as characters. */
    private static final long PAUSE = Sampling.samples(Duration.ofMillis(250));

    /** A Minitel wants nearly 2 s of carrier, and its user has to press a key first. */
    private static final long SLOW_TURN = Sampling.samples(Duration.ofSeconds(8));

    /** A terminal that raised its carrier before it heard ours needs time to find it. */
    private static final long SLOW_SETTLING = Sampling.samples(Duration.ofMillis(500));

    private final V22Modem fast;
    private final Device slow;
    private final Consumer<ModemEvent> listener;
    private final float[] unheard = new float[160];
    private @Nullable ModemEvent slowConnection;
    private boolean slowChosen;
    private boolean slowOpen;
    private long now;
    private long slowOnLineFor;

    AutomodeAnswerer(Automode type, double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener) {
        this.listener = listener;
        fast = type.fast().answer(levelDbm0, source, listener);
        slow = type.slow().answer(levelDbm0, most -> slowOpen ? source.apply(most) : Bytes.EMPTY, this::fromSlow);
    }

    @Override
    public void hear(float[] samples, int offset, int length) {
        if (!slowChosen) {
            fast.hear(samples, offset, length);
        }
        if (!fast.hasPeer()) {
            slow.hear(samples, offset, length);
        }
    }

    @Override
    public void miss(int length) {
        if (!slowChosen) {
            fast.miss(length);
        }
        if (!fast.hasPeer()) {
            slow.miss(length);
        }
    }

    @Override
    public void speak(float[] samples, int offset, int length) {
        if (fast.hasPeer()) {
            fast.speak(samples, offset, length);
            return;
        }
        long inCycle = Math.max(0, now - OPENING) % (FAST_TURN + PAUSE + SLOW_TURN);
        boolean slowTurn = slowChosen || inCycle >= FAST_TURN + PAUSE;
        (slowTurn ? slow : fast).speak(samples, offset, length);
        if (!slowTurn && inCycle >= FAST_TURN) {
            Arrays.fill(samples, offset, offset + length, 0);
        }
        for (int done = 0; !slowChosen && done < length; done += unheard.length) {
            (slowTurn ? fast : slow).speak(unheard, 0, Math.min(unheard.length, length - done));
        }
        now += length;
        slowOnLineFor = slowTurn ? slowOnLineFor + length : 0;
        ModemEvent connection = slowConnection;
        if (connection != null && !slowOpen && slowOnLineFor >= SLOW_SETTLING) {
            slowOpen = true;
            listener.accept(connection);
        }
    }

    /** Until a terminal is heard, it is for the other modem to say that nobody called. */
    private void fromSlow(ModemEvent event) {
        if (event instanceof ModemEvent.Connected) {
            slowChosen = true;
            slowConnection = event;
        } else if (slowOpen || (slowChosen && event instanceof ModemEvent.Lost)) {
            listener.accept(event);
        }
    }
}
