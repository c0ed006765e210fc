package org.tipring.telemetry.biis.call;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Step;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.air.ChannelAccess;
import org.tipring.telemetry.biis.air.Transmission;

/** The speech call in progress, and the two timers that end it (the head of clause 8). */
final class Conversation {
    /**
     * Whom we are talking to.
     *
     * @param mayClear whether we may send the clear down, which in a group only the caller does
     */
    record Call(Address peer, OperatingMode mode, boolean mayClear) {}

    private final CallParameters parameters;
    private final Step.Builder<Transmission, CallEvent> step;
    private Optional<Call> call = Optional.empty();
    private Duration began = Duration.ZERO;
    private Duration lastCarrier = Duration.ZERO;
    private boolean carrier;

    Conversation(CallParameters parameters, Step.Builder<Transmission, CallEvent> step) {
        this.parameters = parameters;
        this.step = step;
    }

    Optional<Call> call() {
        return call;
    }

    boolean isWith(Address peer) {
        return call.filter(open -> open.peer().equals(peer)).isPresent();
    }

    boolean isEmergency() {
        return call.filter(open -> open.mode() == OperatingMode.EMERGENCY_CALL).isPresent();
    }

    void begin(Call opened, boolean mayTalk, Duration now) {
        end(CallEvent.Ending.CANCELLED);
        call = Optional.of(opened);
        began = now;
        lastCarrier = now;
        step.report(new CallEvent.CallBegan(opened.peer(), opened.mode(), mayTalk));
    }

    void end(CallEvent.Ending why) {
        call.ifPresent(open -> step.report(new CallEvent.CallEnded(open.peer(), why)));
        call = Optional.empty();
    }

    /** Says whether anyone's carrier is up, our own included. */
    void carrier(boolean present, Duration now) {
        lastCarrier = carrier ? now : lastCarrier;
        carrier = present;
    }

    Optional<Duration> deadline() {
        return ChannelAccess.earliest(List.of(timeLimit(), carrierLimit()));
    }

    void advance(Duration now) {
        if (timeLimit().filter(limit -> limit.compareTo(now) <= 0).isPresent()) {
            end(CallEvent.Ending.TIME_LIMIT);
        } else if (carrierLimit().filter(limit -> limit.compareTo(now) <= 0).isPresent()) {
            end(CallEvent.Ending.CARRIER_LOST);
        }
    }

    private Optional<Duration> timeLimit() {
        return call.map(open -> began.plus(parameters.tv()));
    }

    /** The caller in an emergency is silent for much of each cycle, so TF does not apply to it. */
    private Optional<Duration> carrierLimit() {
        return call.filter(open -> !carrier && !isEmergency()).map(open -> lastCarrier.plus(parameters.tf()));
    }
}
