package org.tipring.exchange.videotex;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.exchange.web.Json;
import org.tipring.exchange.web.WebClient;
import org.tipring.exchange.web.Webhook;
import org.tipring.formats.page.PageMaker;
import org.tipring.transport.Workers;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.MosaicArt;
import org.tipring.videotex.draw.Palette;
import org.tipring.videotex.host.Blank;
import org.tipring.videotex.host.Form;
import org.tipring.videotex.host.HostFrame;
import org.tipring.videotex.host.PageReply;
import org.tipring.videotex.screen.Position;

/** Asks a web server for each page. The request and the answers are described in docs/sites.md. */
record HttpSite(Webhook backend, WebClient client, Executor workers) implements Site {
    private static final MosaicArt ART = new MosaicArt(Palette.COLOUR, false);
    private static final int NOT_FOUND = 404;

    /** An answer in JSON. It has one of the three kinds of content. */
    record Described(
            @Nullable String markdown,
            @Nullable String text,
            @Nullable String base64,
            @Nullable Map<String, String> links,
            @Nullable List<Field> fields,
            @Nullable String then,
            @Nullable Field prompt) {}

    record Field(
            @Nullable String name,
            int row,
            int column,
            int length,
            @Nullable String kind,
            boolean required,
            boolean automatic) {
        Blank toBlank() {
            return new Blank(
                    Objects.requireNonNullElse(name, ""),
                    new Position(row, column),
                    length,
                    Json.constant(Blank.Kind.class, Objects.requireNonNullElse(kind, "text")),
                    required,
                    automatic);
        }
    }

    @Override
    public CompletableFuture<PageReply> page(PageRequest request) {
        return backend.post(client, request)
                .thenCompose(answer -> Workers.submit(workers, () -> reply(answer, request.system())));
    }

    private PageReply reply(WebClient.Answer answer, Service system) throws IOException, MalformedException {
        if (answer.status() == NOT_FOUND) {
            return PageReply.MISSING;
        }
        if (!answer.isSuccess()) {
            throw new IOException(backend + " answered HTTP " + answer.status());
        }
        if (!answer.type().equals("application/json")) {
            return new PageReply.Found(frames(
                    answer.type().equals("text/markdown") ? "md" : answer.type().equals("text/plain") ? "txt" : "vdt",
                    answer.body(),
                    system));
        }
        Described page = Json.read(answer.body().toText(StandardCharsets.UTF_8), Described.class);
        String text = page.markdown() != null ? page.markdown() : page.text();
        if ((text == null) == (page.base64() == null) || (page.fields() == null) != (page.then() == null)) {
            throw new IOException(
                    backend + " must give one of markdown, text and base64, and fields together with then");
        }
        Bytes content = Bytes.copyOf(
                text != null
                        ? text.getBytes(StandardCharsets.UTF_8)
                        : Base64.getMimeDecoder().decode(page.base64()));
        PageRules rules = new PageRules(
                Objects.requireNonNullElse(page.links(), Map.of()),
                Optional.ofNullable(page.fields())
                        .map(fields -> new Form(
                                fields.stream().map(Field::toBlank).toList(), Objects.requireNonNull(page.then()))),
                Optional.ofNullable(page.prompt()).map(Field::toBlank));
        return new PageReply.Found(
                rules.applyTo(frames(page.markdown() != null ? "md" : text != null ? "txt" : "vdt", content, system)));
    }

    private static List<HostFrame> frames(String extension, Bytes content, Service system)
            throws IOException, MalformedException {
        return new PageMaker(system, ART, false)
                .make("page." + extension, content, Optional.of(system), problem -> {}).stream()
                        .map(page -> HostFrame.of(page.on(system).bytes()))
                        .toList();
    }
}
