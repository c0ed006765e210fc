package org.tipring.callerid.sequence;

import java.util.List;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.reader.FrameReader;
import org.tipring.callerid.reader.HeardFrame;
import org.tipring.modem.FskBurst;

/** What a terminal's machine tells its telephone. */
public sealed interface TerminalEvent {
    /** A caller ID to show. */
    record Identified(CallerId callerId) implements TerminalEvent {}

    /** A caller ID came, but cannot be trusted. */
    record Unreadable(String reason) implements TerminalEvent {}

    /** A burst of ringing has ended. */
    record Rang() implements TerminalEvent {}

    /** Cut off the earpiece and microphone. */
    record Muted() implements TerminalEvent {}

    record Unmuted() implements TerminalEvent {}

    /** Returns the events for the frames in a burst. */
    static List<TerminalEvent> of(FskBurst burst, Dialect dialect) {
        return FrameReader.read(burst, dialect).stream()
                .<TerminalEvent>map(frame -> frame instanceof HeardFrame.Good good
                        ? new Identified(good.callerId())
                        : new Unreadable(((HeardFrame.Damaged) frame).reason()))
                .toList();
    }
}
