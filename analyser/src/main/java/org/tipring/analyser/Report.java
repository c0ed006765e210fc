package org.tipring.analyser;

import org.tipring.analyser.event.Event;
import org.tipring.modem.SampleSink;

/** Takes what the analyser finds, as soon as it is found. */
public interface Report {
    void event(Event event);

    /** Says that part of the input is missing, damaged or not understood. */
    void warn(String problem);

    /** Returns where a channel's samples are to go, at 8 kHz. That must pass them on to {@code analysed}. */
    default SampleSink listen(int channel, long start, SampleSink analysed) {
        return analysed;
    }
}
