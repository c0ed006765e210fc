package org.tipring.transport.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.modem.CharacterFormat;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;

class AttachmentsTest {
    private final List<Attachment.Event> events = new ArrayList<>();
    private final StringBuilder written = new StringBuilder();
    private Attachment attachment = new HayesModem(List.of("ATB0"));
    private Duration now = Duration.ZERO;
    private Optional<Duration> deadline = Optional.empty();

    private String obey(Step<Attachment.Output, Attachment.Event> step) {
        written.setLength(0);
        step.output()
                .forEach(output -> written.append(
                        output instanceof Attachment.Output.Write write
                                ? Bytes.of(write.bytes().stream()
                                                .map(word -> word & 0x7F)
                                                .toArray())
                                        .toLatin1()
                                : output instanceof Attachment.Output.Speed speed
                                        ? "<" + speed.baud() + ">"
                                        : ((Attachment.Output.TerminalReady) output).on() ? "<DTR on>" : "<DTR off>"));
        step.events().stream()
                .filter(event -> !event.equals(new Attachment.Event.Data(Bytes.EMPTY)))
                .forEach(events::add);
        deadline = step.deadline();
        return written.toString();
    }

    private String hear(String text) {
        return obey(attachment.receive(Bytes.ofLatin1(text), now));
    }

    private String timeOut() {
        now = deadline.orElseThrow();
        return obey(attachment.wake(now));
    }

    private void setUp() {
        assertThat(obey(attachment.start(now))
                        + hear("ATZ\r\r\nOK\r\n")
                        + hear("\r\nOK\r\n")
                        + hear("\r\nERROR\r\n")
                        + hear("\r\nOK\r\n")
                        + hear("\r\nOK\r\n"))
                .isEqualTo("ATZ\rATE0V1S0=0\rAT+VCID=1\rAT#CID=1\rATB0\r");
    }

    @Test
    void aModemReportsTheCallerAnswersAndSeesTheCarrierGo() {
        setUp();
        hear("\r\nRING\r\n\r\nDATE = 0511\r\nTIME = 1852\r\nNMBR = 5550123\r\nNAME = FRONT DESK\r\n");
        timeOut();
        assertThat(obey(attachment.open("", now))).isEqualTo("ATA\r");
        hear("\r\nCONNECT 1200\r\nab");
        assertThat(hear("c\r\nNO CARRIER\r\n")).isEqualTo("ATZ\r");
        assertThat(events)
                .containsExactly(
                        new Attachment.Event.Offered(new Caller("5550123", "FRONT DESK", false)),
                        new Attachment.Event.Connected(),
                        new Attachment.Event.Data(Bytes.ofLatin1("ab")),
                        new Attachment.Event.Data(Bytes.ofLatin1("c")),
                        new Attachment.Event.Released(Release.BY_FAR_END));
    }

    @Test
    void aCallThatIsNotTakenIsOfferedOnce() {
        setUp();
        hear("RING\r\nRING\r\n");
        obey(attachment.close(now));
        hear("RING\r\nRING\r\nRING\r\n");
        timeOut();
        hear("NMBR = P\r\nRING\r\n");
        assertThat(events)
                .containsExactly(
                        new Attachment.Event.Offered(Caller.UNKNOWN), new Attachment.Event.Offered(Caller.WITHHELD));
    }

    @Test
    void aModemDialsOnlyDigitsAndHangsUpByTheEscape() {
        setUp();
        assertThat(obey(attachment.open("01 23\r&F;", now))).isEqualTo("ATDT0123\r");
        hear("CONNECT\r\n");
        assertThat(obey(attachment.close(now)) + timeOut() + timeOut()).isEqualTo("+++ATH\r");
    }

    @Test
    void aSilentModemIsReportedAndTriedAgain() {
        obey(attachment.start(now));
        timeOut();
        assertThat(events).containsExactly(new Attachment.Event.Trouble("the modem does not answer ATZ"));
        assertThat(timeOut()).isEqualTo("ATZ\r");
    }

    @Test
    void aMinitelIsFoundAtItsSpeedAndItsEchoTurnedOff() {
        attachment = new DinSocket(0);
        assertThat(obey(attachment.start(now))).startsWith("<1200>").endsWith("\0339t");
        assertThat(timeOut()).startsWith("<4800>");
        assertThat(hear("\033:") + hear("uv")).isEqualTo("\033;`ZQ");
        assertThat(events).containsExactly(new Attachment.Event.Offered(Caller.UNKNOWN));
        obey(attachment.close(now));
        assertThat(deadline).isEmpty();
        assertThat(hear("A")).startsWith("<4800>");
    }

    private void setUpV25bis() {
        attachment = new V25bisModem(CharacterFormat.EIGHT_N_1);
        assertThat(obey(attachment.start(now)) + timeOut()).isEmpty();
    }

    @Test
    void aV25bisModemDialsWithEvenParityAndHangsUpByDtr() {
        setUpV25bis();
        assertThat(attachment.open("0,1 2\r;", now).output())
                .containsExactly(new Attachment.Output.Write(Bytes.fromHex("C3D24E303CB1B28D0A")));
        obey(attachment.carrier(true, now));
        hear("VAL\r\nCNX 2400\r\nab");
        assertThat(obey(attachment.close(now)) + obey(attachment.open("3", now)) + timeOut() + timeOut())
                .isEqualTo("<DTR off><DTR on>CRN3\r\n");
        assertThat(events)
                .containsExactly(new Attachment.Event.Connected(), new Attachment.Event.Data(Bytes.ofLatin1("ab")));
    }

    @Test
    void aV25bisModemAnswersAndFollowsDcdAlone() {
        setUpV25bis();
        hear("INC\r\nINC\r\n");
        assertThat(obey(attachment.open("", now))).isEqualTo("CIC\r\n");
        obey(attachment.carrier(true, now));
        timeOut();
        assertThat(obey(attachment.carrier(false, now))).isEqualTo("<DTR off>");
        assertThat(events)
                .containsExactly(
                        new Attachment.Event.Offered(Caller.UNKNOWN),
                        new Attachment.Event.Connected(),
                        new Attachment.Event.Released(Release.BY_FAR_END));
    }

    @ParameterizedTest
    @CsvSource({"CFIET,BUSY", "CFI ET,BUSY", "CFET,BUSY", "CFInt,NO_ANSWER", "CFI,UNREACHABLE", "INVPS,UNREACHABLE"})
    void aV25bisModemSaysWhyACallFailed(String indication, Release.Cause cause) {
        setUpV25bis();
        obey(attachment.open("1", now));
        hear(indication + "\r\n");
        assertThat(((Attachment.Event.Released) events.get(0)).why().cause()).isEqualTo(cause);
    }

    @Test
    void aRadioCallIsGivenTheBytesThatBeganIt() {
        attachment = new BareLine(16);
        hear("ab");
        hear("c");
        obey(attachment.open("", now));
        assertThat(events)
                .containsExactly(
                        new Attachment.Event.Offered(Caller.UNKNOWN),
                        new Attachment.Event.Connected(),
                        new Attachment.Event.Data(Bytes.ofLatin1("abc")));
    }
}
