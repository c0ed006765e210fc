package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.modem.FskBand;
import org.tipring.sms.Address;
import org.tipring.sms.line.LineProtocol;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.protocol1.Acknowledgement;
import org.tipring.sms.protocol1.Protocol1Sender;
import org.tipring.sms.tpdu.Command;
import org.tipring.sms.tpdu.FailureCause;
import org.tipring.sms.tpdu.Flag;
import org.tipring.sms.tpdu.ProtocolId;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.sms.tpdu.Validity;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;

class PhoneMessagesTest extends RigTest {
    private static final String QUICK = "[sms]\nretry = '200ms'\n";
    private static final String LONG = "A long message, which no one segment can hold. ".repeat(4);

    /** Makes one call as telephone 201, and returns the cause of each refusal, or 0. */
    private List<Integer> submit(Caller caller, Tpdu... tpdus) throws Exception {
        List<Integer> causes = new CopyOnWriteArrayList<>();
        CompletableFuture<Release> ended = new CompletableFuture<>();
        AudioCall call = rig.call("170900", caller);
        call.execute(() -> {
            call.onEnd(ended::complete);
            call.connect(
                    Protocol1Sender.calling(
                            Outbox.of(Stream.of(tpdus).map(Tpdu::encode).toList()), LineSettings.DEFAULT),
                    List.of(FskBand.MAIN),
                    event -> {
                        if (event instanceof SessionEvent.Answered<Bytes, Acknowledgement> answered) {
                            causes.add(answered.answer()
                                    .failure()
                                    .map(FailureCause::code)
                                    .orElse(0));
                        }
                    });
        });
        Loopback.get(ended);
        return causes;
    }

    private static Submit text(int reference, String text, int replaceType, Flag... flags) {
        return new Submit(
                Set.of(flags),
                reference,
                Address.of("202"),
                replaceType == 0 ? ProtocolId.PLAIN : ProtocolId.replacing(replaceType),
                Validity.NONE,
                Splitter.NO_SHIFT_TABLES.split(Content.of(text), 0).get(0));
    }

    @ParameterizedTest
    @CsvSource({"ONE, sqlite", "TWO, sqlite", "CHINESE, sqlite", "ONE, postgres"})
    void aMessageGoesFromPhoneToPhoneAndItsReportComesBack(LineProtocol protocol, String database) throws Exception {
        rig.start(Postgres.setting(database) + QUICK);
        TestPhone recipient = new TestPhone(rig, "202", protocol).announced();
        TestPhone sender = new TestPhone(rig, "201", protocol);
        sender.send("202", "Hello", true);
        recipient.shows("201: Hello");
        sender.shows(
                protocol == LineProtocol.CHINESE
                        ? "202: Your message to 202 was delivered."
                        : "report 7 202 COMPLETED");
        assertThat(recipient.calledBy.get(0))
                .isEqualTo(
                        Map.of("1", "170900", "2", "17101", "chinese", "1711").get(protocol.word()));
        assertThat(rig.api("/messages").findValuesAsText("state")).containsExactly("delivered");
    }

    @Test
    void aPrefixAsksForAReportAsOnBt() throws Exception {
        rig.start(QUICK + "[numbers.'1709*']\nservice = 'sms'\nreport_prefix = '*0#'");
        TestPhone recipient = new TestPhone(rig, "202", LineProtocol.ONE).announced();
        TestPhone sender = new TestPhone(rig, "201", LineProtocol.ONE);
        sender.send("202", "*0#Hello 好", false);
        recipient.shows("201: Hello 好");
        sender.shows("report 7 202 COMPLETED");
    }

    @Test
    void whatCannotCrossIsReported() throws Exception {
        rig.start(QUICK);
        TestPhone recipient = new TestPhone(rig, "202", LineProtocol.TWO).announced();
        TestPhone sender = new TestPhone(rig, "201", LineProtocol.ONE);
        sender.send("202", "Zoé says 好", false);
        recipient.shows("201: Zoé says ?");
        sender.shows("1709: Your message to 202 was delivered, without the characters ?.");
        assertThat(rig.api("/messages/1").path("losses").toString()).isEqualTo("[\"the characters 好\"]");
    }

    @Test
    void messagesWaitInOrderThroughAbsenceBusyAndAFullMemory() throws Exception {
        rig.start(QUICK + "[phones.202]\npassword = 'right'");
        for (String text : List.of("first", LONG, "third")) {
            rig.api("POST", "/messages", "{'to': '202', 'from': 'Shop', 'text': '" + text + "'}");
        }
        Loopback.eventually(
                () -> assertThat(rig.api("/messages/1").path("reason").asText())
                        .isEqualTo("the telephone is not registered"));
        rig.stop();
        rig.start("[sms]\nretry = '2s'\n[phones.202]\npassword = 'right'");
        TestPhone phone = new TestPhone(rig, "202", LineProtocol.ONE, 0, 1, 1);
        phone.shows("Shop: first", "Shop: " + LONG, "Shop: third");
        assertThat(rig.api("/messages/1").findValuesAsText("event"))
                .containsSubsequence("accepted", "the line is busy", "the telephone's memory is full");
        assertThat(phone.calledBy).as("all three came in one call").hasSize(3);
    }

