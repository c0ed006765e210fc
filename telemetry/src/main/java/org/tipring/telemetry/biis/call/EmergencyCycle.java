package org.tipring.telemetry.biis.call;

import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import org.tipring.core.Step;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.air.ChannelAccess;
import org.tipring.telemetry.biis.air.Transmission;

/** The calling end of an emergency (clause 8.3 and figure 18). It takes the channel whether it is free or not. */
final class EmergencyCycle {
    private final CallParameters parameters;
    private final ChannelAccess access;
    private final Step.Builder<Transmission, CallEvent> step;
    private Optional<Message> call = Optional.empty();
    private CallEvent.EmergencyPhase phase = CallEvent.EmergencyPhase.IDLE;
    private Duration phaseEnd = Duration.ZERO;
    private int cycles;

    EmergencyCycle(CallParameters parameters, ChannelAccess access, Step.Builder<Transmission, CallEvent> step) {
        this.parameters = parameters;
        this.access = access;
        this.step = step;
    }

    void begin(Message emergencyCall, Duration now) {
        call = Optional.of(emergencyCall);
        cycles = 0;
        phase = CallEvent.EmergencyPhase.IDLE;
        phaseEnd = now;
    }

    boolean isRunning() {
        return call.isPresent();
    }

    void acknowledged(Duration now) {
        if (call.isPresent() && phase == CallEvent.EmergencyPhase.CALLING) {
            step.report(new CallEvent.Answered(call.get(), OperatingMode.EMERGENCY_ACK));
            phaseEnd = now;
        }
    }

    void end(CallEvent.EmergencyPhase how) {
        call.ifPresent(running -> step.report(new CallEvent.EmergencyMoved(how)));
        call = Optional.empty();
    }

    Optional<Duration> deadline() {
        return call.map(running -> phaseEnd);
    }

    void advance(Duration now) {
        CallParameters.Emergency timing = parameters.emergency();
        while (call.isPresent() && phaseEnd.compareTo(now) <= 0) {
            switch (phase) {
                case CALLING -> enter(CallEvent.EmergencyPhase.TALKING, now.plus(timing.ts1()));
                case TALKING -> enter(CallEvent.EmergencyPhase.LISTENING, now.plus(timing.ts2()));
                case LISTENING -> enter(CallEvent.EmergencyPhase.IDLE, now.plus(timing.ts3()));
                default -> nextCycle(call.get(), now);
            }
        }
    }

    private void nextCycle(Message message, Duration now) {
        if (cycles++ == parameters.emergency().ne()) {
            end(CallEvent.EmergencyPhase.FINISHED);
            return;
        }
        step.send(access.send(Collections.nCopies(parameters.air().nm(), message), now));
        enter(
                CallEvent.EmergencyPhase.CALLING,
                access.sendingUntil().plus(parameters.timers().answer()));
    }

    private void enter(CallEvent.EmergencyPhase next, Duration until) {
        phase = next;
        phaseEnd = until;
        step.report(new CallEvent.EmergencyMoved(next));
    }
}
