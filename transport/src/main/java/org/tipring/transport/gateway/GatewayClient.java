package org.tipring.transport.gateway;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.tipring.gateway.Piece;
import org.tipring.gateway.Reassembly;
import org.tipring.gateway.smgp.Submit;
import org.tipring.transport.Network;
import org.tipring.transport.Stages;

/**
 * A content provider's connection to a gateway. It keeps nothing, and does not reconnect to an SMGP gateway; the exchange
 * does both.
 */
public abstract sealed class GatewayClient implements AutoCloseable permits SmgpClient, SgipClient {
    private static final Duration PATIENCE = Duration.ofSeconds(200);

    /** What a gateway sends. */
    public sealed interface Arrival {
        /** A whole message from a telephone. Data is given in hex. */
        record Message(String from, String to, String text) implements Arrival {}

        /** What became of the part that {@link #send} returned {@code id} for. */
        record Report(String id, String to, boolean delivered, String status) implements Arrival {}
    }

    final Network network = new Network();
    private final AtomicInteger references =
            new AtomicInteger(ThreadLocalRandom.current().nextInt());
    private final Reassembly reassembly = new Reassembly();
    private final Consumer<Arrival> listener;

    GatewayClient(Consumer<Arrival> listener) {
        this.listener = listener;
    }

    /**
     * Logs in. The address is {@code smgp://id:secret@host:port}, with the options {@code dialect} and {@code service};
     * or {@code sgip://name:password@host:port}, with {@code node}, {@code company}, and {@code listen} for the address
     * to which the gateway connects back. The listener must not block.
     */
    public static GatewayClient connect(String address, Consumer<Arrival> listener) throws IOException {
        GatewayAddress gateway = GatewayAddress.parse(address);
        GatewayClient client = gateway.protocol().equals("smgp")
                ? new SmgpClient(gateway, listener)
                : new SgipClient(gateway, listener);
        try {
            await(client.logIn());
            return client;
        } catch (IOException | RuntimeException failure) {
            client.close();
            throw failure;
        }
    }

    /** Sends a free text of any length, and returns the id of each part for each recipient once the gateway has taken them. */
    public final List<String> send(String from, List<String> to, String text) throws IOException {
        if (to.isEmpty() || to.size() > Submit.MOST_DESTINATIONS) {
            throw new IllegalArgumentException("a message has 1 to 100 recipients");
        }
        List<String> ids = new ArrayList<>();
        // Some gateways answer none of the parts until they have them all.
        for (CompletableFuture<List<String>> part : pieces(text, references.incrementAndGet()).stream()
                .map(piece -> submit(from, to, piece))
                .toList()) {
            ids.addAll(await(part));
        }
        return ids;
    }

    @Override
    public final void close() {
        leave();
        network.close();
    }

    abstract CompletableFuture<?> logIn() throws IOException;

    abstract List<Piece> pieces(String text, int reference);

    abstract CompletableFuture<List<String>> submit(String from, List<String> to, Piece piece);

    abstract void leave();

    final void tell(Arrival arrival) {
        listener.accept(arrival);
    }

    final synchronized void arrived(String from, String to, Piece piece) {
        reassembly
                .add(from, to, piece)
                .ifPresent(
                        whole -> tell(new Arrival.Message(from, to, whole.text().orElseGet(whole.octets()::toHex))));
    }

    static CompletionException refused(String why) {
        return new CompletionException(new IOException("the gateway refused it: " + why));
    }

    private static <T> T await(CompletableFuture<T> result) throws IOException {
        return Stages.await(result, PATIENCE);
    }
}
