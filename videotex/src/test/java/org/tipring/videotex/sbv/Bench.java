package org.tipring.videotex.sbv;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.x25.CircuitEvent;
import org.tipring.videotex.x25.VirtualCircuit;

/** One end under test, with a bare virtual circuit as its peer. So a test sees, and chooses, the very octets. */
final class Bench {
    final SbvChannel channel;
    final List<SbvEvent> events = new ArrayList<>();
    final VirtualCircuit peer;
    private final List<String> heard = new ArrayList<>();

    private Bench(SbvChannel channel, VirtualCircuit peer) {
        this.channel = channel;
        this.peer = peer;
        Step<Bytes, CircuitEvent> opening = peer.start(Duration.ZERO);
        run(channel.start(Duration.ZERO));
        fromPeer(opening);
        fromPeer(peer.accept(Bytes.EMPTY));
        run(channel.accept(Result.SUCCESSFUL, Duration.ZERO));
        events.clear();
        heard.clear();
    }

    static Bench terminal(Capabilities capabilities) {
        return new Bench(SbvChannel.calling(Establish.to("1", Parameters.NONE), capabilities), VirtualCircuit.called());
    }

    static Bench called(Parameters parameters, Capabilities capabilities) {
        return new Bench(
                SbvChannel.called(capabilities),
                VirtualCircuit.calling(Establish.to("1", parameters).toCall()));
    }

    /** Sends qualified data, and returns what comes back. */
    String command(String hex) {
        return fromPeer(peer.send(true, Bytes.fromHex(hex)));
    }

    String type(String text) {
        return run(channel.send(Bytes.ofLatin1(text), Duration.ZERO));
    }

    String request(TelematicCommand command) {
        return run(channel.request(command, Duration.ZERO));
    }

    /** Returns what the peer hears: qualified data as hex, and other data in quotes. */
    String run(Step<Bytes, SbvEvent> step) {
        toPeer(step);
        return takeHeard();
    }

    String fromPeer(Step<Bytes, CircuitEvent> step) {
        toChannel(step);
        return takeHeard();
    }

    String shown() {
        return events.stream()
                .map(event -> event instanceof SbvEvent.Data data ? data.data().toLatin1() : "")
                .collect(Collectors.joining());
    }

    List<Result> confirmations() {
        return events.stream()
                .flatMap(event ->
                        event instanceof SbvEvent.Confirmation done ? Stream.of(done.result()) : Stream.empty())
                .toList();
    }

    private void toPeer(Step<Bytes, SbvEvent> step) {
        events.addAll(step.events());
        if (!step.output().isEmpty()) {
            toChannel(peer.receive(step.output().stream().reduce(Bytes.EMPTY, Bytes::concat), Duration.ZERO));
        }
    }

    private void toChannel(Step<Bytes, CircuitEvent> step) {
        for (CircuitEvent event : step.events()) {
            heard.add(
                    event instanceof CircuitEvent.Qualified qualified
                            ? qualified.message().toString()
                            : event instanceof CircuitEvent.Data data
                                    ? "'" + data.data().toLatin1() + "'"
                                    : event.getClass().getSimpleName());
        }
        if (!step.output().isEmpty()) {
            toPeer(channel.receive(step.output().stream().reduce(Bytes.EMPTY, Bytes::concat), Duration.ZERO));
        }
    }

    private String takeHeard() {
        String all = String.join("|", heard);
        heard.clear();
        return all;
    }
}
