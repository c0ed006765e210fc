package org.tipring.interop.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.cli.Run;
import org.tipring.exchange.Config;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.RigTest;
import org.tipring.exchange.TestStation;
import org.tipring.exchange.gauge.StationFolder;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.parameter.ParameterTable;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.SettingsText;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;

/**
 * What users have stored with a release: a configuration, a database and a station's folder. Each sample is made once,
 * with {@code -Drecord -Dsample=NAME}, and is never changed.
 */
class StoredDataTest extends RigTest {
    private static final List<String> LISTS =
            List.of("/calls", "/entries", "/messages", "/alarms", "/stations/river/readings");
    private static final LocalDateTime STOPPED = LocalDateTime.of(2026, 3, 15, 10, 30);
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Nothing expires, and nothing is called. */
    private static final String SETTINGS = """
            [log]
            keep = '36500d'
            [sms]
            keep = '36500d'
            validity = '36500d'
            [routes]
            '7*' = 'away'
            [applications.away]
            password = 'unused'
            [numbers.3615]
            service = 'minitel'
            [numbers.2001]
            service = 'plq-alarms'
            prompt_ack = true
            [ports.minitel]
            listen = {minitel}
            number = '3615'
            [ports.alarms]
            listen = {alarms}
            number = '2001'
            [stations.river]
            dial = 'tcp://127.0.0.1:{river}'
            address = '10-123-456'
            prompt_ack = true
            every = 'never'
            history = '3h'
            """;

    static List<Path> samples() throws IOException {
        try (Stream<Path> folders = Files.list(Ledger.FOLDER.resolve("stored"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itsConfigurationAndDatabaseGiveWhatTheyGave(Path sample) throws Exception {
        Files.copy(
                sample.resolve("tipring.db"),
                Files.createDirectories(rig.data()).resolve("tipring.db"));
        rig.start(Files.readString(sample.resolve("settings.txt")));
        JsonNode answers = JSON.readTree(sample.resolve("answers.json").toFile());

        assertThat(answers).isNotEmpty().allSatisfy(list -> assertThat(list).isNotEmpty());
        for (Map.Entry<String, JsonNode> answer : answers.properties()) {
            keeps(answer.getKey(), answer.getValue(), rig.api(answer.getKey()));
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itsStationHasItsParametersAndRecords(Path sample) throws Exception {
        Path copy = Files.createDirectory(folder.resolve("station"));
        try (Stream<Path> files = Files.list(sample.resolve("station"))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        try (StationFolder memory = new StationFolder(copy)) {
            Station station = Station.resume(Parameters.factory(), DemoStation.sensors(), memory, STOPPED);
            assertThat(contents(station, memory)).containsAll(Files.readAllLines(sample.resolve("station.txt")));
        }
    }

    @Test
    void theSampleConfigurationsAreStillTaken() throws IOException {
        try (Stream<Path> files = Files.list(Ledger.FOLDER.resolve("configurations"))) {
            assertThat(files.toList()).isNotEmpty().allSatisfy(file -> Config.read(file));
        }
    }

    @Test
    void aSampleCanBeMade() throws Exception {
        Path sample = Files.createDirectories(
                Boolean.getBoolean("record") && System.getProperty("sample") != null
                        ? Ledger.FOLDER.resolve("stored").resolve(System.getProperty("sample"))
                        : folder.resolve("sample"));
        useTheExchange();
        ObjectNode answers = JSON.createObjectNode();
        for (String list : LISTS) {
            assertThat(answers.set(list, rig.api(list)).get(list)).isNotEmpty();
        }
        rig.stop();
        Files.copy(rig.data().resolve("tipring.db"), sample.resolve("tipring.db"));
        Files.writeString(sample.resolve("settings.txt"), SETTINGS);
        Files.writeString(sample.resolve("answers.json"), answers + "\n");
        try (StationFolder memory = new StationFolder(sample.resolve("station"))) {
            Station station = Station.resume(
                    Parameters.factory().with(DemoStation.settings()),
                    DemoStation.sensors(),
                    memory,
                    STOPPED.minusHours(1));
            station.advance(STOPPED);
            Files.write(sample.resolve("station.txt"), contents(station, memory));
        }
    }

    private void useTheExchange() throws Exception {
        TestStation river = new TestStation(
                rig,
                "river",
                LocalDateTime.now(ZoneOffset.UTC),
                Map.of(
                        "threshold0.limit",
                        "0.1",
                        "alarm0.cause",
                        "threshold0",
                        "alarm0.call1",
                        "phone 10-123-001 link0 2001"));
        rig.start(SETTINGS).api("POST", "/messages", "{'to': '700', 'from': 'Lock', 'text': 'Queued: 你好'}");
        rig.api("POST", "/messages", "{'to': '555', 'text': 'For the inbox'}");
        Run.tipring(
                        "dial",
                        "127.0.0.1:" + rig.port("minitel"),
                        "--do",
                        "wait TIPRING",
                        "--do",
                        "send 2",
                        "--do",
                        "wait your name",
                        "--do",
                        "send A visitor",
                        "--do",
                        "wait Thank you")
                .succeeded();
        river.deliver(river.ask(station -> station.nextCall(link -> true)).orElseThrow(), "alarms");
        Loopback.eventually(() -> {
            assertThat(rig.api("/stations/river").path("polled").isTextual()).isTrue();
            assertThat(rig.api("/calls"))
                    .hasSize(3)
                    .allMatch(call -> call.path("ended").isTextual());
        });
    }

    private static List<String> contents(Station station, StationFolder memory) {
        return Stream.concat(
                        SettingsText.show(station.parameters(), setting -> setting.id() != ParameterTable.CLOCK)
                                .stream(),
                        Stream.of(StationFile.values())
                                .flatMap(file -> memory.records(file).stream()
                                        .map(record ->
                                                file + " " + record.toBytes().toHex())))
                .toList();
    }

    /** An object may have gained keys. */
    private static void keeps(String path, JsonNode before, JsonNode now) {
        if (before.isObject()) {
            before.forEachEntry((key, value) -> keeps(path + "." + key, value, now.path(key)));
        } else if (before.isArray()) {
            assertThat(now).as(path).hasSameSizeAs(before);
            IntStream.range(0, before.size())
                    .forEach(index -> keeps(path + "[" + index + "]", before.get(index), now.get(index)));
        } else {
            assertThat(now.toString()).as(path).isEqualTo(before.toString());
        }
    }
}
