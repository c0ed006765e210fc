package org.tipring.telemetry.plq;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.central.AlarmReceiver;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.link.DirectCall;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.record.PollValues;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.station.AlarmCall;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Sample;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.telemetry.plq.station.Visitor;

class StationTest {
    private static final double[] RIVER = {100, 102, 104, 105, 106, 107, 120, 135, 150, 150, 150};
    private static final Reference INPUT = Reference.parse("input3");
    private static final Reference COUNTER = Reference.parse("counter0");
    private static final String CALLEE = "alarm0.call1=phone 10-123-001 link0 01";

    @Test
    void deadBandKeepsWhatLeavesTheBand() {
        Bench bench = new Bench("analogue0.rolling=dead-band", "analogue0.rolling-band=4")
                .begin()
                .scan(RIVER);
        assertThat(minutes(bench)).containsExactly(1, 4, 7, 8, 9);
    }

    @Test
    void slopeKeepsTheCornersAndItsLastPointWhenItStops() {
        Bench bench = new Bench("analogue0.rolling=slope", "analogue0.rolling-slope=4")
                .begin()
                .scan(RIVER);
        assertThat(minutes(bench)).containsExactly(1, 6, 9);
        bench.station.flush();
        assertThat(minutes(bench)).containsExactly(1, 6, 9, 11);
    }

    @Test
    void theLongestTimeForcesARecord() {
        Bench bench = new Bench(
                "analogue0.rolling=dead-band", "analogue0.rolling-band=4", "analogue0.rolling-band-minutes=4");
        assertThat(minutes(bench.begin().scan(new double[10]))).containsExactly(1, 5, 9);
    }

    @Test
    void signalsAreScaledDecodedAndFiltered() {
        Bench bench = new Bench(
                "analogue0.decimals=2",
                "analogue0.zero=-1",
                "analogue0.full=9",
                "analogue0.filter=yes",
                "encoder0.format=u16",
                "encoder0.full=65535",
                "encoder0.signal=gray",
                "encoder1.full=9999",
                "encoder1.signal=bcd");
        bench.inputs.put(Reference.parse("encoder0"), new Sample.Signal(0b1101));
        bench.inputs.put(Reference.parse("encoder1"), new Sample.Signal(0x1234));
        for (int percent : new int[] {90, 20, 40}) {
            bench.inputs.put(Bench.HEIGHT, new Sample.Signal(percent));
            bench.tick();
        }
        assertThat(values(bench)).containsExactly("2.00", "9", "1234");
    }

    @Test
    void aFaultIsLatchedUntilItHasGoneAndBeenPolled() {
        Bench bench = new Bench("layout.current=analogue0:last").begin();
        bench.inputs.put(Bench.HEIGHT, new Sample.Signal(200));
        bench.tick();
        PollValues during = poll(bench);
        assertThat(during.complete()).isFalse();
        assertThat(during.current().get(0).value()).isEmpty();
        bench.scan(5);
        assertThat(bench.station.liveStatus()).isEqualTo(StationStatus.NORMAL);
        assertThat(poll(bench).status().flags()).containsExactly(StationStatus.Flag.SENSOR_FAULT);
        assertThat(poll(bench).status()).isEqualTo(StationStatus.NORMAL);
        assertThat(bench.file(StationFile.ARCHIVE))
                .contains("00:01 analogue0: fault 1 begins", "00:02 analogue0: fault 1 ends");
    }

    @Test
    void mainsAndPresenceInputsReportALowLevel() {
        Bench bench = new Bench("input0.name=Mains", "input3.name=Float", "analogue0.presence=input3").begin();
        bench.inputs.put(Reference.MAINS, new Sample.Signal(0));
        bench.inputs.put(INPUT, new Sample.Signal(0));
        assertThat(bench.scan(5).station.liveStatus().toString()).isEqualTo("mains lost, sensor fault");
        assertThat(minutes(bench)).isEmpty();
    }

    @Test
    void aThresholdHasHysteresisAndDrivesAnOutputUnlessThatIsForced() {
        Bench bench = new Bench(
                        "threshold0.channel=analogue0",
                        "threshold0.limit=10",
                        "threshold0.hysteresis=2",
                        "output0.condition1=threshold0")
                .begin()
                .scan(9, 10, 8, 7);
        assertThat(bench.set(Bench.OWNER, "output0.force=on").isDone()).isTrue();
        assertThat(bench.file(StationFile.ARCHIVE).stream().filter(line -> line.matches("\\S+ (output|threshold).*")))
                .containsExactly(
                        "00:02 threshold0 = 10",
                        "00:02 output0 on",
                        "00:04 threshold0 = 7",
                        "00:04 output0 off",
                        "00:04 output0 on");
    }

