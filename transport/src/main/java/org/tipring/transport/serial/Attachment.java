package org.tipring.transport.serial;

import java.time.Duration;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;

/** The dialogue with whatever is plugged into a port. It takes the port's bytes, and frames the calls among them. */
interface Attachment extends Protocol<Bytes, Attachment.Output, Attachment.Event> {
    sealed interface Output {
        record Write(Bytes bytes) implements Output {}

        record Speed(int baud) implements Output {}

        /** Sets DTR. */
        record TerminalReady(boolean on) implements Output {}
    }

    sealed interface Event {
        record Offered(Caller caller) implements Event {}

        record Connected() implements Event {}

        record Data(Bytes words) implements Event {}

        record Released(Release why) implements Event {}

        record Trouble(String problem) implements Event {}
    }

    /** Answers the call that was offered, or if there is none places one. */
    Step<Output, Event> open(String number, Duration now);

    /** Says that DCD has changed. Only those that need it are told. */
    default Step<Output, Event> carrier(boolean present, Duration now) {
        return wake(now);
    }

    /** Ends the call, if the far end has not. */
    Step<Output, Event> close(Duration now);
}
