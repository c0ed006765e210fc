package org.tipring.exchange.http;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.store.Store;
import org.tipring.transport.Addresses;
import org.tipring.transport.access.Secret;

/** Serves the console, {@code /api} to whoever has the token, {@code /metrics} also to allowed networks, and {@code /health} to anyone. */
public final class HttpServer implements AutoCloseable {
    private static final String DESCRIPTION = "/api/openapi.yaml";
    private static final int MAX_BODY = 1 << 20;
    private static final int THREADS = 24;
    private static final Logger LOG = LoggerFactory.getLogger(HttpServer.class);

    private record Problem(String error) {}

    private record Health(String status) {}

    private final Listening listening;
    private final Guard guard;
    private final Javalin javalin;

    public HttpServer(HttpSettings settings, Secret token, Store store, Metrics metrics, List<Routes> groups)
            throws IOException {
        listening = settings.listening();
        guard = new Guard(settings, token);
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.maxRequestSize = MAX_BODY;
            config.jetty.threadPool = new QueuedThreadPool(THREADS, 2);
            config.routes.before(Guard::addHeaders);
            config.routes.get("/", context -> {
                guard.checkPlace(context);
                if (!guard.followLink(context)) {
                    Assets.serve("index.html", context);
                }
            });
            config.routes.get("/console/{name}", context -> Assets.serve(context.pathParam("name"), context));
            config.routes.post("/api/session", context -> {
                guard.authorise(context);
                guard.signIn(context.status(204));
            });
            config.routes.delete("/api/session", context -> {
                guard.authorise(context);
                guard.signOut(context.status(204));
            });
            groups.stream()
                    .flatMap(group -> group.sockets().stream())
                    .forEach(socket -> socket.register(config, guard));
            config.routes.get("/health", context -> health(context, store));
            config.routes.get("/metrics", context -> metrics(context, metrics));
            config.routes.get(
                    DESCRIPTION,
                    context -> context.contentType("application/yaml")
                            .result(Objects.requireNonNull(HttpServer.class.getResourceAsStream("openapi.yaml"))));
            groups.stream()
                    .flatMap(group -> group.routes().stream())
                    .forEach(route -> config.routes.addHttpHandler(
                            HandlerType.findOrCreate(route.method()), route.path(), context -> {
                                if (route.wantsToken()) {
                                    guard.authorise(context);
                                }
                                route.handler().handle(new ApiRequest(context));
                            }));
            explainFailures(config);
        });
        try {
            javalin.start(
                    listening.address().getAddress().getHostAddress(),
                    listening.address().getPort());
        } catch (RuntimeException failure) {
            throw Addresses.cannotListen("HTTP", listening.address(), failure);
        }
    }

    @Override
    public void close() {
        javalin.stop();
    }

    private void metrics(Context context, Metrics metrics) throws IOException {
        guard.checkPlace(context);
        if (!listening.allowed().contains(new ApiRequest(context).source())) {
            guard.authorise(context);
        }
        metrics.write(context.contentType(Metrics.CONTENT_TYPE).outputStream());
    }

    private static void health(Context context, Store store) {
        try {
            Store.await(store.read(sql -> sql.select("select count(*) from bindings")
                    .mapTo(Integer.class)
                    .one()));
            new ApiRequest(context).answer(new Health("ok"));
        } catch (IOException failure) {
            new ApiRequest(context).answer(503, new Health("the database does not answer"));
        }
    }

    private static void explainFailures(JavalinConfig config) {
        config.routes.exception(ApiException.class, (refusal, context) -> refuse(context, refusal.status(), refusal));
        config.routes.exception(
                HttpResponseException.class, (refusal, context) -> refuse(context, refusal.getStatus(), refusal));
        config.routes.exception(IllegalArgumentException.class, (mistake, context) -> refuse(context, 400, mistake));
        config.routes.exception(IOException.class, (failure, context) -> refuse(context, 503, failure));
        config.routes.exception(Exception.class, (fault, context) -> {
            LOG.error("http: internal error", fault);
            new ApiRequest(context).answer(500, new Problem("internal error"));
        });
    }

    private static void refuse(Context context, int status, Exception why) {
        new ApiRequest(context).answer(status, new Problem(String.valueOf(why.getMessage())));
    }
}
