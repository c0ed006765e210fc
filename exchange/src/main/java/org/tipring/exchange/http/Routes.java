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
     * @param path below {@code /api}, with each parameter in braces
     */
    record Route(String method, String path, Handler handler) {}

    List<Route> routes();
}