    @Test
    void aRiseIsMeasuredOverItsWindow() {
        Bench bench = new Bench(
                        "threshold0.channel=analogue0",
                        "threshold0.kind=rise",
                        "threshold0.limit=10",
                        "threshold0.window-minutes=2")
                .begin()
                .scan(0, 4, 8, 12, 18, 19, 19);
        assertThat(bench.file(StationFile.ARCHIVE).stream().filter(line -> line.contains("threshold0")))
                .containsExactly("00:05 threshold0 = 18", "00:06 threshold0 = 19");
    }

    @Test
    void aBounceIsIgnoredAndATimedOutputEnds() {
        Bench bench = new Bench("input3.debounce-high=5", "output0.condition1=input3 for 20").begin();
        Reference output = Reference.parse("output0");
        bench.station.contact(INPUT, false, at(0));
        bench.station.contact(INPUT, true, at(1000));
        bench.station.contact(INPUT, false, at(1400));
        assertThat(bench.station.states()).containsEntry(INPUT, false);
        bench.station.contact(INPUT, true, at(2000));
        bench.station.advance(at(2500));
        assertThat(bench.station.states()).containsEntry(INPUT, true).containsEntry(output, true);
        bench.station.advance(at(4500));
        assertThat(bench.station.states()).containsEntry(output, false);
    }

    @Test
    void aCounterFollowsItsMasterAndIsResetAfterTheScan() {
        Bench bench = new Bench(
                        "counter0.decimals=1",
                        "counter0.increment=0.2",
                        "counter1.master=counter0",
                        "counter1.reset-from=clock",
                        "counter1.reset-minutes=2")
                .begin();
        bench.inputs.put(COUNTER, new Sample.Measure(new BigDecimal("0.5")));
        assertThat(values(bench.scan(0, 0))).containsExactly("0", "1.0", "5");
        assertThat(bench.set(Bench.OWNER, "counter1.count=7").cause()).isEqualTo(Ending.Cause.REFUSED);
        assertThat(bench.set(Bench.OWNER, "counter0.count=10").isDone()).isTrue();
        assertThat(values(bench.scan(0))).containsExactly("0", "1.4", "2");
        assertThat(values(bench.scan(0))).containsExactly("0", "10.6", "5");
    }

    @Test
    void maintenanceStopsStorageAndEndsWithALocalVisit() {
        Bench bench = new Bench("terminal.level3=AB").begin().scan(1);
        Visitor visitor = bench.station.enter(WayIn.TERMINAL, "ab").orElseThrow();
        bench.station.write(visitor, bench.station.parameters().assignments(Map.of("analogue0.maintenance", "yes")));
        assertThat(values(bench.scan(2))).containsExactly("2");
        bench.station.leave(visitor);
        assertThat(minutes(bench.scan(3))).containsExactly(1, 3);
    }

    @Test
    void thePollFileIsLaidOutAsInTheSpecificationsExample() {
        Bench bench = new Bench(
                "analogue1.name=Second",
                "poll.minutes=15",
                "layout.current=analogue0:last,analogue1:last",
                "layout.periods=4",
                "layout.past=analogue0:mean,analogue1:mean",
                "layout.earlier=analogue0:mean@8,analogue1:mean@8,analogue0:mean@10,analogue1:mean@10");
        Parameters parameters = bench.station.parameters();
        assertThat(parameters.value(0x8062)).isEqualTo(Bytes.fromHex("0002 2012 2112"));
        assertThat(parameters.value(0x8063)).isEqualTo(Bytes.fromHex("0004 0002 2082 2182"));
        assertThat(parameters.value(0x8064)).isEqualTo(Bytes.fromHex("0004 2082 0008 2182 0008 2082 000A 2182 000A"));
        assertThat(parameters.value(0x96A0)).isEqualTo(Bytes.fromHex("4028"));
        bench.begin().scan(IntStream.rangeClosed(1, 185).asDoubleStream().toArray());
        assertThat(bench.station.pollFile().data().length()).isEqualTo(28);
        assertThat(poll(bench).past().stream().filter(reading -> reading.value().isPresent()))
                .extracting(reading ->
                        reading.time().toLocalTime() + " " + reading.value().orElseThrow())
                .containsExactly("03:00 173", "02:45 158", "02:30 143", "02:15 128", "01:00 53", "00:30 23");
    }

