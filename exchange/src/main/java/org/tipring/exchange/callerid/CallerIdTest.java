package org.tipring.exchange.callerid;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tipring.callerid.Absence;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.Parameter;
import org.tipring.callerid.message.ParameterMessage;
import org.tipring.callerid.message.ParameterType;
import org.tipring.callerid.message.ParameterValue;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.sequence.Delivery;
import org.tipring.callerid.sequence.ExchangeEvent;
import org.tipring.callerid.sequence.OffHookExchange;
import org.tipring.callerid.sequence.OnHookExchange;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.service.Answerer;
import org.tipring.exchange.service.ServiceType;
import org.tipring.exchange.web.Json;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.transport.Release;
import org.tipring.transport.sip.Trunk;

/**
 * Sends a caller ID in the audio of a call, to see what a telephone makes of it. Off-hook, it waits for the telephone's
 * acknowledgement, and the call's record says whether that came.
 *
 * @param number empty to send the caller's own
 */
public record CallerIdTest(Profile profile, Alerting alerting, String number, String name) implements Answerer {
    /** Time for the audio path to open, and at the end for the far end's jitter buffer to empty. */
    private static final Duration MARGIN = Duration.ofSeconds(1);

    public static ServiceType.Plan read(String number, Table table, Map<String, Trunk> trunks) throws ConfigException {
        CallerIdTest test = new CallerIdTest(
                CallerDisplay.readProfile(table),
                table.get("alerting").choice(Alerting.OFF_HOOK),
                table.get("number").text(""),
                table.get("name").text("TIPRING TEST"));
        if (!test.profile.alertings().contains(test.alerting)) {
            throw table.mistake("alerting", "that network does not use it");
        }
        if (!ParameterValue.Text.isPrintable(test.name)) {
            throw table.mistake("name", "caller ID carries only ASCII");
        }
        table.get("number").check(() -> test.delivery(test.number));
        return facilities -> test;
    }

    @Override
    public void answer(LiveCall live) {
        live.audio().ifPresent(call -> {
            Delivery delivery = delivery(
                    number.isEmpty()
                            ? live.caller().number().replaceAll("\\D", "").replaceFirst("(.{20}).*", "$1")
                            : number);
            Protocol<LineEvent, LineAction, ExchangeEvent> exchange =
                    alerting == Alerting.OFF_HOOK ? new OffHookExchange(delivery) : new OnHookExchange(delivery);
            call.connect(new Delayed<>(exchange, MARGIN), List.of(FskBand.MAIN), event -> {
                live.note(Json.word(event).replace('_', ' '));
                if (event == ExchangeEvent.NOT_ACKNOWLEDGED) {
                    call.hangUp(Release.Cause.NORMAL.because("the telephone did not acknowledge the alert"));
                } else if (event == ExchangeEvent.FINISHED || event == ExchangeEvent.FAR_END_RESTORED) {
                    call.schedule(MARGIN, () -> call.hangUp(Release.Cause.NORMAL.because("the caller ID was sent")));
                }
            });
        });
    }

    private Delivery delivery(String digits) {
        return delivery(profile, alerting, digits, name, Absence.UNAVAILABLE);
    }

    /** Returns a call set-up at the present time. With no digits, it gives the reason for their absence. */
    public static Delivery delivery(Profile profile, Alerting alerting, String digits, String name, Absence absence) {
        List<Parameter> parameters = List.of(
                Parameter.text(
                        ParameterType.DATE_TIME,
                        LocalDateTime.now(ZoneId.systemDefault())
                                .format(DateTimeFormatter.ofPattern("MMddHHmm", Locale.ROOT))),
                digits.isEmpty()
                        ? Parameter.coded(ParameterType.NUMBER_ABSENCE, absence.letter())
                        : Parameter.of(ParameterType.CALLING_NUMBER, new ParameterValue.Digits(digits)),
                Parameter.text(ParameterType.NAME, name));
        return Delivery.of(
                profile,
                alerting,
                ParameterMessage.of(
                        MessageType.CALL_SETUP,
                        Dialect.usualFor(profile.mode()),
                        parameters.subList(0, name.isEmpty() ? 2 : 3)));
    }

    /** Starts a protocol after a while. */
    private static final class Delayed<E> implements Protocol<LineEvent, LineAction, E> {
        private final Protocol<LineEvent, LineAction, E> protocol;
        private final Step<LineAction, E> waiting;
        private boolean started;

        Delayed(Protocol<LineEvent, LineAction, E> protocol, Duration until) {
            this.protocol = protocol;
            waiting = new Step<>(List.of(), List.of(), Optional.of(until));
        }

        @Override
        public Step<LineAction, E> start(Duration now) {
            return waiting;
        }

        @Override
        public Step<LineAction, E> receive(LineEvent event, Duration now) {
            return started ? protocol.receive(event, now) : waiting;
        }

        @Override
        public Step<LineAction, E> wake(Duration now) {
            boolean first = !started;
            started = true;
            return first ? protocol.start(now) : protocol.wake(now);
        }
    }
}
