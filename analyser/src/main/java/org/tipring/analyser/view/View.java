package org.tipring.analyser.view;

import org.tipring.analyser.event.Event;

/** Shows the events of one input. */
public interface View {
    /** Returns the lines for an event, each ending in a line feed. */
    String show(Event event);
}
