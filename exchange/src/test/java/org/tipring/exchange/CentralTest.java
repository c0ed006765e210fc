package org.tipring.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.station.AlarmCall;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;

class CentralTest extends RigTest {
    private static final String RIVER = """
            [stations.river]
            dial = 'tcp://127.0.0.1:{river}'
            address = '10-123-456'
            prompt_ack = true
            """;
    private static final String ALARM_LINE = """
            [numbers.2001]
            service = 'plq-alarms'
            prompt_ack = true
            [ports.alarms]
            listen = {alarms}
            number = '2001'
            """;
    private static final Map<String, String> FLOOD = Map.of(
            "threshold0.limit", "0.1", "alarm0.cause", "threshold0", "alarm0.call1", "phone 10-123-001 link0 2001");
    private static final String HEIGHTS = "/stations/river/readings?channel=analogue0";

    private final LocalDateTime now = LocalDateTime.now(ZoneOffset.UTC);

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void aCutCallLosesNothingAndNoReadingIsStoredTwice(String database) throws Exception {
        TestStation river = new TestStation(rig, "river", now.minusHours(2), Map.of());
        river.cutAfter.set(4000);
        rig.start(Postgres.setting(database) + RIVER + "tries = 1\nevery = '30d'");
        Loopback.eventually(() ->
                assertThat(rig.api("/stations/river").path("problem").asText()).isNotEmpty());
        assertThat(rig.api(HEIGHTS).size()).isBetween(1, 250);

        poll();
        river.runFor(Duration.ofHours(2));
        poll();
        JsonNode station = poll();

        assertThat(station.path("name").asText()).isEqualTo("La Tiprine au Pont-Vieux");
        assertThat(station.at("/channels/1/quantity").asText()).isEqualTo("rain");
        assertThat(rig.api(HEIGHTS))
                .extracting(row -> row.path("date_obs").asText() + " "
                        + row.path("resultat_obs").doubleValue())
                .hasSizeGreaterThan(290)
                .containsExactlyElementsOf(stored(river));
    }

    @Test
    void readingsAreKeptInUtcAndJudged() throws Exception {
        new TestStation(rig, "river", now.plusHours(3 + 2), Map.of());
        rig.start(RIVER + "zone = '+03:00'\n[stations.river.channels.analogue0]\nmax = 1");
        JsonNode station = poll();

        assertThat(station.path("clock_error_seconds").asLong()).isBetween(7000L, 7200L);
        assertThat(rig.api(HEIGHTS)).isNotEmpty().allSatisfy(row -> {
            Duration ahead = Duration.between(
                    Instant.now(), Instant.parse(row.path("date_obs").asText()));
            assertThat(ahead).isLessThan(Duration.ofHours(2));
            if (Math.abs(ahead.toMinutes() - 15) > 3) {
                boolean doubtful =
                        ahead.toMinutes() > 15 || row.path("resultat_obs").doubleValue() > 1;
                assertThat(row.path("code_qualification_obs").asInt()).isEqualTo(doubtful ? 12 : 16);
            }
        });
    }

