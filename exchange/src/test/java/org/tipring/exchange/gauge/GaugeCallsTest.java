package org.tipring.exchange.gauge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.RoundingMode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Rig;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.central.AlarmReceiver;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.central.Contact;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Callee;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Sample;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.telemetry.plq.station.Visitor;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Release;
import org.tipring.transport.access.Networks;
import org.tipring.transport.socket.Port;
import org.tipring.transport.socket.Remote;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.terminal.FunctionKey;

class GaugeCallsTest {
    private static final String PLAN = """
            [numbers.2000]
            service = 'gauge'
            set = ['minitel.level4=CHEF']
            [ports.gauge]
            listen = {gauge}
            number = '2000'
            """;
    private static final Contact CONTACT = new Contact(DemoStation.CENTRAL, DemoStation.ADDRESS, LinkSettings.PROMPT);
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private Rig rig;

    @BeforeEach
    void open(@TempDir Path folder) {
        rig = new Rig(folder);
    }

    @AfterEach
    void close() throws IOException {
        rig.close();
    }

    @Test
    void readingsComeOverSipAndTheSoftModem() throws Exception {
        rig.start(PLAN);
        LocalDateTime since = LocalDateTime.now(ZoneOffset.UTC).minusHours(3);
        List<CentralEvent> events =
                run(PlqCall.data(rig.call("2000", Caller.of("555"))), CentralSession.collect(CONTACT, Map.of(), since));
        assertThat(events).last().isEqualTo(new CentralEvent.Ended(Ending.Cause.DONE.because("done")));
        List<Reading> heights = all(events, CentralEvent.Readings.class).stream()
                .filter(batch -> batch.gauge().reference().equals(DemoStation.HEIGHT))
                .flatMap(batch -> batch.readings().stream())
                .toList();
        assertThat(heights).hasSizeBetween(12, 13).allSatisfy(reading -> {
            Sample.Measure truth = (Sample.Measure) DemoStation.sensors().read(DemoStation.HEIGHT, reading.time());
            assertThat(reading.value()).contains(truth.value().setScale(3, RoundingMode.HALF_UP));
        });
    }

    @Test
    void aMinitelOnTheSameNumberGetsPages() throws Exception {
        rig.start(PLAN);
        Rig.see(Rig.terminal(Service.MINITEL, rig.call("2000", Caller.of("555"))), "Tiprine", "Z000000101");
    }

    @Test
    void aMinitelReadsAndSetsWhatACentralThenSees() throws Exception {
        rig.start(PLAN);
        Terminal minitel = rig.dial(Service.MINITEL, "tcp", "gauge");
        Rig.see(minitel, "Code d'accès");
        send(minitel, "chef", "niveau 4");
        send(minitel, "1", "Hauteur d'eau : ");
        send(minitel, "*glissant/analogue0", "Jusqu'au");
        send(minitel, "", "Hauteur d'eau");
        send(minitel, "*analogue0.rolling", "pente, bande-morte");
        send(minitel, "souvent", "Refusé");
        send(minitel, "PENTE", "Modification enregistrée");
        List<CentralEvent> events = run(tcp(rig.port("gauge")), CentralSession.describe(CONTACT));
        assertThat(all(events, CentralEvent.Described.class)
                        .get(0)
                        .gauges()
                        .get(0)
                        .rolling())
                .isEqualTo(Gauge.Storage.SLOPE);
    }

