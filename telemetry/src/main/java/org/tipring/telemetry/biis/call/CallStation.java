package org.tipring.telemetry.biis.call;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.Limits;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.air.ChannelAccess;
import org.tipring.telemetry.biis.air.Identity;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.air.Transmission;

/**
 * One radio's part in the procedures of ETS 300 230 clause 8, as caller and as called. A mobile, a base, a repeater and
 * a telephone gateway differ only in what their {@link User} accepts.
 *
 * <p>Messages have no sequence numbers. If an acknowledgement is lost, the retry of a status or of short data cannot be
 * told from a new message, and is received again.
 */
public final class CallStation implements Protocol<RadioEvent, Transmission, CallEvent> {
    /** Decides what the station accepts. */
    @FunctionalInterface
    public interface User {
        /**
         * Returns one of the {@link Answers} to a message; any other becomes a rejection. After an intermediate answer
         * the user gives the next with {@link CallStation#conclude}.
         */
        OperatingMode answer(Message message);
    }

    private final Identity identity;
    private final CallParameters parameters;
    private final User user;
    private final Step.Builder<Transmission, CallEvent> step = new Step.Builder<>();
    private final ChannelAccess access;
    private final Responder responder;
    private final Conversation conversation;
    private final EmergencyCycle emergency;
    private Optional<Attempt> attempt = Optional.empty();
    private Optional<Message> channelOrder = Optional.empty();

    /** Who sent the last message that was accepted, and so has something to cancel. */
    private Optional<Address> lastServed = Optional.empty();

    private boolean disabled;
    private boolean keyed;

    public CallStation(Identity identity, CallParameters parameters, User user, RandomGenerator random) {
        this.identity = identity;
        this.parameters = parameters;
        this.user = user;
        access = new ChannelAccess(parameters.air(), random);
        responder = new Responder(parameters, access, step);
        conversation = new Conversation(parameters, step);
        emergency = new EmergencyCycle(parameters, access, step);
    }

    /**
     * Starts the procedure for a message to one station.
     *
     * @throws IllegalStateException unless it {@link #isReady}, or this is an emergency call
     */
    public Step<Transmission, CallEvent> request(Message message, Duration now) {
        return begin(message, false, now);
    }

    /** Starts the procedure for a message to a group, from which no answer is expected. */
    public Step<Transmission, CallEvent> requestGroup(Message message, Duration now) {
        return begin(message, true, now);
    }

    /** Returns whether a procedure may be started. */
    public boolean isReady() {
        return !disabled
                && !emergency.isRunning()
                && attempt.map(Attempt::isOver).orElse(true);
    }

    /** Gives the next answer to the message that had an intermediate one. It does nothing once TI has passed. */
    public Step<Transmission, CallEvent> conclude(OperatingMode answer, Duration now) {
        responder.deferred(now).ifPresent(request -> {
            OperatingMode allowed = allowed(request, answer);
            responder.conclude(request, allowed, now);
            obey(request, allowed, now);
        });
        return wake(now);
    }

    /** Stops our procedure or our emergency. A station that may be acting on the message is sent a cancel (8.5). */
    public Step<Transmission, CallEvent> cancel(Duration now) {
        Optional<Message> heard = attempt.filter(Attempt::awaitsAnswer).map(Attempt::request);
        attempt.ifPresent(running -> running.fail(CallEvent.Failure.CANCELLED));
        emergency.end(CallEvent.EmergencyPhase.FINISHED);
        heard.filter(request -> request.mode() != OperatingMode.CANCEL)
                .ifPresent(
                        request -> attempt(Message.of(OperatingMode.CANCEL, request.from(), request.to()), false, now));
        return wake(now);
    }

    /** Ends the call, and with it any procedure. A member of a called group only leaves. */
    public Step<Transmission, CallEvent> clearDown(Duration now) {
        conversation.call().filter(Conversation.Call::mayClear).ifPresent(call -> {
            attempt.ifPresent(running -> running.fail(CallEvent.Failure.CANCELLED));
            attempt(Message.of(OperatingMode.CLEAR_DOWN, identity.address(), call.peer()), false, now);
        });
        conversation.end(CallEvent.Ending.CLEARED);
        return wake(now);
    }

    /** Says whether our user is talking, which keeps the call up as another's carrier does. */
    public Step<Transmission, CallEvent> key(boolean pressed, Duration now) {
        keyed = pressed;
        conversation.carrier(keyed || access.isBusy(), now);
        return wake(now);
    }

    @Override
    public Step<Transmission, CallEvent> start(Duration now) {
        return wake(now);
    }

