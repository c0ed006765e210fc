package org.tipring.exchange.http;

import io.javalin.config.JavalinConfig;
import io.javalin.websocket.WsContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jetty.websocket.api.Callback;
import org.tipring.core.Bytes;
import org.tipring.exchange.web.Json;
import org.tipring.transport.Stages;

/**
 * An operation that is a WebSocket. It wants the token or the cookie, as the others do.
 *
 * @param path below {@code /api}
 */
public record SocketRoute(String path, Function<Client, Listener> opener) {
    private static final int MAX_MESSAGE = 4096;

    /** The far end. Sending blocks, and fails quietly once the socket has closed. */
    public interface Client {
        /** Returns a parameter of the query; empty if it is absent. */
        String query(String name);

        void send(Object json);

        void send(Bytes data);

        void close();
    }

    /** Our end. */
    public interface Listener {
        void heard(String text);

        void closed();
    }

    void register(JavalinConfig config, Guard guard) {
        config.routes.wsBeforeUpgrade("/api" + path, guard::authorise);
        config.routes.ws("/api" + path, socket -> {
            socket.onConnect(context -> {
                context.session.setMaxTextMessageSize(MAX_MESSAGE);
                context.enableAutomaticPings();
                context.attribute("listener", opener.apply(client(context)));
            });
            socket.onMessage(context -> listener(context).ifPresent(listener -> listener.heard(context.message())));
            socket.onClose(context -> listener(context).ifPresent(Listener::closed));
            socket.onError(context -> listener(context).ifPresent(Listener::closed));
        });
    }

    private static Optional<Listener> listener(WsContext context) {
        return Optional.ofNullable(context.attribute("listener"));
    }

    private static Client client(WsContext context) {
        return new Client() {
            @Override
            public String query(String name) {
                return Objects.requireNonNullElse(context.queryParam(name), "");
            }

            @Override
            public void send(Object json) {
                write(done -> context.session.sendText(Json.write(json), done));
            }

            @Override
            public void send(Bytes data) {
                write(done -> context.session.sendBinary(ByteBuffer.wrap(data.toArray()), done));
            }

            @Override
            public void close() {
                context.closeSession();
            }

            private void write(Consumer<Callback> writer) {
                Callback.Completable done = new Callback.Completable();
                writer.accept(done);
                try {
                    Stages.await(done, Duration.ofSeconds(10));
                } catch (IOException notReading) {
                    context.session.disconnect();
                }
            }
        };
    }
}
