package org.tipring.telemetry.biis.call;

import java.util.Optional;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;

/** What a {@link CallStation} tells its user. */
public sealed interface CallEvent {
    /** A message came for us, and had this answer. One to a group has its answer too, though that is not sent. */
    record Received(Message message, Optional<OperatingMode> answer) implements CallEvent {}

    /** Our message was answered. That ends its procedure, unless the answer is intermediate. */
    record Answered(Message request, OperatingMode answer) implements CallEvent {}

    /** Our message, which expects no answer, has gone. */
    record Sent(Message message) implements CallEvent {}

    /** Our procedure ended with no final answer. */
    record Failed(Message request, Failure why) implements CallEvent {}

    /**
     * The loudspeaker may be opened.
     *
     * @param mayTalk whether the microphone may too; not for the listeners to a broadcast
     */
    record CallBegan(Address peer, OperatingMode mode, boolean mayTalk) implements CallEvent {}

    /** The station is back on standby. */
    record CallEnded(Address peer, Ending why) implements CallEvent {}

    /** Our emergency has reached a phase. */
    record EmergencyMoved(EmergencyPhase phase) implements CallEvent {}

    /** An order to change channel has been accepted and acknowledged, and is now to be obeyed. */
    record ChangeChannel(Message order) implements CallEvent {}

    /** The station has been disabled or enabled. */
    record Enabled(boolean enabled) implements CallEvent {}

    /** Why a procedure failed. */
    enum Failure {
        NO_ANSWER,
        CHANNEL_BUSY,
        /** By the user, by an emergency, or by the station's being disabled. */
        CANCELLED
    }

    /** Why a call ended. */
    enum Ending {
        CLEARED,
        CANCELLED,
        CARRIER_LOST,
        TIME_LIMIT
    }

    /** The phases of figure 18, and the two ways out of them. */
    enum EmergencyPhase {
        CALLING,
        TALKING,
        LISTENING,
        IDLE,
        RESET,
        FINISHED
    }
}
