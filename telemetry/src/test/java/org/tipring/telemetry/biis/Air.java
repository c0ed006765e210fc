package org.tipring.telemetry.biis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.air.Transmission;
import org.tipring.telemetry.biis.frame.Frame;

/** A simplex channel that carries whole messages on a fake clock. Transmissions that overlap are lost. */
final class Air {
    static final Address A = Address.parse("16/123/001");
    static final Address B = A.withUnit(0x456);
    static final Address C = A.withUnit(0x789);
    static final Address GROUP = A.withUnit(0xF00);

    /** Decides what a station hears of a message. */
    interface Fading {
        Optional<RadioEvent.Heard> carry(Message message, Address listener);
    }

    record Keying(Duration start, Transmission transmission) {
        Duration end() {
            return start.plus(transmission.duration());
        }
    }

    private record Due(Duration time, long order, Runnable action) {}

    final class Node<P extends Protocol<RadioEvent, Transmission, E>, E> {
        final List<E> events = new ArrayList<>();
        final List<Duration> times = new ArrayList<>();
        final P machine;
        private final Address address;
        private long version;
        private int carriers;

        private Node(Address address, P machine) {
            this.address = address;
            this.machine = machine;
        }

        void act(BiFunction<P, Duration, Step<Transmission, E>> request) {
            Step<Transmission, E> step = request.apply(machine, now);
            events.addAll(step.events());
            times.addAll(Collections.nCopies(step.events().size(), now));
            step.output().forEach(transmission -> transmit(this, transmission));
            long current = ++version;
            step.deadline()
                    .ifPresent(time -> at(time, () -> {
                        if (version == current) {
                            act(Protocol::wake);
                        }
                    }));
        }

        void hear(RadioEvent event) {
            act((protocol, time) -> protocol.receive(event, time));
        }

        <T extends E> List<T> all(Class<T> type) {
            return events.stream().filter(type::isInstance).map(type::cast).toList();
        }

        private void carrier(int change) {
            carriers += change;
            if (carriers == (change > 0 ? 1 : 0)) {
                hear(new RadioEvent.Carrier(change > 0));
            }
        }
    }

    final List<Keying> keyings = new ArrayList<>();
    Fading fading = (message, listener) -> Optional.of(new RadioEvent.Heard(message));
    Duration now = Duration.ZERO;
    private final List<Node<?, ?>> nodes = new ArrayList<>();
    private final PriorityQueue<Due> agenda =
            new PriorityQueue<>(Comparator.comparing(Due::time).thenComparingLong(Due::order));
    private long order;

    <P extends Protocol<RadioEvent, Transmission, E>, E> Node<P, E> join(Address address, P machine) {
        Node<P, E> node = new Node<>(address, machine);
        nodes.add(node);
        node.act(Protocol::start);
        return node;
    }

    /** Loses the first few messages that match. */
    void lose(int count, Predicate<Message> which) {
        AtomicInteger left = new AtomicInteger(count);
        fading = (message, listener) -> Optional.of(new RadioEvent.Heard(message))
                .filter(heard -> !which.test(message) || left.getAndDecrement() <= 0);
    }

    /** Has a stranger hold the channel. */
    void occupy(long fromMillis, long toMillis) {
        at(Duration.ofMillis(fromMillis), () -> nodes.forEach(node -> node.carrier(1)));
        at(Duration.ofMillis(toMillis), () -> nodes.forEach(node -> node.carrier(-1)));
    }

    void run(double seconds) {
        Duration end = now.plusMillis(Math.round(1000 * seconds));
        for (int steps = 0; !agenda.isEmpty() && agenda.peek().time().compareTo(end) <= 0; steps++) {
            assertThat(steps).as("steps without time passing").isLessThan(1_000_000);
            Due due = agenda.remove();
            now = Collections.max(List.of(now, due.time()));
            due.action().run();
        }
        now = end;
    }

    /** Returns a line for each transmission. */
    List<String> transcript() {
        return keyings.stream()
                .map(keying -> keying.transmission().messages().stream()
                        .map(message -> Frame.in(message)
                                .map(Frame::toString)
                                .orElse(message.mode().id()))
                        .collect(Collectors.joining(", ")))
                .toList();
    }

    private void transmit(Node<?, ?> sender, Transmission transmission) {
        Keying keying = new Keying(now, transmission);
        keyings.add(keying);
        for (Node<?, ?> node : nodes) {
            if (node.address.equals(sender.address)) {
                continue;
            }
            at(now, () -> node.carrier(1));
            Duration time = now.plus(transmission.linkEstablishment());
            for (Message message : transmission.messages()) {
                Duration from = time;
                time = time.plus(transmission.coding().airTime(message));
                at(time, () -> {
                    if (keyings.stream()
                                    .filter(other -> other.end().compareTo(from) > 0)
                                    .count()
                            == 1) {
                        fading.carry(message, node.address).ifPresent(node::hear);
                    }
                });
            }
            at(keying.end(), () -> node.carrier(-1));
        }
    }

    private void at(Duration time, Runnable action) {
        agenda.add(new Due(time, order++, action));
    }
}
