package org.tipring.exchange.central;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Offer;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Terms;
import org.tipring.exchange.messages.Ticket;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.WebClient;
import org.tipring.exchange.web.Webhook;
import org.tipring.sms.Address;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.transport.Stages;

/** Passes alarms on, at least once. A text goes into the message centre, and a webhook is tried for a day. */
record Heralds(Map<String, Station> stations, Store store, Centre centre, WebClient web) {
    private static final int AT_ONCE = 20;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(15);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(30);
    private static final Duration PATIENCE = Duration.ofDays(1);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final Logger LOG = LoggerFactory.getLogger(Heralds.class);

    private record Notice(String event, Alarm alarm) {}

    /** Begins to pass on those that are due, and completes when it has begun. */
    CompletableFuture<?> sweep() {
        return store.read(sql -> Alarm.select(
                        sql, "notice_due <= ? order by notice_due limit " + AT_ONCE, System.currentTimeMillis()))
                .thenCompose(due -> due.isEmpty()
                        ? CompletableFuture.completedFuture(due)
                        : store.write(sql ->
                                due.stream().filter(alarm -> claim(sql, alarm)).toList()))
                .thenAccept(claimed -> claimed.forEach(this::announce));
    }

    /** Sets the time of the next try before this one is made, so that a crash is one more way to fail. */
    private static boolean claim(Handle sql, Alarm alarm) {
        Instant now = Instant.now();
        Duration age = Duration.between(alarm.received(), now);
        Duration wait = Collections.max(List.of(FIRST_WAIT, Collections.min(List.of(age, LONGEST_WAIT))));
        return sql.execute(
                        "update alarms set notice_due = ? where id = ? and notice_due <= ?",
                        now.plus(wait).toEpochMilli(),
                        alarm.id(),
                        now.toEpochMilli())
                > 0;
    }

    private void announce(Alarm alarm) {
        Station station = stations.get(alarm.station());
        Audience audience = station == null ? Audience.NOBODY : station.audience();
        String text = "Alarm at " + alarm.station() + ", "
                + TIME.format(alarm.time().atZone(station == null ? ZoneOffset.UTC : station.zone())) + ": "
                + alarm.text();
        CompletableFuture<?> told = CompletableFuture.allOf(Stream.concat(
                        audience.numbers().stream().map(number -> centre.submit(offer(alarm, number, text))),
                        audience.hook().stream().map(hook -> post(hook, alarm)))
                .toArray(CompletableFuture<?>[]::new));
        Stages.whenDone(told, done -> finish(alarm, audience.acknowledges()), failure -> {
            boolean last = alarm.received().plus(PATIENCE).isBefore(Instant.now());
            LOG.warn(
                    "alarm {}: it was not passed on{}: {}",
                    alarm.id(),
                    last ? ", and will not be" : " yet",
                    Stages.explain(failure));
            if (last) {
                finish(alarm, false);
            }
        });
    }

    private CompletableFuture<?> post(Webhook hook, Alarm alarm) {
        return hook.post(web, new Notice("alarm", alarm))
                .thenCompose(answer -> answer.isSuccess()
                        ? CompletableFuture.completedFuture(answer)
                        : CompletableFuture.failedFuture(new IOException(hook + " answered HTTP " + answer.status())));
    }

    private void finish(Alarm alarm, boolean acknowledge) {
        Stages.whenDone(
                store.write(sql -> {
                    sql.execute("update alarms set notice_due = null where id = ?", alarm.id());
                    return acknowledge ? Alarm.acknowledge(sql, alarm.id()) : Optional.empty();
                }),
                done -> {},
                failure -> LOG.debug("alarm {}: it will be passed on again", alarm.id(), failure));
    }

    /** The key makes a second try at the webhook send no second text. */
    private static Offer offer(Alarm alarm, Address number, String text) {
        Optional<String> key = Optional.of("alarm " + alarm.id() + " " + number);
        return new Offer(
                new Origin(Origin.CENTRE, "alarms", true),
                Party.of(Address.of("")),
                Party.of(number),
                Payload.of(Content.of(text)),
                0,
                Ticket.Reports.NONE,
                new Terms(Optional.empty(), Optional.empty(), false, false, false, key));
    }
}