    @Override
    public Step<Transmission, CallEvent> receive(RadioEvent input, Duration now) {
        if (input instanceof RadioEvent.Carrier carrier) {
            access.carrier(carrier.present(), now);
            conversation.carrier(keyed || carrier.present(), now);
        } else if (input instanceof RadioEvent.Heard heard
                && isForUs(heard.message())
                && !responder.isCopy(heard, now)) {
            hear(heard, now);
        }
        return wake(now);
    }

    @Override
    public Step<Transmission, CallEvent> wake(Duration now) {
        responder.advance(now);
        emergency.advance(now);
        attempt.ifPresent(running -> {
            if (running.advance(now)) {
                succeeded(running.request(), now);
            }
        });
        conversation.advance(now);
        if (channelChange().filter(time -> time.compareTo(now) <= 0).isPresent()) {
            step.report(new CallEvent.ChangeChannel(channelOrder.orElseThrow()));
            channelOrder = Optional.empty();
        }
        ChannelAccess.earliest(List.of(
                        responder.deadline(),
                        emergency.deadline(),
                        attempt.flatMap(Attempt::deadline),
                        conversation.deadline(),
                        channelChange()))
                .ifPresentOrElse(step::wakeAt, step::stopTimer);
        return step.drain();
    }

    /** The channel is changed only when the acknowledgement has gone (clause 8.9). */
    private Optional<Duration> channelChange() {
        return channelOrder.filter(order -> responder.isIdle()).map(order -> access.sendingUntil());
    }

    private Step<Transmission, CallEvent> begin(Message message, boolean toGroup, Duration now) {
        OperatingMode mode = message.mode();
        if (mode != OperatingMode.SYSTEM_CONTROL && !message.from().equals(identity.address())) {
            throw new IllegalArgumentException(identity.address() + " cannot send a message from " + message.from());
        }
        if (mode == OperatingMode.SHORT_DATA) {
            Limits.within("the blocks of short data (ND)", message.body().size(), 1, parameters.nd());
        }
        if (mode == OperatingMode.EMERGENCY_CALL && !disabled) {
            abandonAll();
            emergency.begin(message, now);
        } else if (isReady()) {
            attempt(message, toGroup, now);
        } else {
            throw new IllegalStateException(disabled ? "the station is disabled" : "another procedure is in progress");
        }
        return wake(now);
    }

    private void attempt(Message message, boolean toGroup, Duration now) {
        attempt = Optional.of(new Attempt(message, toGroup, parameters, access, step, now));
    }

    private void succeeded(Message request, Duration now) {
        if (Answers.opensCall(request.mode())) {
            conversation.begin(new Conversation.Call(request.to(), request.mode(), true), true, now);
        } else if (request.mode() == OperatingMode.EMERGENCY_RESET && conversation.isEmergency()) {
            conversation.end(CallEvent.Ending.CLEARED);
        }
    }

    private boolean isForUs(Message message) {
        if (disabled) {
            return message.mode() == OperatingMode.MOBILE_ENABLE && identity.answersTo(message.to());
        }
        if (message.mode() == OperatingMode.SYSTEM_CONTROL) {
            return message.to().withUnit(0).equals(identity.address().withUnit(0));
        }
        return message.mode() != OperatingMode.DIALOGUE_DATA && identity.answersTo(message.to());
    }

    private void hear(RadioEvent.Heard heard, Duration now) {
        Message message = heard.message();
        Set<OperatingMode> answers = Answers.to(message.mode());
        if (!heard.damaged().isEmpty()) {
            if (isIndividual(message) && answers.contains(OperatingMode.REPEAT_ACK)) {
                responder.answer(message, OperatingMode.REPEAT_ACK, now);
            }
        } else if (isIndividual(message) && attempt.isPresent() && attempt.get().hear(message, now)) {
            if (message.mode() == OperatingMode.GENERAL_ACK) {
                succeeded(attempt.get().request(), now);
            }
        } else if (message.mode() == OperatingMode.EMERGENCY_ACK) {
            emergency.acknowledged(now);
        } else if (!answers.isEmpty()) {
            serve(message, now);
        } else if (!message.mode().isAcknowledgement()) {
            step.report(new CallEvent.Received(message, Optional.empty()));
            if (message.mode() == OperatingMode.CLEAR_DOWN && conversation.isWith(message.from())) {
                conversation.end(CallEvent.Ending.CLEARED);
            }
        }
    }

    private void serve(Message message, Duration now) {
        Optional<OperatingMode> earlier = earlierAnswer(message, now);
        OperatingMode answer = earlier.orElseGet(() -> allowed(message, decide(message, now)));
        if (earlier.isEmpty()) {
            step.report(new CallEvent.Received(message, Optional.of(answer)));
            obey(message, answer, now);
        }
        if (isIndividual(message)) {
            responder.answer(message, answer, now);
        }
    }

