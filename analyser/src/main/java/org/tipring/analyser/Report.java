package org.tipring.analyser;

import org.tipring.analyser.event.Event;

/** Takes what the analyser finds, as soon as it is found. */
public interface Report {
    void event(Event event);

    /** Says that part of the input is missing, damaged or not understood. */
    void warn(String problem);
}