    @Test
    void aFullArchiveComesOverTcp() throws Exception {
        Map<String, String> settings = DemoStation.settings();
        settings.put("archive.minutes", "1");
        LocalDateTime start = LocalDateTime.of(2024, 1, 1, 0, 0);
        Station station = new Station(Parameters.factory().with(settings), DemoStation.sensors(), start);
        StationHost host = new StationHost(station, () -> start.plusDays(46));
        Port port = rig.own(
                Port.tcp(rig.network(), ANY_PORT, Networks.LOOPBACK, call -> host.answer(call, DemoStation.LINK)));
        Message.ReadFile everything =
                new Message.ReadFile(StationFile.ARCHIVE, Timestamps.FIRST, Timestamps.LAST, List.of());
        host.with(Station::now);

        List<CentralEvent> events = run(tcp(port.address().getPort()), CentralSession.read(CONTACT, now -> everything));
        List<FileRecord> records =
                all(events, CentralEvent.Records.class).get(0).records();
        assertThat(records).hasSize(130_002);
        List<FileRecord> kept =
                new ArrayList<>(host.with(own -> own.records(new Visitor(WayIn.CENTRAL, 3), everything)));
        kept.sort(Comparator.comparing(FileRecord::time));
        assertThat(records.equals(kept)).isTrue();
    }

    @Test
    void anAlarmGoesToTheSecondNumberWhenTheFirstIsDeadAndIsAcknowledgedByCallingBack() throws Exception {
        List<CentralEvent> heard = new CopyOnWriteArrayList<>();
        Port central = rig.own(Port.tcp(
                rig.network(),
                ANY_PORT,
                Networks.LOOPBACK,
                call -> PlqCall.run(
                        call, new AlarmReceiver(DemoStation.CENTRAL, any -> true, LinkSettings.PROMPT), heard::add)));
        Port dead =
                rig.own(Port.tcp(rig.network(), ANY_PORT, Networks.LOOPBACK, call -> call.hangUp(Release.BY_FAR_END)));
        Map<String, String> settings = DemoStation.settings();
        settings.put("threshold0.limit", "0.5");
        settings.put("alarm0.cause", "threshold0");
        settings.put("alarm0.call1", "phone 10-123-001 link0 " + dead.address().getPort());
        settings.put(
                "alarm0.call2", "phone 10-123-001 link0 " + central.address().getPort());
        LocalDateTime now = LocalDateTime.of(2024, 1, 1, 0, 0);
        StationHost host = new StationHost(
                new Station(Parameters.factory().with(settings), DemoStation.sensors(), now), () -> now);
        StationHost.Dialling dialling = new StationHost.Dialling() {
            @Override
            public boolean isFree(Reference link) {
                return true;
            }

            @Override
            public DataCall call(Callee callee) {
                return tcp(Integer.parseInt(callee.number()));
            }
        };
        Loopback.eventually(() -> {
            host.tick(dialling);
            assertThat(host.with(Station::alarms).values()).containsExactly(true);
        });
        assertThat(all(heard, CentralEvent.AlarmRaised.class))
                .extracting(CentralEvent.AlarmRaised::channel)
                .containsExactly(Optional.of(DemoStation.HEIGHT));

        Port station = rig.own(
                Port.tcp(rig.network(), ANY_PORT, Networks.LOOPBACK, call -> host.answer(call, DemoStation.LINK)));
        run(tcp(station.address().getPort()), CentralSession.acknowledge(CONTACT));
        Loopback.eventually(() -> assertThat(host.with(Station::alarms)).isEmpty());
    }

    private DataCall tcp(int port) {
        return Remote.parse("tcp://127.0.0.1:" + port).call(rig.network().nextLoop(), Framing.RAW);
    }

    private static void send(Terminal minitel, String typed, String expected) throws Exception {
        minitel.type(typed);
        minitel.press(FunctionKey.ENVOI);
        Rig.see(minitel, expected);
    }

    private static List<CentralEvent> run(DataCall call, CentralSession session) throws Exception {
        List<CentralEvent> events = new ArrayList<>();
        CompletableFuture<List<CentralEvent>> ended = new CompletableFuture<>();
        call.execute(() -> {
            PlqCall.run(call, session, events::add);
            call.onEnd(why -> ended.complete(events));
        });
        return ended.get(2, TimeUnit.MINUTES);
    }

    private static <T> List<T> all(List<CentralEvent> events, Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