    /** Returns what we said before, if this can only be a retry by a caller that missed it. */
    private Optional<OperatingMode> earlierAnswer(Message message, Duration now) {
        if (responder.deferred(now).equals(Optional.of(message))) {
            return Optional.of(OperatingMode.INTERMEDIATE_ACK);
        }
        return conversation
                .call()
                .filter(call -> call.equals(callOf(message)))
                .map(call -> conversation.isEmergency() ? OperatingMode.EMERGENCY_ACK : OperatingMode.GENERAL_ACK);
    }

    private OperatingMode decide(Message message, Duration now) {
        OperatingMode mode = message.mode();
        Optional<Address> waiting = responder.deferred(now).map(Message::from);
        if (mode == OperatingMode.EMERGENCY_RESET) {
            return OperatingMode.GENERAL_ACK;
        }
        if (mode == OperatingMode.CANCEL) {
            if (waiting.equals(Optional.of(message.from())) || conversation.isWith(message.from())) {
                return OperatingMode.GENERAL_ACK;
            }
            return lastServed.equals(Optional.of(message.from())) ? user.answer(message) : OperatingMode.REJECT_ACK;
        }
        boolean engaged = emergency.isRunning()
                || conversation.isEmergency()
                || (mode != OperatingMode.PRIORITY_CALL && (conversation.call().isPresent() || waiting.isPresent()));
        if (Answers.opensCall(mode) && mode != OperatingMode.EMERGENCY_CALL && engaged) {
            return OperatingMode.BUSY_ACK;
        }
        if (mode == OperatingMode.SHORT_DATA && message.body().size() > parameters.nd()) {
            return OperatingMode.REJECT_ACK;
        }
        OperatingMode answer = user.answer(message);
        // Only one answer can be outstanding, since conclude does not say which it is for.
        return answer == OperatingMode.INTERMEDIATE_ACK && waiting.isPresent() ? OperatingMode.BUSY_ACK : answer;
    }

    /** An emergency is never refused. */
    private static OperatingMode allowed(Message request, OperatingMode answer) {
        if (Answers.to(request.mode()).contains(answer)) {
            return answer;
        }
        return request.mode() == OperatingMode.EMERGENCY_CALL ? OperatingMode.EMERGENCY_ACK : OperatingMode.REJECT_ACK;
    }

    private void obey(Message message, OperatingMode answer, Duration now) {
        if (answer != OperatingMode.GENERAL_ACK && answer != OperatingMode.EMERGENCY_ACK) {
            return;
        }
        lastServed = Optional.of(message.from()).filter(sender -> message.mode() != OperatingMode.CANCEL);
        switch (message.mode()) {
            case EMERGENCY_CALL -> {
                abandonAll();
                conversation.begin(callOf(message), true, now);
            }
            case PRIORITY_CALL, NORMAL_CALL, TELEPHONE_CALL, BROADCAST_CALL ->
                conversation.begin(callOf(message), message.mode() != OperatingMode.BROADCAST_CALL, now);
            case EMERGENCY_RESET -> {
                emergency.end(CallEvent.EmergencyPhase.RESET);
                if (conversation.isEmergency()) {
                    conversation.end(CallEvent.Ending.CLEARED);
                }
            }
            case CANCEL -> cancelFor(message.from(), now);
            case CHANGE_CHANNEL -> channelOrder = Optional.of(message);
            case MOBILE_ENABLE, MOBILE_DISABLE -> setDisabled(message.mode() == OperatingMode.MOBILE_DISABLE);
            default -> {}
        }
    }

    private void cancelFor(Address caller, Duration now) {
        if (responder
                .deferred(now)
                .filter(request -> request.from().equals(caller))
                .isPresent()) {
            responder.forgetDeferred();
        }
        if (conversation.isWith(caller)) {
            conversation.end(CallEvent.Ending.CANCELLED);
        }
    }

    private void setDisabled(boolean off) {
        if (off) {
            abandonAll();
            emergency.end(CallEvent.EmergencyPhase.FINISHED);
        }
        disabled = off;
        step.report(new CallEvent.Enabled(!off));
    }

    private void abandonAll() {
        attempt.ifPresent(running -> running.fail(CallEvent.Failure.CANCELLED));
        conversation.end(CallEvent.Ending.CANCELLED);
        responder.forgetDeferred();
    }

    private Conversation.Call callOf(Message message) {
        return new Conversation.Call(message.from(), message.mode(), isIndividual(message));
    }

    private boolean isIndividual(Message message) {
        return message.to().equals(identity.address());
    }
}