    @Test
    void aPhoneCallsBackToCollectFromItsMailbox() throws Exception {
        rig.start("[subscribers.202]\ndeliver = 'call-back'\nsubaddress = 9");
        TestPhone recipient = new TestPhone(rig, "202", LineProtocol.ONE, 3, 0, 0);
        new TestPhone(rig, "201", LineProtocol.ONE).send("2023", "For box 3", false);
        recipient.shows("201: For box 3");
        assertThat(recipient.calledBy).containsExactly("170932");
        assertThat(rig.api("/messages/1").path("to_mailbox").asInt()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void commandsReplacementsAndRepeatsAreObeyed(String database) throws Exception {
        rig.start(Postgres.setting(database) + "[subscribers.202]\n[phones.9]\npassword = 'x'");
        Address to = Address.of("202");
        Submit repeated = text(1, "one", 0, Flag.REJECT_DUPLICATES);
        assertThat(submit(
                        Caller.of("201"),
                        repeated,
                        text(2, "old", 3),
                        text(3, "new", 3),
                        text(4, "regretted", 0),
                        Command.of(Command.ENABLE_REPORT, 5, 4, to),
                        Command.of(Command.DELETE, 6, 4, to),
                        Command.of(Command.ENQUIRE, 7, 1, to),
                        Command.of(Command.ENQUIRE, 8, 99, to),
                        repeated))
                .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0xC5);
        assertThat(rig.api("/messages").findValuesAsText("state"))
                .containsExactly("cancelled", "queued", "replaced", "queued");
        new TestPhone(rig, "201", LineProtocol.ONE)
                .shows("report 4 202 FAILED", "report 1 202 STILL_TRYING", "report 99 202 FAILED");
    }

    @Test
    void aWithheldNumberAndAStrangerAreRefused() throws Exception {
        rig.start(
                "[routes]\n'2*' = 'paid'\n[providers.paid]\nserver = '127.0.0.1:{provider}'\nuser = 'us'\npassword = 'right'");
        assertThat(submit(Caller.WITHHELD, text(1, "one", 0))).containsExactly(0xE0);
        assertThat(submit(Caller.of("555"), text(1, "one", 0))).containsExactly(0xC4);
        assertThat(rig.api("/messages")).isEmpty();
    }

    @Test
    void aPhoneReachesAMobileAndIsAnswered() throws Exception {
        ProviderPeer provider = rig.own(new ProviderPeer(rig.port("provider")));
        rig.start(
                QUICK
                        + "country = 44\n[phones.01632960123]\npassword = 'right'\n[routes]\n'07*' = 'mobiles'\n[providers.mobiles]\nserver = '127.0.0.1:{provider}'\nuser = 'us'\npassword = 'right'");
        provider.awaitBind();
        TestPhone phone = new TestPhone(rig, "01632960123", LineProtocol.ONE);
        phone.send("07700900123", "Hello", true);
        Loopback.eventually(() -> assertThat(provider.submitted)
                .extracting(pdu -> pdu.getSourceAddr() + " " + pdu.getDestAddrTon() + " " + pdu.getDestAddress() + " "
                        + SmppPeer.text(pdu))
                .containsExactly("441632960123 1 447700900123 Hello"));
        provider.receipt("id:0000000255 submit date:270315103000 done date:270315103005 stat:DELIVRD err:0000");
        provider.deliver("447700900123", "441632960123", 0, "Café?");
        phone.shows("report 7 07700900123 COMPLETED", "07700900123: Café?");
    }

    @ParameterizedTest
    @CsvSource({"ONE, delivered", "TWO, failed"})
    void aSilentMessageIsNeverShown(LineProtocol protocol, String state) throws Exception {
        rig.start(QUICK);
        TestPhone recipient = new TestPhone(rig, "202", protocol).announced();
        Submit silent = new Submit(
                Set.of(),
                1,
                Address.of("202"),
                ProtocolId.SILENT,
                Validity.NONE,
                text(1, "unseen", 0).data());
        assertThat(submit(Caller.of("201"), silent, text(2, "seen", 0))).containsExactly(0, 0);
        recipient.shows("201: seen");
        Loopback.eventually(
                () -> assertThat(rig.api("/messages/1").path("state").asText()).isEqualTo(state));
    }
}
