package org.tipring.exchange.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.tipring.analyser.report.ReportPage;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;

/** Serves the console's own files, and those of its two libraries. They hold no secrets, and need no token. */
final class Assets {
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "svg",
            "image/svg+xml");
    private static final Map<String, String> LIBRARIES = Map.of(
            "uplot.js", "uplot/1.6.30/dist/uPlot.esm.js",
            "uplot.css", "uplot/1.6.30/dist/uPlot.min.css",
            "swagger-ui.js", "swagger-ui/5.35.1/swagger-ui-bundle.js",
            "swagger-ui.css", "swagger-ui/5.35.1/swagger-ui.css");

    private Assets() {}

    static void serve(String name, Context context) throws IOException {
        String type = name.matches("[a-z-]+\\.[a-z]+") ? TYPES.get(Input.extensionOf(name)) : null;
        Optional<Bytes> content = type == null ? Optional.empty() : find(name);
        if (type == null || content.isEmpty()) {
            throw ApiException.notFound("such file");
        }
        context.contentType(type).result(content.get().toArray());
    }

    private static Optional<Bytes> find(String name) throws IOException {
        try (InputStream stream = LIBRARIES.containsKey(name)
                ? Assets.class.getClassLoader().getResourceAsStream("META-INF/resources/webjars/" + LIBRARIES.get(name))
                : Assets.class.getResourceAsStream("/org/tipring/exchange/console/" + name)) {
            return stream == null ? ReportPage.asset(name) : Optional.of(Bytes.copyOf(stream.readAllBytes()));
        }
    }
}