    @Test
    void periodsOfAnOldLayoutAreNotRead() {
        Bench bench = new Bench("poll.minutes=1", "layout.periods=9", "layout.past=analogue0:last")
                .begin()
                .scan(1, 2, 3);
        bench.set(Bench.OWNER, "layout.past=analogue0:max:4");
        assertThat(poll(bench.scan(4)).past())
                .extracting(Reading::value)
                .containsExactly(Optional.of(BigDecimal.valueOf(4)));
    }

    @Test
    void anAlarmIsRepeatedUntilDeliveredAndStaysUntilAcknowledged() {
        Bench bench = new Bench(
                        "threshold0.channel=analogue0",
                        "threshold0.limit=-5",
                        "alarm0.cause=threshold0",
                        CALLEE,
                        "alarm0.retry-minutes=4")
                .begin()
                .scan(-3);
        Station station = bench.station;
        station.called(station.nextCall(link -> true).orElseThrow(), AlarmCall.Result.BUSY);
        bench.call(CentralSession.acknowledge(Bench.OWNER));
        assertThat(bench.scan(0, 0, 0).station.nextCall(link -> true)).isEmpty();
        AlarmCall call = bench.scan(0).station.nextCall(link -> true).orElseThrow();

        List<CentralEvent> events = DirectCall.run(
                new AlarmReceiver(DemoStation.CENTRAL, any -> true, LinkSettings.TELEPHONE), station.call(call));
        assertThat(Bench.all(events, CentralEvent.AlarmRaised.class)
                        .get(0)
                        .value(station.parameters().gauges().get(0)))
                .contains(BigDecimal.valueOf(-3));
        station.called(call, AlarmCall.Result.DELIVERED);
        assertThat(bench.set(Bench.OWNER, "alarm0.cause=none").cause()).isEqualTo(Ending.Cause.REFUSED);
        assertThat(station.liveStatus().has(StationStatus.Flag.OTHER_EVENT)).isTrue();
        bench.call(CentralSession.acknowledge(Bench.OWNER));
        assertThat(station.liveStatus()).isEqualTo(StationStatus.NORMAL);
        assertThat(bench.file(StationFile.ARCHIVE))
                .contains(
                        "00:01 alarm0: call to phone 10-123-001 link0 01: busy",
                        "00:05 alarms acknowledged by the central");
    }

    @Test
    void anAlarmOnTheStatusDoesNotRaiseItself() {
        Bench bench = new Bench("alarm0.on-status=yes", CALLEE, "input2.name=Door").begin();
        bench.station.acknowledgeAlarms(WayIn.TERMINAL);
        poll(bench);
        bench.inputs.put(Reference.INTRUSION, new Sample.Signal(0));
        bench.scan(1, 1, 1);
        assertThat(bench.station
                                .nextCall(link -> true)
                                .orElseThrow()
                                .message()
                                .value()
                                .get(3)
                        & 0x20)
                .isEqualTo(0x20);
        assertThat(bench.file(StationFile.ARCHIVE).stream()
                        .filter(line -> line.contains("raised") && !line.startsWith("00:00")))
                .containsExactly("00:01 alarm0 raised");
    }

    @Test
    void settingTheClockMovesTheRecordsAndNotTheScans() {
        Bench bench = new Bench().begin().scan(1);
        bench.set(Bench.OWNER, "clock=2024-03-15T12:00");
        assertThat(bench.scan(2).file(StationFile.ROLLING)).contains("00:01 analogue0 = 1", "12:01 analogue0 = 2");
    }

    private static LocalDateTime at(int millis) {
        return Bench.START.plus(Duration.ofMillis(millis));
    }

    private static PollValues poll(Bench bench) {
        return Bench.all(bench.call(CentralSession.poll(Bench.OWNER)), CentralEvent.Polled.class)
                .get(0)
                .values();
    }

    private static List<String> values(Bench bench) {
        return bench.station.values().stream()
                .map(value -> value.value().orElseThrow().toPlainString())
                .toList();
    }

    private static List<Integer> minutes(Bench bench) {
        return bench.file(StationFile.ROLLING).stream()
                .filter(line -> line.contains("analogue0 = "))
                .map(line -> Integer.parseInt(line.substring(3, 5)))
                .toList();
    }
}