    @Test
    void everyFormatIsExportedAndMistakesAreExplained() throws Exception {
        new TestStation(rig, "river", now, Map.of());
        rig.start(RIVER);
        poll();
        String day = now.toLocalDate().minusDays(1).toString();

        assertThat(text(HEIGHTS + "&format=csv&from=" + day + "&to=" + day).lines())
                .hasSize(1 + 96);
        assertThat(text("/stations/river/readings?format=sandre"))
                .contains("<CdStationHydro>Z000000101<", "<CdGrdMeteo>RR<");
        assertThat(text(HEIGHTS + "&format=waterml")).contains("<wml2:uom code=\"m\"");
        assertThat(text(HEIGHTS + "&from=03/04/2024")).contains("'from' must be like");
        assertThat(text("/stations/rivr/chart?channel=20")).contains("did you mean 'river'");
        assertThat(text("/stations/river/chart?channel=analogue9")).contains("no channel analogue9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void anAlarmIsPassedOnOnceAndAcknowledgedByCallingBack(String database) throws Exception {
        WebPeer hook = rig.own(new WebPeer(rig.port("hook"), posted -> new WebPeer.Answer(200, "text/plain", "")));
        TestStation river = new TestStation(rig, "river", now, FLOOD);
        rig.start(Postgres.setting(database) + RIVER + "alarm_sms = '555'\nalarm_url = 'http://127.0.0.1:{hook}/'\n"
                + ALARM_LINE);
        poll();
        AlarmCall call = river.ask(station -> station.nextCall(link -> true)).orElseThrow();

        assertThat(river.deliver(call, "alarms").isDone()).isTrue();
        assertThat(river.deliver(call, "alarms").isDone()).isTrue();
        river.ask(station -> {
            station.called(call, AlarmCall.Result.DELIVERED);
            return true;
        });
        assertThat(rig.api("/alarms")).hasSize(1);
        Loopback.eventually(() -> assertThat(rig.api("/messages").at("/0/text").asText())
                .matches("Alarm at river, .*: Hauteur d'eau reads \\d\\.\\d{3} m"));
        Loopback.eventually(() -> assertThat(hook.posts).hasSize(1));
        assertThat(hook.posts.get(0).json().at("/alarm/station").asText()).isEqualTo("river");
        assertThat(poll().path("open_alarms").asInt()).isOne();
        assertThat(river.ask(Station::alarms)).isNotEmpty();

        rig.api("POST", "/alarms/1/acknowledge", "");
        Loopback.eventually(() -> assertThat(rig.api("/alarms?open=true")).isEmpty());
        assertThat(river.ask(Station::alarms)).isEmpty();
    }

    @Test
    void aStationIsNotToldThatAnAlarmHasArrivedUnlessItIsStored() throws Exception {
        String url = Postgres.freshUrl();
        TestStation river = new TestStation(rig, "river", now, FLOOD);
        rig.start("database = '" + url + "'\n" + RIVER + "acknowledge = 'automatic'\n" + ALARM_LINE);
        AlarmCall call = river.ask(station -> station.nextCall(link -> true)).orElseThrow();

        // A poll that was cut off would keep the station for the length of its lease.
        Loopback.eventually(() -> {
            assertThat(rig.api("/stations/river").path("polled").isTextual()).isTrue();
            assertThat(rig.api("/stations/river").path("calling").asBoolean()).isFalse();
        });
        Postgres.setReachable(url, false);
        assertThat(river.deliver(call, "alarms").isDone()).isFalse();
        Postgres.setReachable(url, true);
        Loopback.eventually(
                () -> assertThat(river.deliver(call, "alarms").isDone()).isTrue());
        Loopback.eventually(() ->
                assertThat(rig.api("/alarms").at("/0/confirmed").isTextual()).isTrue());
    }

    @Test
    void theDefaultExchangePollsItsOwnStation() throws Exception {
        String defaults = Config.defaults();
        rig.start(defaults.substring(defaults.indexOf("[stations.demo]"), defaults.indexOf("[limits]")));
        Loopback.eventually(() ->
                assertThat(rig.api("/stations/demo/readings?channel=analogue0")).hasSizeGreaterThan(470));
    }

    @Test
    void aStationIsReadOverSipAndV22bis() throws Exception {
        rig.start(
                "[stations.river]\ndial = 'sip:2000@127.0.0.1:{sip}'\naddress = '10-123-456'\nprompt_ack = true\nhistory = '2h'");
        Loopback.eventually(
                () -> assertThat(rig.api("/stations/river").path("polled").isTextual())
                        .isTrue());
        assertThat(rig.api(HEIGHTS).size()).isBetween(7, 9);
    }

    @Test
    void aStationThatDoesNotAnswerIsTriedAgain() throws Exception {
        rig.start(RIVER + "retry = '100ms'\ntries = 20");
        Loopback.eventually(() ->
                assertThat(rig.api("/stations/river").path("problem").asText()).contains("refused"));
        new TestStation(rig, "river", now, Map.of());
        Loopback.eventually(
                () -> assertThat(rig.api("/stations/river").path("polled").isTextual())
                        .isTrue());
    }

    /** Has the station called, and returns it once a call that began afterwards has succeeded. */
    private JsonNode poll() throws Exception {
        Loopback.eventually(() -> {
            JsonNode station = rig.api("/stations/river");
            assertThat(station.path("calling").asBoolean()).isFalse();
            assertThat(Instant.parse(station.path("next_poll").asText())).isAfter(Instant.now());
        });
        JsonNode before = rig.api("/stations/river").path("polled");
        rig.api("POST", "/stations/river/poll", "");
        Loopback.eventually(
                () -> assertThat(rig.api("/stations/river").path("polled")).isNotEqualTo(before));
        return rig.api("/stations/river");
    }

    private String text(String path) throws Exception {
        return new String(rig.http("GET", "/api" + path, "").body(), UTF_8);
    }

    private static List<String> stored(TestStation river) {
        Message.ReadFile all = new Message.ReadFile(
                StationFile.ROLLING, Timestamps.FIRST, Timestamps.LAST, List.of(DemoStation.HEIGHT));
        return river.ask(station -> station
                .records(station.enter(WayIn.TERMINAL, "DEMO").orElseThrow(), all)
                .stream()
                .flatMap(record -> Reading.of(record, Gauge.of(station.parameters(), DemoStation.HEIGHT)).stream())
                .map(reading -> reading.time().toInstant(ZoneOffset.UTC) + " "
                        + reading.value().orElseThrow().doubleValue())
                .sorted()
                .toList());
    }
}
