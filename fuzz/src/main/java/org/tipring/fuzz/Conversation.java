package org.tipring.fuzz;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;

/** Plays the far end of a machine: each piece of the input arrives by itself, and an empty one lets a timer run out. */
public final class Conversation<O, E> {
    private static final Duration BETWEEN_PIECES = Duration.ofMillis(30);

    private final Protocol<?, O, E> machine;
    private final BiFunction<E, Duration, Optional<Step<O, E>>> application;
    private Duration now = Duration.ZERO;
    private Optional<Duration> deadline = Optional.empty();

    private Conversation(Protocol<?, O, E> machine, BiFunction<E, Duration, Optional<Step<O, E>>> application) {
        this.machine = machine;
        this.application = application;
    }

    public static <O, E> void hold(Protocol<Bytes, O, E> machine, Bytes input) {
        hold(machine, input, piece -> piece, (event, now) -> Optional.empty());
    }

    /** {@code application} answers the events that want an answer. */
    static <I, O, E> void hold(
            Protocol<I, O, E> machine,
            Bytes input,
            Function<Bytes, I> wrap,
            BiFunction<E, Duration, Optional<Step<O, E>>> application) {
        Conversation<O, E> talk = new Conversation<>(machine, application);
        talk.follow(machine.start(talk.now));
        for (Bytes piece : Pieces.of(input)) {
            talk.advance(piece.isEmpty());
            talk.follow(machine.receive(wrap.apply(piece), talk.now));
        }
        talk.advance(true);
    }

    private void advance(boolean toDeadline) {
        now = now.plus(BETWEEN_PIECES);
        if (deadline.isPresent() && (toDeadline || deadline.get().compareTo(now) <= 0)) {
            now = Collections.max(List.of(now, deadline.get()));
            follow(machine.wake(now));
        }
    }

    private void follow(Step<O, E> step) {
        deadline = step.deadline();
        step.events().forEach(event -> application.apply(event, now).ifPresent(this::follow));
    }
}
