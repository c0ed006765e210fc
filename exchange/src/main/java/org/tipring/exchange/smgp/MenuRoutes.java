package org.tipring.exchange.smgp;

import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.exchange.http.ApiException;
import org.tipring.exchange.http.ApiRequest;
import org.tipring.exchange.http.Routes;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.formats.smgp.ChartCanvas;
import org.tipring.formats.smgp.SmgpFiles;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.gateway.smgp.content.Request;
import org.tipring.gateway.smgp.extended.Instruction;
import org.tipring.gateway.smgp.terminal.View;

/** The terminal's side of providers' menus. */
public final class MenuRoutes implements Routes {
    /** A provider has two seconds for a transaction, and a second for anything else (clauses 4.7.2.2 and 8.1). */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /**
     * A user's first request.
     *
     * @param request a flag of clause 7.8, or {@code transaction}
     * @param key in hex: the terminal's key, or for a transaction its transport key
     */
    public record Opening(
            @Nullable String from,
            @Nullable String to,
            @Nullable String request,
            @Nullable String service,
            @Nullable String text,
            @Nullable String key) {}

    /** An answer, or in a transaction a shortcut key of clause 7.19. */
    public record Reply(
            @Nullable List<String> answers, @Nullable Integer shortcut) {}

    private record Entry(String prompt, int shortest, int longest, boolean digits, boolean masked) {}

    private record Attached(String extension, String base64) {}

    private record Shown(
            String text,
            Optional<String> question,
            List<String> items,
            List<Entry> blanks,
            long price,
            List<Attached> files) {}

    private record Page(String id, boolean ended, List<Shown> screens) {}

    private final Menus menus;

    MenuRoutes(Menus menus) {
        this.menus = menus;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                new Route("POST", "/menus", request -> request.answer(201, page(open(request.body(Opening.class))))),
                new Route("GET", "/menus/{id}", request -> request.answer(page(find(request)))),
                new Route("POST", "/menus/{id}", this::reply),
                new Route("DELETE", "/menus/{id}", request -> {
                    find(request).leave();
                    request.answerEmpty();
                }));
    }

    private Dialogue open(Opening opening) {
        String from = Objects.requireNonNullElse(opening.from(), "");
        String to = Objects.requireNonNullElse(opening.to(), "");
        String service = Objects.requireNonNullElse(opening.service(), "");
        String kind = Objects.requireNonNullElse(opening.request(), "interactive");
        String key = Objects.requireNonNullElse(opening.key(), "");
        OptionalInt flag = Request.FLAGS.entrySet().stream()
                .filter(entry -> entry.getValue().equals(kind))
                .mapToInt(Map.Entry::getKey)
                .findFirst();
        if (!from.matches("\\d{1,16}") || !to.matches("\\d{4,11}") || !service.matches("[ -~]{0,10}")) {
            throw new IllegalArgumentException(
                    "give the user's digits in 'from', the provider's in 'to', and up to 10 letters in 'service'");
        }
        if (flag.isEmpty() && !kind.equals("transaction")) {
            throw new IllegalArgumentException(
                    "'request' is interactive, on-demand, subscribe, unsubscribe, list or transaction");
        }
        if (!key.matches("(\\p{XDigit}{16}){0,2}")) {
            throw new IllegalArgumentException("'key' has 16 or 32 hex digits");
        }
        return menus.open(
                from,
                to,
                flag,
                service,
                Objects.requireNonNullElse(opening.text(), ""),
                Optional.of(Bytes.fromHex(key)).filter(given -> !given.isEmpty()));
    }

    private void reply(ApiRequest request) throws IOException {
        Dialogue dialogue = find(request);
        Reply reply = request.body(Reply.class);
        List<String> answers = Objects.requireNonNullElse(reply.answers(), List.of());
        if (dialogue.isOver()) {
            throw new ApiException(409, "the dialogue is over");
        } else if (reply.shortcut() != null && dialogue instanceof TransactionDialogue transaction) {
            transaction.signal(new Instruction.Signal(Instruction.SHORTCUT, reply.shortcut()));
        } else if (reply.shortcut() != null || answers.stream().anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("'answers' is a list of texts, and only a transaction has shortcuts");
        } else {
            dialogue.answer(answers);
        }
        request.answer(page(dialogue));
    }

    private Dialogue find(ApiRequest request) {
        return menus.find(request.id()).orElseThrow(() -> ApiException.notFound("such dialogue"));
    }

    private static Page page(Dialogue dialogue) throws IOException {
        try {
            List<Shown> screens =
                    dialogue.fetch(PATIENCE).stream().map(MenuRoutes::shown).toList();
            return new Page(dialogue.id, dialogue.isOver(), screens);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IOException("the exchange is stopping", stopping);
        }
    }

    private static Shown shown(View view) {
        Map<String, Supplier<Bytes>> files =
                new TreeMap<>(view.download().map(SmgpFiles::files).orElse(Map.of()));
        if (!view.chart().isEmpty()) {
            files.put("png", () -> PictureFiles.png(ChartCanvas.draw(view.chart())));
        }
        return new Shown(
                view.text(),
                view.question().map(Question::kind),
                view.question().map(Question::items).orElse(List.of()),
                view.question().map(Question::blanks).orElse(List.of()).stream()
                        .map(blank -> new Entry(
                                blank.prompt(), blank.shortest(), blank.longest(), blank.isDigits(), blank.isMasked()))
                        .toList(),
                view.price(),
                files.entrySet().stream()
                        .map(file -> new Attached(
                                file.getKey(),
                                Base64.getEncoder()
                                        .encodeToString(file.getValue().get().toArray())))
                        .toList());
    }
}
