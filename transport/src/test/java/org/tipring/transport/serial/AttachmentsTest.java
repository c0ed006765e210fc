package org.tipring.transport.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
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
                                : "<" + ((Attachment.Output.Speed) output).baud() + ">"));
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
}
