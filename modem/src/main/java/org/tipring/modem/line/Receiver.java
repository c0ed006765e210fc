package org.tipring.modem.line;

import java.util.List;
import java.util.function.Consumer;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineEvent;
import org.tipring.modem.SampleSink;

/** Hears every tone, and FSK in the given bands, in a stream of 8 kHz samples. */
public final class Receiver implements SampleSink {
    /** Listens for every standard FSK mode. */
    public Receiver(Consumer<LineEvent> listener) {
        this(FskBand.standard(), listener);
    }

    public Receiver(List<FskBand> bands, Consumer<LineEvent> listener) {
        throw new UnsupportedOperationException(bands + " " + listener);
    }

    @Override
    public void accept(float[] samples, int offset, int length) {}

    @Override
    public void gap(int length) {}

    @Override
    public void finish() {}
}
