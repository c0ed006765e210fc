package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.cli.PlqStationProcess;
import org.tipring.cli.Run;
import org.tipring.core.Bytes;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.gauge.SeriesSensors;
import org.tipring.formats.series.Observation;
import org.tipring.formats.series.SeriesFile;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.central.Contact;
import org.tipring.telemetry.plq.link.DirectCall;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.record.RebuiltSeries;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;

/** Nothing else speaks PLQ 2000, so these have real floods and a real serial device, but only our own two ends. */
class PlqPeersTest {
    private static final BigDecimal LIMIT = BigDecimal.TEN;

    static List<String> floods() throws IOException {
        return Files.readAllLines(Peers.corpus("plq2000/expected.tsv")).stream()
                .skip(1)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("floods")
    void aFloodIsRebuiltWithinTheLimitFromTheExpectedNumberOfRecords(String line) throws IOException {
        String[] expected = line.split("\t", -1);
        Bytes file = Bytes.copyOf(Files.readAllBytes(Peers.corpus("plq2000/" + expected[0])));
        List<Observation> rows = SeriesFile.read(file, SeriesFile.Hints.NONE).observations();
        check(rows, "dead-band", Integer.parseInt(expected[9]));
        // The expected count has no closing record.
        check(rows, "slope", Integer.parseInt(expected[10]) + 1);
    }

    @Test
    void aStationIsPolledOverASerialRadioPort(@TempDir Path folder) throws Exception {
        try (Daemon cable = new Daemon(folder, "socat pty,raw,echo=0,link=one pty,raw,echo=0,link=other")) {
            Loopback.eventually(
                    () -> assertThat(folder.resolve("other")).as(cable.output()).exists());
            try (PlqStationProcess station = new PlqStationProcess(
                    folder,
                    "--serial",
                    folder.resolve("one"),
                    "--no-dcd",
                    "--set",
                    "link0.modem=none",
                    "--set",
                    "link0.speed=38400",
                    "--set",
                    "link0.poll-ack=no",
                    "--set",
                    "link0.parity=none")) {
                Run run = Run.tipring(
                        "plq",
                        "poll",
                        "serial:" + folder.resolve("other"),
                        Run.words("--via radio --no-dcd --no-poll-ack --baud 38400 --parity none --ack prompt"));
                assertThat(run.out()).as(run.err() + station.output()).contains("Hauteur d'eau");
            }
        }
    }

    private static void check(List<Observation> rows, String storage, int records) {
        Parameters parameters = Parameters.factory()
                .with(Map.of(
                        "address", DemoStation.ADDRESS.toString(),
                        "centrals.level2", DemoStation.CENTRAL.toString(),
                        "scan.seconds", "60",
                        "analogue0.archive", "none",
                        "analogue0.rolling", storage,
                        "analogue0.rolling-band", LIMIT.toString(),
                        "analogue0.rolling-slope", LIMIT.toString()));
        Station station =
                new Station(parameters, new SeriesSensors(Map.of(DemoStation.HEIGHT, rows), false), time(rows.get(0)));
        station.advance(time(rows.get(rows.size() - 1)).plusMinutes(1));
        station.flush();
        Contact contact = new Contact(DemoStation.CENTRAL, DemoStation.ADDRESS, LinkSettings.TELEPHONE);
        List<Reading> readings =
                DirectCall.run(CentralSession.collect(contact, Map.of()), station.answer(DemoStation.LINK)).stream()
                        .flatMap(event -> event instanceof CentralEvent.Readings batch
                                ? batch.readings().stream()
                                : Stream.empty())
                        .toList();
        assertThat(readings.size()).as(storage).isEqualTo(records);
        RebuiltSeries rebuilt =
                new RebuiltSeries(readings, parameters.gauges().get(0).rolling());
        for (Observation row : rows) {
            assertThat(rebuilt.at(time(row)).orElseThrow().subtract(row.value()).abs())
                    .isLessThanOrEqualTo(LIMIT);
        }
    }

    private static LocalDateTime time(Observation row) {
        return LocalDateTime.ofInstant(row.time(), ZoneOffset.UTC);
    }
}
