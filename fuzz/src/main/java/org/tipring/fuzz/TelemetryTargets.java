package org.tipring.fuzz;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.core.Protocol;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.air.Identity;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.call.CallParameters;
import org.tipring.telemetry.biis.call.CallStation;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.link.DataLink;
import org.tipring.telemetry.biis.link.LinkParameters;
import org.tipring.telemetry.plq.central.AlarmReceiver;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.central.Contact;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.telemetry.plq.parameter.ParameterRules;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.SettingsText;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;

/** PLQ 2000 and BIIS. The fuzzer gives six bytes a block, and the redundancy is added for it. */
final class TelemetryTargets {
    private static final int INFORMATION = 6;
    private static final LocalDateTime NOW = LocalDateTime.of(2027, 3, 15, 10, 30);
    private static final Parameters DEMONSTRATION = Parameters.factory().with(DemoStation.settings());
    private static final Contact CONTACT = new Contact(DemoStation.CENTRAL, DemoStation.ADDRESS, LinkSettings.PROMPT);

    private TelemetryTargets() {}

    static void addTo(Map<String, Target> targets) {
        targets.put("plq-station", TelemetryTargets::station);
        targets.put(
                "plq-central",
                MessageTargets.anyOf(
                        input -> hold(CentralSession.collect(CONTACT, Map.of(), NOW.minusHours(1)), input),
                        input -> hold(
                                new AlarmReceiver(DemoStation.CENTRAL, station -> true, LinkSettings.PROMPT), input),
                        input -> FileTargets.decode(withRedundancy(input), Optional.of("plq")),
                        FileRecord::readAll,
                        input -> {
                            Parameters read = Parameters.read(input);
                            SettingsText.show(read, setting -> true);
                            DEMONSTRATION.and(read).gauges();
                        }));
        targets.put(
                "plq-settings",
                input -> Target.refusing(() -> ParameterRules.check(DEMONSTRATION.with(
                        SettingsText.parse(input.toLatin1().lines().toList())))));
        targets.put(
                "biis",
                MessageTargets.anyOf(
                        input -> FileTargets.decode(withRedundancy(input), Optional.of("biis")),
                        input -> hear(
                                new DataLink(identity(), LinkParameters.SUGGESTED, any -> true, new Random(1)), input),
                        input -> hear(
                                new CallStation(
                                        identity(),
                                        CallParameters.SUGGESTED,
                                        any -> OperatingMode.GENERAL_ACK,
                                        new Random(1)),
                                input)));
    }

    /** Whatever parameters it has been talked into, it must go on scanning. */
    private static void station(Bytes input) {
        Station station = new Station(DEMONSTRATION, DemoStation.sensors(), NOW);
        hold(station.answer(DemoStation.LINK), input);
        station.advance(NOW.plusMinutes(16));
        station.pollFile();
    }

    private static <E> void hold(PlqSession<E> session, Bytes input) {
        Conversation.hold(session, input, TelemetryTargets::withRedundancy, (event, now) -> Optional.empty());
    }

    private static <O, E> void hear(Protocol<RadioEvent, O, E> machine, Bytes input) {
        Conversation.hold(machine, input, TelemetryTargets::onTheAir, (event, now) -> Optional.empty());
    }

    private static RadioEvent onTheAir(Bytes piece) {
        try {
            return new RadioEvent.Heard(Message.decode(codewords(piece)));
        } catch (MalformedException noMessage) {
            return new RadioEvent.Carrier(piece.length() % 2 == 1);
        }
    }

    private static Identity identity() {
        return Identity.of(new Address(16, 0x123, 0x456));
    }

    private static Bytes withRedundancy(Bytes information) {
        ByteWriter blocks = new ByteWriter();
        codewords(information).forEach(codeword -> blocks.bytes(codeword.toBytes()));
        return blocks.toBytes();
    }

    private static List<Codeword> codewords(Bytes information) {
        return IntStream.range(0, information.length() / INFORMATION)
                .mapToObj(block -> information.slice(block * INFORMATION, (block + 1) * INFORMATION))
                .map(bytes -> new Codeword(Long.parseLong(bytes.toHex(), 16)))
                .toList();
    }
}
