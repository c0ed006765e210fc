package org.tipring.exchange.http;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.messages.Accepted;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Offer;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Search;
import org.tipring.exchange.messages.State;
import org.tipring.exchange.messages.Terms;
import org.tipring.exchange.messages.Ticket;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.sms.Address;
import org.tipring.sms.header.Element;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.sms.tpdu.DataCoding;
import org.tipring.sms.tpdu.UserData;
import org.tipring.transport.sip.TrunkState;

/** Sending, finding and cancelling messages. */
public record MessageRoutes(Centre centre, Supplier<List<TrunkState>> links) implements Routes {
    private static final int LONGEST_KEY = 200;
    private static final int EXPORT_PAGE = 1000;

    /**
     * A message to send.
     *
     * @param validity such as {@code 2h}
     */
    public record Draft(
            @Nullable String to,
            @Nullable String text,
            @Nullable String from,
            @Nullable Integer mailbox,
            @Nullable String sendAt,
            @Nullable String validity) {}

    /** What a text would take. {@code left} is the room in its last part, in plain characters. */
    private record Size(int parts, String alphabet, int left) {}

    private record Attached(String name, String base64) {}

    @Override
    public List<Route> routes() {
        return List.of(
                new Route(
                        "GET",
                        "/messages",
                        request -> request.answer(
                                await(centre.list(search(request, request.before(), request.limit()))).stream()
                                        .map(MessageView::of)
                                        .toList())),
                new Route("GET", "/messages.csv", this::export),
                new Route("POST", "/messages", this::send),
                new Route(
                        "GET",
                        "/messages/{id}",
                        request -> request.answer(MessageView.of(await(centre.find(id(request), Optional.empty()))))),
                new Route(
                        "DELETE",
                        "/messages/{id}",
                        request -> request.answer(MessageView.of(await(centre.cancel(id(request), Optional.empty()))))),
                new Route("GET", "/messages/{id}/files", this::files),
                new Route("POST", "/messages/parts", MessageRoutes::measure),
                new Route("GET", "/queue", request -> request.answer(await(centre.depths()))),
                new Route("GET", "/links", request -> request.answer(links.get())));
    }

    private static void measure(ApiRequest request) {
        List<UserData> parts = Payload.of(Content.of(
                        Objects.requireNonNullElse(request.body(Draft.class).text(), "")))
                .segments();
        UserData last = parts.get(parts.size() - 1);
        boolean gsm = last.coding().equals(DataCoding.GSM);
        int room = UserData.MAX_OCTETS
                - (last.hasHeader()
                        ? 1 + last.header().stream().mapToInt(Element::size).sum()
                        : 0);
        request.answer(new Size(
                parts.size(),
                gsm ? "GSM 7-bit" : "UCS-2",
                gsm ? room * 8 / 7 - last.body().length() : (room - last.body().length()) / 2));
    }

    private void files(ApiRequest request) {
        request.answer(MessageView.attachments(await(centre.find(id(request), Optional.empty()))).stream()
                .map(file -> new Attached(
                        file.name(),
                        Base64.getEncoder().encodeToString(file.content().get().toArray())))
                .toList());
    }

    private void send(ApiRequest request) {
        Draft draft = request.body(Draft.class);
        Optional<String> key = request.header("Idempotency-Key");
        if (draft.to() == null || draft.text() == null) {
            throw new IllegalArgumentException("give 'to' and 'text'");
        }
        if (key.filter(given -> !given.matches("[ -~]{1," + LONGEST_KEY + "}")).isPresent()
                || (draft.mailbox() != null && (draft.mailbox() < 0 || draft.mailbox() > 9))) {
            throw new IllegalArgumentException(
                    "a mailbox is 0 to 9, and an Idempotency-Key up to " + LONGEST_KEY + " ASCII characters");
        }
        Optional<Instant> sendAt = Optional.ofNullable(draft.sendAt()).map(MessageRoutes::time);
        Optional<Instant> expires = Optional.ofNullable(draft.validity())
                .map(Setting::parseDuration)
                .map(sendAt.orElseGet(Instant::now)::plus);
        Party to = new Party(
                Address.of(draft.to()),
                draft.mailbox() == null ? OptionalInt.empty() : OptionalInt.of(draft.mailbox()));
        Accepted accepted = await(centre.submit(new Offer(
                new Origin(Origin.API, "", true),
                Party.of(Address.of(Objects.requireNonNullElse(draft.from(), ""))),
                to,
                Payload.of(Content.of(draft.text())),
                0,
                Ticket.Reports.ALL,
                new Terms(sendAt, expires, false, false, false, key))));
        request.answer(
                accepted.fresh() ? 201 : 200, MessageView.of(await(centre.find(accepted.id(), Optional.empty()))));
    }

    private void export(ApiRequest request) throws IOException {
        Csv.<Message>export(
                request,
                "messages.csv",
                List.of("id", "submitted", "from", "to", "route", "state", "reason", "text"),
                last -> await(
                        centre.list(search(request, last.map(Message::id).orElse(request.before()), EXPORT_PAGE))),
                message -> List.of(
                        message.id(),
                        message.submitted(),
                        message.from().address(),
                        message.to().address(),
                        message.outlet(),
                        Json.word(message.state()),
                        message.reason(),
                        message.text()));
    }

    private static Search search(ApiRequest request, long before, int limit) {
        return new Search(
                before,
                Optional.of(request.query("state"))
                        .filter(word -> !word.isEmpty())
                        .map(word -> Json.constant(State.class, word)),
                request.query("route"),
                request.query("number"),
                request.query("with"),
                request.query("search"),
                limit);
    }

    private static long id(ApiRequest request) {
        return request.id().matches("\\d{1,18}") ? Long.parseLong(request.id()) : -1;
    }

    private static Instant time(String text) {
        try {
            Instant time = OffsetDateTime.parse(text).toInstant();
            if (time.isAfter(Instant.EPOCH) && time.isBefore(Instant.now().plus(Duration.ofDays(3650)))) {
                return time;
            }
        } catch (DateTimeParseException malformed) {
            throw new IllegalArgumentException(
                    "'send_at' must be a time with its zone, such as 2027-03-15T10:30:00Z", malformed);
        }
        throw new IllegalArgumentException("'send_at' must be within ten years");
    }

    private static <T> T await(CompletableFuture<T> result) {
        try {
            return Store.await(result);
        } catch (IOException failure) {
            Refusal refusal = Refusal.of(failure);
            throw new ApiException(
                    switch (refusal.reason()) {
                        case UNAVAILABLE -> 503;
                        case THROTTLED -> 429;
                        case BAD_ADDRESS, BAD_TIME, BAD_CONTENT -> 400;
                        case BARRED -> 403;
                        case DUPLICATE, TOO_LATE -> 409;
                        case NO_SUCH_MESSAGE -> 404;
                    },
                    refusal.getMessage());
        }
    }
}
