package org.tipring.sms;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.Bits;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedCall;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.SessionEvent;

/** Runs two sessions on the simulated line, spoiling chosen signals on the way. */
public final class Line {
    public static final CallModel ORDINARY = CallModel.over(
                    LineModel.CLEAN.withLossDb(4).withNoiseDbm0(-50).withDelay(Duration.ofMillis(10)))
            .withTalkerEcho(new LineModel.Echo(Duration.ofMillis(3), 15));
    public static final LineSettings SETTINGS = LineSettings.DEFAULT;

    private Line() {}

    /** One end's view of a call. */
    public record End<M, R>(List<SessionEvent<M, R>> events) {
        /** Returns the frames, with > before those sent and < before those heard. */
        public String transcript(Function<Frame, String> namer) {
            return events.stream()
                    .flatMap(event -> event instanceof SessionEvent.Traffic<M, R> traffic
                            ? Stream.of((traffic.sent() ? ">" : "<")
                                    + namer.apply(traffic.frame()).replaceFirst("[ ,:].*", ""))
                            : Stream.empty())
                    .collect(Collectors.joining(" "));
        }

        public List<SessionEvent.Answered<M, R>> answered() {
            return events.stream()
                    .flatMap(event -> event instanceof SessionEvent.Answered<M, R> answered
                            ? Stream.of(answered)
                            : Stream.empty())
                    .toList();
        }

        public List<R> answers() {
            return answered().stream().map(SessionEvent.Answered::answer).toList();
        }

        public Ending ending() {
            return ((SessionEvent.Ended<M, R>) events.get(events.size() - 1)).cause();
        }
    }

    public record Call<M, R>(End<M, R> first, End<M, R> second, Duration duration) {}

    public static <M, R> Call<M, R> call(
            Protocol<LineEvent, LineAction, SessionEvent<M, R>> first,
            Protocol<LineEvent, LineAction, SessionEvent<M, R>> second) {
        return call(first, second, ORDINARY, 1);
    }

    public static <M, R> Call<M, R> call(
            Protocol<LineEvent, LineAction, SessionEvent<M, R>> first,
            Protocol<LineEvent, LineAction, SessionEvent<M, R>> second,
            CallModel model,
            long seed) {
        var result = new SimulatedCall<>(first, second, model, seed).run(Duration.ofMinutes(5));
        assertThat(result.ended()).as("call %d ends", seed).isTrue();
        return new Call<>(new End<>(result.exchangeEvents()), new End<>(result.terminalEvents()), result.duration());
    }

    /** Returns an answer that comes so long after it is first asked for. */
    public static <T> Pending<T> after(long millis, T value) {
        AtomicReference<Duration> asked = new AtomicReference<>();
        return now -> {
            asked.compareAndSet(null, now);
            return now.minus(asked.get()).toMillis() >= millis ? Optional.of(value) : Optional.empty();
        };
    }

    /** Returns a far end that plays something and says nothing else. */
    public static <E> Protocol<LineEvent, LineAction, E> playing(List<? extends LineAction> actions) {
        return new Protocol<>() {
            @Override
            public Step<LineAction, E> start(Duration now) {
                return new Step<>(List.copyOf(actions), List.of(), Optional.empty());
            }

            @Override
            public Step<LineAction, E> receive(LineEvent event, Duration now) {
                return wake(now);
            }

            @Override
            public Step<LineAction, E> wake(Duration now) {
                return new Step<>(List.of(), List.of(), Optional.empty());
            }
        };
    }

    public static <E> Protocol<LineEvent, LineAction, E> busyTone() {
        List<Signal> beat =
                List.of(Signal.tone(425, -12, Duration.ofMillis(500)), new Signal.Silence(Duration.ofMillis(500)));
        return playing(
                Collections.nCopies(14, beat).stream().flatMap(List::stream).toList());
    }

    /**
     * Spoils what a session sends. Each character of the plan is for one turn: a dot leaves it, x damages it, a dash
     * loses it, and h hangs up instead. With ! at the end, its hanging up is lost too.
     */
    public static <E> Protocol<LineEvent, LineAction, E> spoilt(
            Protocol<LineEvent, LineAction, E> session, String plan) {
        return new Protocol<>() {
            private int turn;

            @Override
            public Step<LineAction, E> start(Duration now) {
                return spoil(session.start(now));
            }

            @Override
            public Step<LineAction, E> receive(LineEvent event, Duration now) {
                return spoil(session.receive(event, now));
            }

            @Override
            public Step<LineAction, E> wake(Duration now) {
                return spoil(session.wake(now));
            }

            private Step<LineAction, E> spoil(Step<LineAction, E> step) {
                boolean speaks = step.output().stream().anyMatch(Signal.class::isInstance);
                char fate = speaks && turn < plan.length() ? plan.charAt(turn++) : '.';
                Stream<LineAction> output =
                        step.output().stream().filter(action -> action != Supervision.ON_HOOK || !plan.endsWith("!"));
                List<LineAction> actions = switch (fate) {
                    case 'x' -> output.map(Line::damaged).toList();
                    case '-' -> List.of();
                    case 'h' -> List.of(Supervision.ON_HOOK);
                    default -> output.toList();
                };
                return new Step<>(actions, step.events(), step.deadline());
            }
        };
    }

    /** Inverts one bit of the checksum. */
    private static LineAction damaged(LineAction action) {
        Signal.Fsk fsk = (Signal.Fsk) action;
        int length = fsk.bits().length();
        return new Signal.Fsk(
                fsk.mode(), Bits.of(length, index -> fsk.bits().get(index) ^ index == length - 15), fsk.levelDbm0());
    }
}
