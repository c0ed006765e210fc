package org.tipring.exchange.http;

import java.io.IOException;
import java.util.List;

/** A group of the API's operations. */
public interface Routes {
    /** Answers a request. It may block. An {@link IllegalArgumentException} is the client's mistake. */
    interface Handler {
        void handle(ApiRequest request) throws IOException;
    }

    /**
     * One operation.
     *
     * @param path with each parameter in braces; the shorter constructor puts {@code /api} before it
     */
    record Route(String method, String path, Handler handler, boolean wantsToken) {
        public Route(String method, String path, Handler handler) {
            this(method, "/api" + path, handler, true);
        }

        /** Returns one outside the API, which does its own checking. */
        public static Route open(String method, String path, Handler handler) {
            return new Route(method, path, handler, false);
        }
    }

    List<Route> routes();

    default List<SocketRoute> sockets() {
        return List.of();
    }
}
