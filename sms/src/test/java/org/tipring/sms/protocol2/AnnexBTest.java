package org.tipring.sms.protocol2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.sms.Line.SETTINGS;
import static org.tipring.sms.Line.spoilt;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.modem.Signal;
import org.tipring.sms.Address;
import org.tipring.sms.Line;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;

/** The scenarios of ES 201 912 annex B.1. Their charts are lost, so the expected flows follow the prose of clause 6.3. */
class AnnexBTest {
    private static final OffsetDateTime NOW = OffsetDateTime.parse("2026-03-15T10:20:00Z");

    private final List<TransferMessage> received = new ArrayList<>();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            B.1.2.1, B.1.3.1, B.1.4.1 normal    | 9   | 50   | .     | .     | >INFO-MO <ACK1 >REL <ACK0                               | 1 | 1 | RELEASED
            B.1.2.3 no EST                      | 9   | 50   | .     | -!    | ''                                                      | 0 | 0 | NOT_ESTABLISHED
            B.1.3.2 confirmed after Tm6         | 9   | 2500 | .     | .     | >INFO-MO <ACK1 >ENQ <ACK1 >ENQ <ACK1 >REL <ACK0         | 1 | 1 | RELEASED
            B.1.3.4 three segments              | 600 | 50   | .     | .     | >INFO-MO <ACK1 >INFO-MO <ACK0 >INFO-MO <ACK1 >REL <ACK0 | 1 | 1 | RELEASED
            B.1.3.5 error at the slave          | 9   | 50   | x     | .     | >INFO-MO <NACK >INFO-MO <ACK1 >REL <ACK0                | 1 | 1 | RELEASED
            B.1.3.6 error at the master         | 9   | 50   | .     | .x    | >INFO-MO >ENQ <ACK1 >REL <ACK0                          | 1 | 1 | RELEASED
            B.1.3.7 loss at the slave           | 9   | 50   | -     | .     | >INFO-MO >ENQ <ACK0 >INFO-MO <ACK1 >REL <ACK0           | 1 | 1 | RELEASED
            B.1.3.8 loss at the master          | 9   | 50   | .     | .-    | >INFO-MO >ENQ <ACK1 >REL <ACK0                          | 1 | 1 | RELEASED
            B.1.3.9 errors at the slave         | 9   | 50   | xxx   | .     | >INFO-MO <NACK >INFO-MO <NACK >INFO-MO <NACK            | 0 | 0 | TOO_MANY_ERRORS
            B.1.3.10 losses at the master       | 9   | 50   | .     | .---  | >INFO-MO >ENQ >ENQ                                      | 1 | 0 | NO_RESPONSE
            B.1.3.11 losses at the slave        | 9   | 50   | ---   | .     | >INFO-MO >ENQ >ENQ                                      | 0 | 0 | NO_RESPONSE
            B.1.4.2 REL: error at the slave     | 9   | 50   | .x    | .     | >INFO-MO <ACK1 >REL <NACK >REL <ACK0                    | 1 | 1 | RELEASED
            B.1.4.3 REL: error at the master    | 9   | 50   | .     | ..x   | >INFO-MO <ACK1 >REL >REL <ACK0                          | 1 | 1 | RELEASED
            B.1.4.4 REL: errors at the slave    | 9   | 50   | .xxx  | .     | >INFO-MO <ACK1 >REL <NACK >REL <NACK >REL <NACK         | 1 | 1 | TOO_MANY_ERRORS
            B.1.4.5 REL: errors at the master   | 9   | 50   | .     | ..xxx | >INFO-MO <ACK1 >REL >REL >REL                           | 1 | 1 | TOO_MANY_ERRORS
            a NACK of an ENQ repeats the ENQ    | 9   | 50   | .x    | .x    | >INFO-MO >ENQ <NACK >ENQ <ACK1 >REL <ACK0               | 1 | 1 | RELEASED
            """)
    void oneMessage(
            String title,
            int length,
            int answerMillis,
            String masterFaults,
            String slaveFaults,
            String flow,
            int stored,
            int confirmed,
            Ending ending) {
        TransferMessage message = submit(length);
        var call = Line.call(
                spoilt(master(message), masterFaults),
                spoilt(slave(answerMillis, Response.CONFIRM, Optional.empty()), slaveFaults));
        assertThat(call.first().transcript(Protocol2::describe)).isEqualTo(flow);
        assertThat(received).isEqualTo(Collections.nCopies(stored, message));
        assertThat(call.first().answers()).isEqualTo(Collections.nCopies(confirmed, Response.CONFIRM));
        assertThat(call.first().ending()).isEqualTo(ending);
    }

    @Test
    void b122NoChannel() {
        assertThat(Line.call(master(submit(9)), Line.busyTone()).first().events())
                .containsExactly(new SessionEvent.Ended<>(Ending.NOT_ESTABLISHED));
    }

    @Test
    void b133Rejected() {
        assertThat(Line.call(master(submit(9)), slave(50, Response.NOT_AVAILABLE, Optional.empty()))
                        .first()
                        .answers())
                .containsExactly(Response.NOT_AVAILABLE);
    }

    @Test
    void b146TheSlaveHangsUpAfterTm2() {
        var call = Line.call(slave(0, Response.CONFIRM, Optional.empty()), Line.playing(List.of()));
        assertThat(call.first().ending()).isEqualTo(Ending.NO_RESPONSE);
        assertThat(call.duration()).isBetween(Duration.ofMillis(8200), Duration.ofMillis(8500));
    }

    @Test
    void b147TheMasterHangsUpAfterTm7() {
        var call = Line.call(
                new Protocol2Master(slave -> () -> now -> Optional.empty(), SETTINGS),
                slave(0, Response.CONFIRM, Optional.empty()));
        assertThat(call.first().events()).containsExactly(new SessionEvent.Ended<>(Ending.APPLICATION_TIMEOUT));
        assertThat(call.duration()).isBetween(Duration.ofMillis(4100), Duration.ofMillis(4400));
    }

    @Test
    void givesUpAfterFiftyEnquiries() {
        var call = Line.call(master(submit(9)), slave(1_000_000, Response.CONFIRM, Optional.empty()));
        assertThat(call.first().transcript(Protocol2::describe))
                .isEqualTo(">INFO-MO <ACK1 " + ">ENQ <ACK1 ".repeat(50) + ">REL <ACK0");
    }

    @Test
    void aCentreSendsSeveralMessagesOnlyToAPhoneThatSaysItCanTakeThem() {
        TransferMessage report = Protocol2Messages.statusReport(Party.of(Address.of("555")), 7, true, "Delivered", NOW);
        assertThat(Line.call(master(report, report), slave(0, Response.CONFIRM, Optional.empty()))
                        .first()
                        .answers())
                .hasSize(1);
        Capabilities capable = new Capabilities(Set.of(Capabilities.Feature.values()), 640, Capabilities.UNKNOWN, "en");
        var call = Line.call(master(report, report), spoilt(slave(0, Response.CONFIRM, Optional.of(capable)), "x"));
        assertThat(call.first().transcript(Protocol2::describe))
                .isEqualTo(">ENQ <ACK0 >INFO-MT <ACK1 >INFO-MT <ACK0 >REL <ACK1");
        assertThat(capable.message().encode()).isEqualTo(Bytes.fromHex("0A 00 20 07 00 1F 80 02 FF FF 65 6E"));
    }

    @Test
    void takesAsteriskAnsweringEverythingWithAck1() {
        Signal ack = Protocol2.format(-13)
                .signal(new Frame(Protocol2.ACK1, Response.CONFIRM.message().encode()).encode());
        Signal pause = new Signal.Silence(Duration.ofMillis(1100));
        var call = Line.call(
                master(submit(9), submit(9)),
                Line.playing(List.of(Protocol2.establishment(-13), pause, ack, pause, ack)));
        assertThat(call.first().answers()).containsExactly(Response.CONFIRM, Response.CONFIRM);
    }

    @Test
    void theSlaveRejectsAMessageWithoutARecipientAndPassesOnEveryOtherKind() {
        TransferMessage bare = new TransferMessage(
                TransferMessage.Kind.SUBMIT, submit(9).parameters().subList(0, 4));
        TransferMessage[] others = {
            Protocol2Messages.mail(Media.EMAIL, "a@example.org", "Hi"),
            Protocol2Messages.fax("555", "Desk", "Hi", 3),
            Protocol2Messages.memoryAvailable(1)
        };
        var call =
                Line.call(master(bare, others[0], others[1], others[2]), slave(0, Response.CONFIRM, Optional.empty()));
        assertThat(call.first().answers())
                .containsExactly(Response.MISSING_PARAMETER, Response.CONFIRM, Response.CONFIRM, Response.CONFIRM);
        assertThat(received).containsExactly(others);
    }

    private static TransferMessage submit(int length) {
        return Protocol2Messages.submits(
                        ShortMessage.to(Address.of("01632960123"), Content.of("m".repeat(length))),
                        Capabilities.DEFAULT)
                .parts()
                .get(0);
    }

    private static Protocol2Master master(TransferMessage... messages) {
        return new Protocol2Master(slave -> Outbox.of(List.of(messages)), SETTINGS);
    }

    private Protocol2Slave slave(int answerMillis, Response response, Optional<Capabilities> capabilities) {
        return new Protocol2Slave(
                message -> {
                    received.add(message);
                    return Line.after(answerMillis, response);
                },
                capabilities,
                SETTINGS);
    }
}
