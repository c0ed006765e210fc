package org.tipring.sms.protocol1;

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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.Signal;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.LineModel;
import org.tipring.sms.Address;
import org.tipring.sms.Line;
import org.tipring.sms.line.CentreNumber;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.message.TpduMessages;
import org.tipring.sms.tpdu.Command;
import org.tipring.sms.tpdu.DeliverReport;
import org.tipring.sms.tpdu.FailureCause;
import org.tipring.sms.tpdu.Status;
import org.tipring.sms.tpdu.StatusReport;
import org.tipring.sms.tpdu.Timestamp;
import org.tipring.sms.tpdu.Tpdu;

/** The scenarios of ES 201 912 annex A. Their charts are lost, so the expected flows follow the prose of clause 5.3. */
class AnnexATest {
    private static final OffsetDateTime NOW = OffsetDateTime.parse("2026-03-15T10:20:30Z");
    private static final ShortMessage MESSAGE = ShortMessage.to(Address.of("01632960123"), Content.of("Meet at six"))
            .accepted(Optional.of(Party.of(Address.of("01632960999"))), NOW);
    private static final Tpdu SUBMIT =
            TpduMessages.submits(MESSAGE, Splitter.NO_SHIFT_TABLES).get(0);
    private static final Tpdu DELIVER =
            TpduMessages.delivers(MESSAGE, Splitter.NO_SHIFT_TABLES).get(0);

