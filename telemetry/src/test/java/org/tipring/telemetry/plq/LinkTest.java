package org.tipring.telemetry.plq;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.central.Contact;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.telemetry.plq.message.Envelope;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.message.MessageReader;
import org.tipring.telemetry.plq.message.MessageScanner;
import org.tipring.telemetry.plq.message.MessageText;
import org.tipring.telemetry.plq.station.DemoStation;

class LinkTest {
    private static final Message.ReadFile ALL =
            new Message.ReadFile(StationFile.ROLLING, Timestamps.FIRST, Timestamps.LAST, List.of());

    @Test
    void aRequestIsAcknowledgedAfterHalfOfTacButAPollAtOnce() {
        PlqSession<Ending> station = started(new Bench());
        Step<Bytes, Ending> step = station.receive(down(new Message.ReadParameter(0x8082)), seconds(10));
        assertThat(step.output()).isEmpty();
        assertThat(kinds(station.wake(seconds(11)))).containsExactly("ack", "parameters");
        assertThat(kinds(station.receive(down(Message.Signal.POLL), seconds(12))))
                .containsExactly("ack", "poll-reply");
    }

    @Test
    void aGroupEndsAtItsCountOrAtTtAndIsResentWholeUntilTheRepeatsAreUsedUp() {
        for (String limit : List.of("link0.group=2", "link0.tt=5")) {
            PlqSession<Ending> station =
                    started(new Bench(limit, "link0.repeats=2").begin().scan(new double[200]));
            station.receive(down(ALL), seconds(0));
            assertThat(kinds(station.wake(seconds(1)))).containsExactly("ack", "rolling", "rolling");
            Step<Bytes, Ending> second = station.receive(down(Message.Signal.ACK), seconds(7));
            assertThat(station.receive(down(Message.Signal.NAK), seconds(13)).output())
                    .isEqualTo(second.output());
            assertThat(station.wake(seconds(19)).output()).isEmpty();
            assertThat(station.wake(seconds(20)).output()).isEqualTo(second.output());
            Step<Bytes, Ending> last = station.wake(seconds(27));
            assertThat(last.output()).isEmpty();
            assertThat(last.events()).extracting(Ending::cause).containsExactly(Ending.Cause.FAILED);
        }
    }

    @Test
    void damageGetsANakAndAnAbortNothing() {
        PlqSession<Ending> station = started(new Bench());
        station.receive(down(ALL).slice(0, 20), seconds(0));
        assertThat(kinds(station.wake(seconds(1)))).containsExactly("nak");
        Step<Bytes, Ending> step = station.receive(down(Message.Signal.ABORT), seconds(2));
        assertThat(step.output()).isEmpty();
        assertThat(step.events()).extracting(Ending::cause).containsExactly(Ending.Cause.ABORTED);
    }

    @Test
    void byRadioAPollNeedsNoAcknowledgementAndNoiseGetsNoNak() {
        Bench bench = new Bench("link0.poll-ack=no", "link0.modem=none");
        PlqSession<Ending> station = started(bench);
        assertThat(kinds(station.receive(down(Message.Signal.POLL), seconds(0))))
                .containsExactly("poll-reply");
        station.receive(Bytes.fromHex("0102030405060708"), seconds(1));
        assertThat(station.wake(seconds(9)).output()).isEmpty();
        assertThat(bench.station.latchedStatus()).isEqualTo(StationStatus.NORMAL);
    }

    @Test
    void anAlarmAbortsACallThatHasLastedFortyFiveSeconds() {
        Bench bench = new Bench(
                "threshold0.channel=analogue0", "alarm0.cause=threshold0", "alarm0.call1=phone 10-123-001 link0 1");
        PlqSession<Ending> station = started(bench);
        station.receive(down(Message.Signal.POLL).concat(down(Message.Signal.ACK)), seconds(0));
        bench.scan(1);
        assertThat(station.wake(seconds(45)).output()).isEmpty();
        assertThat(kinds(station.wake(seconds(46)))).containsExactly("abort");
    }

    @Test
    void everyFramingCarriesACallBetweenTwoNetworks() {
        Map.of(SerialFormat.SYNC, "link0.framing=sync", SerialFormat.BARE, "link0.crc=modem")
                .forEach((format, setting) -> {
                    Bench bench = new Bench(setting, "centrals.level3=0F-0AB-001")
                            .begin()
                            .scan(1, 2);
                    Contact contact = new Contact(
                            Address.parse("0F-0AB-001"),
                            DemoStation.ADDRESS,
                            LinkSettings.TELEPHONE.withFormat(format));
                    assertThat(Bench.readings(bench.call(CentralSession.collect(contact, Map.of()))))
                            .hasSize(2);
                });
    }

    @Test
    void aListenerFindsTheNextMessageAfterDamage() {
        Bytes poll = down(Message.Signal.POLL);
        MessageScanner scanner = new MessageScanner(SerialFormat.CODEWORDS);
        List<MessageReader.Result> results = new ArrayList<>(
                scanner.read(poll.concat(down(ALL).slice(0, 13)).concat(poll).concat(poll.slice(0, 3))));
        results.addAll(scanner.finish());
        assertThat(results)
                .extracting(result -> (result instanceof MessageReader.Intact ? 1 : -1)
                        * result.bytes().length())
                .containsExactly(8, -13, 8, -3);
    }

    private static PlqSession<Ending> started(Bench bench) {
        PlqSession<Ending> session = bench.station.answer(DemoStation.LINK);
        session.start(Duration.ZERO);
        return session;
    }

    private static Duration seconds(int count) {
        return Duration.ofSeconds(count);
    }

    private static Bytes down(Message message) {
        return new Envelope(DemoStation.CENTRAL, DemoStation.ADDRESS, message).toBytes(SerialFormat.CODEWORDS);
    }

    private static List<String> kinds(Step<Bytes, Ending> step) {
        return step.output().stream()
                .flatMap(bytes -> new MessageReader(SerialFormat.CODEWORDS).read(bytes).stream())
                .map(result -> MessageText.kind(
                        ((MessageReader.Intact) result).envelope().message()))
                .toList();
    }
}
