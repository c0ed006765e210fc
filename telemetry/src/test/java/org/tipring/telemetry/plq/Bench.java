package org.tipring.telemetry.plq;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.central.Contact;
import org.tipring.telemetry.plq.link.DirectCall;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.record.RecordText;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Sample;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.telemetry.plq.station.Visitor;

/** A station with one river gauge, a central that it knows at each level, and calls between them. */
final class Bench {
    static final LocalDateTime START = LocalDateTime.of(2024, 3, 15, 0, 0);
    static final Reference HEIGHT = DemoStation.HEIGHT;
    static final Address READER = Address.parse("10-123-002");
    static final Contact OWNER = new Contact(DemoStation.CENTRAL, DemoStation.ADDRESS, LinkSettings.TELEPHONE);

    final Map<Reference, Sample> inputs = new HashMap<>();
    final Station station;
    LocalDateTime time = START;

    Bench(String... settings) {
        station = new Station(parameters(settings), (input, at) -> inputs.getOrDefault(input, Sample.NONE), START);
    }

    static Map<String, String> settings(String... pairs) {
        Map<String, String> settings = new HashMap<>();
        for (String pair : pairs) {
            settings.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return settings;
    }

    static Parameters parameters(String... more) {
        Map<String, String> all = settings(
                "address=10-123-456",
                "centrals.level4=10-123-001",
                "centrals.level2=10-123-002",
                "scan.seconds=60",
                "rolling.minutes=1",
                "analogue0.name=Height");
        all.putAll(settings(more));
        return Parameters.factory().with(all);
    }

    /** Makes one scan for each height, a minute apart. */
    Bench scan(double... heights) {
        for (double height : heights) {
            inputs.put(HEIGHT, new Sample.Measure(BigDecimal.valueOf(height)));
            tick();
        }
        return this;
    }

    void tick() {
        time = time.plusMinutes(1);
        // The scan at the start found no input.
        station.advance(time);
    }

    Bench begin() {
        station.advance(START);
        return this;
    }

    List<CentralEvent> call(CentralSession session) {
        return DirectCall.run(session, station.answer(DemoStation.LINK));
    }

    Ending set(Contact contact, String... pairs) {
        return ending(call(CentralSession.set(contact, settings(pairs))));
    }

    /** Returns a file in words, oldest first. */
    List<String> file(StationFile file) {
        return station
                .records(
                        new Visitor(WayIn.CENTRAL, 4),
                        new Message.ReadFile(file, Timestamps.FIRST, Timestamps.LAST, List.of()))
                .stream()
                .sorted(Comparator.comparing(FileRecord::time))
                .map(record -> record.time().toLocalTime() + " " + RecordText.of(record, station.parameters()))
                .toList();
    }

    static Ending ending(List<CentralEvent> events) {
        return ((CentralEvent.Ended) events.get(events.size() - 1)).ending();
    }

    static <T> List<T> all(List<CentralEvent> events, Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    static List<Reading> readings(List<CentralEvent> events) {
        return all(events, CentralEvent.Readings.class).stream()
                .flatMap(batch -> batch.readings().stream())
                .toList();
    }
}