    private final List<Tpdu> received = new ArrayList<>();
    private final Inbox<Tpdu, Optional<FailureCause>> store = tpdu -> {
        received.add(tpdu);
        return Line.after(50, Optional.empty());
    };

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            A.1.1 normal                         | true  | .    | .     | <EST >DATA <ACK >REL                              | 1 | 1 | RELEASED
            A.1.4 centre's error, correctable    | true  | x    | .     | <EST >DATA <ERROR >DATA <ACK >REL                 | 1 | 1 | RELEASED
            A.1.5 phone's error, correctable     | true  | .    | .x    | <EST >DATA >ERROR <ACK >REL                       | 1 | 1 | RELEASED
            A.1.6 centre's error, twice          | true  | xx   | .     | <EST >DATA <ERROR >DATA <ERROR >REL               | 0 | 0 | TOO_MANY_ERRORS
            A.1.7 phone's error, twice           | true  | .    | .xx   | <EST >DATA >ERROR >ERROR <REL                     | 1 | 0 | RELEASED
            A.1.8 no EST                         | true  | .    | --!   | ''                                                | 0 | 0 | NOT_ESTABLISHED
            A.1.9 no ACK                         | true  | .    | .--!  | <EST >DATA >REL                                   | 1 | 0 | NO_RESPONSE
            A.2.2 normal                         | false | .    | .     | <EST >DATA <ACK >REL                              | 1 | 1 | RELEASED
            A.2.5 phone's error, correctable     | false | x    | .     | <EST >DATA <ERROR >DATA <ACK >REL                 | 1 | 1 | RELEASED
            A.2.6 centre's error, correctable    | false | .    | .x    | <EST >DATA >ERROR <ACK >REL                       | 1 | 1 | RELEASED
            A.2.7 phone's error, twice           | false | xx   | .     | <EST >DATA <ERROR >DATA <ERROR >REL               | 0 | 0 | TOO_MANY_ERRORS
            A.2.8 centre's error, twice          | false | .    | .xx   | <EST >DATA >ERROR >ERROR <REL                     | 1 | 0 | RELEASED
            A.2.9 no EST                         | false | .    | --!   | ''                                                | 0 | 0 | NOT_ESTABLISHED
            A.2.10 no ACK                        | false | .    | .--!  | <EST >DATA >REL                                   | 1 | 0 | NO_RESPONSE
            damaged EST                          | true  | .    | x     | >ERROR <EST >DATA <ACK >REL                       | 1 | 1 | RELEASED
            an ERROR about an ERROR is no ACK    | true  | x    | .x    | <EST >DATA >ERROR <ERROR >DATA <ACK >REL          | 1 | 1 | RELEASED
            """)
    void oneMessage(
            String title,
            boolean submit,
            String senderFaults,
            String receiverFaults,
            String flow,
            int stored,
            int acknowledged,
            Ending ending) {
        Tpdu tpdu = submit ? SUBMIT : DELIVER;
        var call = Line.call(spoilt(sender(tpdu), senderFaults), spoilt(receiver(submit, store), receiverFaults));
        assertThat(call.first().transcript(Protocol1::describe)).isEqualTo(flow);
        assertThat(received).isEqualTo(Collections.nCopies(stored, tpdu));
        assertThat(call.first().answers()).hasSize(acknowledged).allMatch(Acknowledgement::accepted);
        assertThat(call.first().ending()).isEqualTo(ending);
    }

    @ParameterizedTest(name = "A.1.2 and A.2.3, submit {0}")
    @ValueSource(booleans = {true, false})
    void severalInOneCall(boolean submit) {
        Address to = Address.of("01632960123");
        Tpdu other = submit
                ? Command.of(Command.DELETE, 1, 0, to)
                : new StatusReport(
                        Set.of(), 0, to, Timestamp.of(NOW), Timestamp.of(NOW), Status.DELIVERED, Optional.empty());
        var call = Line.call(sender(submit ? SUBMIT : DELIVER, other), receiver(submit, store));
        assertThat(call.first().transcript(Protocol1::describe)).isEqualTo("<EST >DATA <ACK >DATA <ACK >REL");
        assertThat(received).containsExactly(submit ? SUBMIT : DELIVER, other);
        assertThat(call.second().ending()).isEqualTo(Ending.RELEASED);
    }

    @ParameterizedTest(name = "A.1.3 and A.2.4, submit {0}")
    @ValueSource(booleans = {true, false})
    void aRefusalEndsTheCall(boolean submit) {
        FailureCause cause = submit ? FailureCause.NUMBER_WITHHELD : FailureCause.STORAGE_FULL;
        Tpdu tpdu = submit ? SUBMIT : DELIVER;
        var call = Line.call(sender(tpdu, tpdu), receiver(submit, TpduInbox.refusing(cause)));
        assertThat(call.first().transcript(Protocol1::describe)).isEqualTo("<EST >DATA <NACK >REL");
        assertThat(call.first().answers().get(0).failure()).contains(cause);
    }

    @ParameterizedTest(name = "A.1.10 and A.2.11, submit {0}")
    @ValueSource(booleans = {true, false})
    void noChannel(boolean submit) {
        var call = Line.call(sender(submit ? SUBMIT : DELIVER), Line.busyTone());
        assertThat(call.first().events()).containsExactly(new SessionEvent.Ended<>(Ending.NOT_ESTABLISHED));
    }

    @ParameterizedTest(name = "A.1.11 and A.2.12, submit {0}")
    @ValueSource(booleans = {true, false})
    void moreThan176Octets(boolean submit) {
        Bytes message = (submit ? SUBMIT : DELIVER)
                .encode()
                .concat(Bytes.of(IntStream.range(0, 200).toArray()));
        var call = Line.call(
                Protocol1Sender.calling(Outbox.of(List.of(message)), SETTINGS),
                Protocol1Receiver.answering(
                        whole -> Pending.ready(new Acknowledgement(whole.equals(message), Bytes.EMPTY)), SETTINGS));
        assertThat(call.first().transcript(Protocol1::describe)).isEqualTo("<EST >DATA <ACK >DATA <ACK >REL");
        assertThat(call.first().answers()).singleElement().matches(Acknowledgement::accepted);
    }

    @Test
    void a21TheTelephoneCallsBack() {
        CentreNumber centre = new CentreNumber("0800587529", 9);
        String callerId = centre.withMode(4);
        assertThat(centre.underProtocol1(callerId, CentreNumber.State.IDLE)).isEqualTo(CentreNumber.Action.CALL_BACK);
        assertThat(centre.toCollect(callerId)).isEqualTo("080058752994");
        var call = Line.call(
                Protocol1Sender.calledBack(Outbox.of(List.of(DELIVER.encode())), SETTINGS),
                Protocol1Receiver.collecting(TpduInbox.ofPhone(store), SETTINGS));
        assertThat(call.second().transcript(Protocol1::describe)).isEqualTo("<DATA >ACK <REL");
        assertThat(received).containsExactly(DELIVER);
    }

    @ParameterizedTest
    @CsvSource({
        "170910, IDLE, ANSWER",
        "170910, MEMORY_FULL, ANSWER",
        "170911, MEMORY_FULL, IGNORE",
        "170910, BUSY, IGNORE",
        "170915, MEMORY_FULL, CALL_BACK_LATER",
        "170920, IDLE, IGNORE",
        "555123, IDLE, RING"
    })
    void followsTable3(String callerId, CentreNumber.State state, CentreNumber.Action action) {
        assertThat(new CentreNumber("1709", 1).underProtocol1(callerId, state)).isEqualTo(action);
    }

    @Test
    void ignoresItsOwnEstComingBackLate() {
        CallModel line = Line.ORDINARY.withTalkerEcho(new LineModel.Echo(Duration.ofMillis(250), 6));
        var call = Line.call(receiver(true, store), Line.playing(List.of()), line, 1);
        assertThat(call.first().transcript(Protocol1::describe)).isEqualTo(">EST >REL");
    }

    @Test
    void takesSegmentsFromASenderThatDoesNotWaitAndLeavesOnly25Milliseconds() {
        BurstFormat format = Protocol1.format(-13);
        Bytes octets = SUBMIT.encode();
        List<Signal> signals = List.of(
                new Signal.Silence(Duration.ofMillis(445)),
                format.signal(new Frame(0x11, octets.slice(0, 9)).encode()),
                new Signal.Silence(Duration.ofMillis(25)),
                format.signal(new Frame(0x91, octets.slice(9, octets.length())).encode()));
        var call = Line.call(receiver(true, store), Line.playing(signals));
        assertThat(received).containsExactly(SUBMIT);
        assertThat(call.first().transcript(Protocol1::describe)).startsWith(">EST <DATA <DATA >ACK");
    }

    @Test
    void takesAsterisksAcknowledgementOfASubmit() {
        var call = Line.call(
                sender(SUBMIT),
                Protocol1Receiver.answering(
                        any -> Pending.ready(Acknowledgement.of(DeliverReport.ACCEPTED)), SETTINGS));
        assertThat(call.first().answers()).singleElement().matches(Acknowledgement::accepted);
    }

    private static Protocol1Sender sender(Tpdu... tpdus) {
        return Protocol1Sender.calling(
                Outbox.of(Stream.of(tpdus).map(Tpdu::encode).toList()), SETTINGS);
    }

    private static Protocol1Receiver receiver(boolean centre, Inbox<Tpdu, Optional<FailureCause>> inbox) {
        return Protocol1Receiver.answering(
                centre ? TpduInbox.ofCentre(inbox, () -> NOW) : TpduInbox.ofPhone(inbox), SETTINGS);
    }
}
