package org.tipring.modem.fsk;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineEvent;
import org.tipring.modem.dsp.History;
import org.tipring.modem.dsp.Spectrogram;

/** The receiver for one band. It sleeps behind its gate, and follows one carrier at a time. */
public final class FskChannel {
    /** What the gate has looked at when it opens. */
    private static final int GATE_SPAN = Gate.FRAMES * Spectrogram.HOP;

    /** How far back an onset is sought: 160 ms, since noise can keep the gate shut for a while. */
    private static final int LOOK_BACK = 1280;

    /** A carrier is held through lost audio for up to 100 ms. */
    private static final int LONGEST_GAP = 800;

    /** To displace a carrier already announced in an overlapping band, one must explain this much more. */
    private static final double INCUMBENCY = 1.3;

    private final FskBand band;
    private final Passband passband;
    private final History history;
    private final Consumer<LineEvent> listener;
    private final Gate gate;
    private @Nullable Baseband baseband;
    private @Nullable Carrier carrier;

    /** All before this time has been dealt with. */
    private long settled;

    private long nextTry;
    private long gapStart = -1;
    private long gapEnd = -1;
    private boolean interrupted;

    public FskChannel(FskBand band, History history, Consumer<LineEvent> listener) {
        this.band = band;
        this.history = history;
        this.listener = listener;
        passband = Passband.of(band.modes());
        gate = new Gate(passband);
    }

    /** Takes the selected frame, and returns whether it is worth {@linkplain #wake waking} for. */
    public boolean watch(Spectrogram spectrum) {
        return gate.accept(spectrum) && carrier == null && spectrum.end() >= nextTry;
    }

    /** Looks at the signal up to {@code now}, and starts to follow it if it could be FSK. */
    public void wake(long now) {
        Baseband samples = baseband();
        long earliest = samples.positionOf(Math.max(settled, now - LOOK_BACK));
        long steadyFrom = Math.max(earliest, samples.positionOf(now - GATE_SPAN - Spectrogram.HOP / 2));
        samples.fill(steadyFrom, now);
        Onset onset = Onset.find(samples, earliest, steadyFrom, passband.maxNoiseShare())
                .orElse(null);
        if (onset == null) {
            nextTry = now + (passband.isWide() ? 2L : 6L) * Spectrogram.HOP;
        } else {
            carrier = new Carrier(band, passband, samples, onset, listener);
        }
    }

    /** Reads the carrier, if there is one, up to {@code now}, and returns whether there still is. */
    public boolean follow(long now) {
        if (carrier != null) {
            follow(carrier, now);
        }
        return carrier != null;
    }

    /** Returns whether a steady tone would open its gate though it is not the mark of any of its modes. */
    public boolean isFooledBy(double frequencyHz) {
        for (int index = 0; index < band.modes().size(); index++) {
            if (Math.abs(frequencyHz / band.modes().get(index).markHz() - 1) < Synchroniser.MAX_TONE_ERROR) {
                return false;
            }
        }
        return frequencyHz > passband.lowEdgeHz() && frequencyHz < passband.highEdgeHz();
    }

    /** Announces the carrier if it has proved itself, and no other channel has a better account of the same sound. */
    public void arbitrate(List<FskChannel> channels) {
        if (carrier == null || carrier.isAnnounced() || !carrier.isProven()) {
            return;
        }
        for (FskChannel other : channels) {
            Carrier rival = other.carrier;
            if (other == this || !sharesSpectrumWith(other)) {
                continue;
            }
            if (couldBeMisreading(carrier, other)) {
                return;
            }
            if (rival != null) {
                double claim = rival.isAnnounced() ? INCUMBENCY : rival.isPlausible() ? 1 : 0;
                if (claim * rival.explainedPower() > carrier.explainedPower()) {
                    return;
                }
            }
        }
        carrier.announce();
    }

    public boolean hasCarrier() {
        return carrier != null && carrier.isAnnounced();
    }

    /** Returns whether it has a carrier that accounts for what {@code other} would hear. */
    public boolean covers(FskChannel other) {
        return hasCarrier() && passband.isWide() && other != this && sharesSpectrumWith(other);
    }

    /** Says that the next {@code length} samples, from the end of the history, stand for lost audio. */
    public void gap(int length) {
        long now = history.end();
        if (carrier != null && !interrupted) {
            baseband().fill(baseband().end(), now);
            carrier.run();
            carrier.interrupt();
            interrupted = true;
            gapStart = now;
        }
        gapEnd = now + length;
    }

    /** Ends the carrier, if any, no later than {@code now}. */
    public void finish(long now) {
        if (carrier != null) {
            close(carrier, now);
        }
    }

    /**
     * A slow carrier can be misread as a fast one long before its own channel has woken. A seizure also has a line in a
     * slow band, but that line holds no more than three quarters of its power.
     */
    private boolean couldBeMisreading(Carrier mine, FskChannel slower) {
        return passband.isWide()
                && slower.gate.isPassing()
                && mine.hasIllFittingCharacters()
                && !(mine.isSeizure() && slower.gate.power() < 0.85 * gate.power());
    }

    private boolean sharesSpectrumWith(FskChannel other) {
        return passband.overlaps(other.passband) || other.passband.overlaps(passband);
    }

    private Baseband baseband() {
        if (baseband == null) {
            baseband = new Baseband(history, passband);
        }
        return baseband;
    }

    private void follow(Carrier current, long now) {
        Baseband samples = baseband();
        if (interrupted) {
            if (gapEnd - gapStart > LONGEST_GAP) {
                close(current, gapStart);
                return;
            }
            if (now < gapEnd + samples.reach()) {
                return;
            }
            interrupted = false;
            current.resumeAt(samples.positionOf(gapEnd) + 1);
        }
        samples.fill(samples.end(), now);
        current.run();
        if (current.isOver()) {
            close(current, now);
        }
    }

    private void close(Carrier current, long now) {
        carrier = null;
        interrupted = false;
        long end = current.close(history.withinStream(now));
        settled = current.isAnnounced() ? end : Math.max(settled, now - GATE_SPAN / 2);
        nextTry = settled + GATE_SPAN;
    }
}
