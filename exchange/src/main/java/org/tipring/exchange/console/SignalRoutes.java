package org.tipring.exchange.console;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.callerid.Absence;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.sequence.Delivery;
import org.tipring.exchange.callerid.CallerIdTest;
import org.tipring.exchange.http.ApiRequest;
import org.tipring.exchange.http.Routes;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.formats.sms.SmsCall;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;
import org.tipring.sms.Address;
import org.tipring.sms.china.Uplink;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Options;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.message.TpduMessages;

/** Makes the sound of a caller ID or a message. The command {@code encode} has many more choices. */
public record SignalRoutes() implements Routes {
    private static final int LONGEST_TEXT = 1000;
    private static final Signal MARGIN = new Signal.Silence(Duration.ofMillis(200));

    /** A caller ID. With no number, it says that the number is withheld. */
    public record CallerIdOrder(
            @Nullable String number,
            @Nullable String name,
            @Nullable String profile,
            @Nullable Boolean offHook) {}

    /** A message: a submission if it has a recipient, and a delivery if it has a sender. */
    public record SmsOrder(
            @Nullable String to,
            @Nullable String from,
            @Nullable String text,
            @Nullable String protocol) {}

    @Override
    public List<Route> routes() {
        return List.of(
                new Route(
                        "POST",
                        "/signals/callerid",
                        request -> answer(request, callerId(request.body(CallerIdOrder.class)))),
                new Route("POST", "/signals/sms", request -> answer(request, sms(request.body(SmsOrder.class)))));
    }

    private static void answer(ApiRequest request, Sound sound) {
        request.answer(200, "audio/wav", sound.toWav(RawFormat.Encoding.S16));
    }

    private static Sound callerId(CallerIdOrder order) {
        Profile profile = AnalysisRoutes.profile(Objects.requireNonNullElse(order.profile(), "etsi"));
        Alerting alerting = Boolean.TRUE.equals(order.offHook())
                ? Alerting.OFF_HOOK
                : profile.alertings().get(0);
        String number = Objects.requireNonNullElse(order.number(), "").replaceAll("[\\s().-]", "");
        String name = Objects.requireNonNullElse(order.name(), "");
        if (!number.matches("\\d{0,20}") || !name.matches("[ -~]{0,50}")) {
            throw new IllegalArgumentException("a number has up to 20 digits, and a name up to 50 ASCII characters");
        }
        Delivery delivery = CallerIdTest.delivery(profile, alerting, number, name, Absence.PRIVATE);
        return Sound.of(List.of(Transmitter.render(Stream.of(List.of(MARGIN), delivery.signals(), List.of(MARGIN))
                .flatMap(List::stream)
                .toList())));
    }

    private static Sound sms(SmsOrder order) {
        String to = Objects.requireNonNullElse(order.to(), "");
        String from = Objects.requireNonNullElse(order.from(), "");
        String text = Objects.requireNonNullElse(order.text(), "");
        if (to.isEmpty() == from.isEmpty() || text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException(
                    "give either 'to' or 'from', and a text of up to " + LONGEST_TEXT + " characters");
        }
        OffsetDateTime now = OffsetDateTime.now(ZoneId.systemDefault());
        ShortMessage message = new ShortMessage(
                Optional.of(from)
                        .filter(given -> !given.isEmpty())
                        .map(Address::of)
                        .map(Party::of),
                Optional.of(to)
                        .filter(given -> !given.isEmpty())
                        .map(Address::of)
                        .map(Party::of),
                Content.of(text),
                Optional.of(now),
                Options.NONE);
        boolean delivery = to.isEmpty();
        SmsCall<?, ?> call = switch (Objects.requireNonNullElse(order.protocol(), "1")) {
            case "1" ->
                SmsCall.protocol1(
                        List.copyOf(
                                delivery
                                        ? TpduMessages.delivers(message, Splitter.NO_SHIFT_TABLES)
                                        : TpduMessages.submits(message, Splitter.NO_SHIFT_TABLES)),
                        delivery,
                        now,
                        LineSettings.DEFAULT);
            case "2" -> SmsCall.protocol2(message, delivery, LineSettings.DEFAULT);
            case "chinese" -> SmsCall.china(message, delivery, Uplink.FSK, LineSettings.DEFAULT);
            default -> throw new IllegalArgumentException("'protocol' is 1, 2 or chinese");
        };
        if (!call.losses().isEmpty()) {
            throw new IllegalArgumentException("that protocol cannot carry " + String.join("; ", call.losses()));
        }
        return call.record(samples -> samples).sound();
    }
}
