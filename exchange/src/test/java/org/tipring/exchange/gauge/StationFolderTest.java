package org.tipring.exchange.gauge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.ValueFormat;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Sample;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.telemetry.plq.station.Visitor;

class StationFolderTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 15, 0, 0);

    @TempDir
    Path folder;

    @Test
    void countersAlarmsLocksAndTheClockSurviveARestart() throws Exception {
        Map<String, String> settings = DemoStation.settings();
        settings.putAll(
                Map.of("minitel.lock-out", "yes", "alarm0.on-status", "yes", "alarm0.call1", "radio 10-123-001 link0"));
        LocalDateTime later = START.plusDays(4);
        List<Reading> values;
        try (StationFolder memory = new StationFolder(folder)) {
            Station station = Station.resume(Parameters.factory().with(settings), DemoStation.sensors(), memory, START);
            station.write(
                    new Visitor(WayIn.PANEL, 4), station.parameters().assignments(Map.of("clock", "2024-03-15T01:00")));
            List.of("A", "B", "C").forEach(code -> station.enter(WayIn.MINITEL, code));
            station.advance(later);
            values = station.values();
        }
        try (StationFolder memory = new StationFolder(folder)) {
            Station station = Station.resume(Parameters.factory(), (input, time) -> Sample.NONE, memory, later);
            station.advance(later);
            assertThat(memory.wasInterrupted()).isFalse();
            assertThat(station.now()).isEqualTo(later.plusHours(1));
            assertThat(station.values().get(1)).isEqualTo(values.get(1));
            assertThat(station.values().get(1).value().orElseThrow()).isPositive();
            assertThat(station.isLockedOut(WayIn.MINITEL)).isTrue();
            assertThat(station.nextCall(link -> true)).isPresent();
        }
    }

    @Test
    void aFileCutOrDamagedAnywhereLosesOnlyThatRecord() throws IOException {
        List<FileRecord> records =
                IntStream.range(0, 3).mapToObj(StationFolderTest::record).toList();
        try (StationFolder memory = new StationFolder(folder)) {
            records.forEach(record -> memory.append(StationFile.ROLLING, record));
        }
        Path file = folder.resolve("rolling");
        byte[] whole = Files.readAllBytes(file);
        for (int back = 1; back <= 16; back++) {
            Files.write(file, Arrays.copyOf(whole, whole.length - back));
            assertThat(reopened()).isEqualTo(records.subList(0, 2));
            byte[] damaged = whole.clone();
            damaged[whole.length - 16 - back] ^= 1;
            Files.write(file, damaged);
            assertThat(reopened()).containsExactly(records.get(0), records.get(2));
        }
    }

    @Test
    void aFileStopsGrowing() throws IOException {
        try (StationFolder memory = new StationFolder(folder)) {
            IntStream.range(0, 40_000).forEach(minute -> memory.append(StationFile.ROLLING, record(minute)));
            assertThat(memory.records(StationFile.ROLLING))
                    .hasSizeBetween(18_000, 36_000)
                    .endsWith(record(39_999));
        }
    }

    private List<FileRecord> reopened() throws IOException {
        try (StationFolder memory = new StationFolder(folder)) {
            return memory.records(StationFile.ROLLING);
        }
    }

    private static FileRecord record(int minute) {
        return FileRecord.measurement(DemoStation.HEIGHT, START.plusMinutes(minute), ValueFormat.U16, minute);
    }
}
