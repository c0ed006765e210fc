package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tipring.exchange.Rig.see;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.Parameter;
import org.tipring.callerid.message.ParameterMessage;
import org.tipring.callerid.message.ParameterType;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.sequence.Delivery;
import org.tipring.callerid.sequence.OffHookTerminal;
import org.tipring.callerid.sequence.OnHookExchange;
import org.tipring.callerid.sequence.OnHookTerminal;
import org.tipring.callerid.sequence.TerminalEvent;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.modem.FskBand;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.ModemType;
import org.tipring.modem.v22.V22;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.Caller;
import org.tipring.transport.Framing;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Release;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.terminal.FunctionKey;

class SipCallsTest extends RigTest {
    private static final Optional<Credentials> HALL = Optional.of(new Credentials("hall", new Secret("right")));
    private static final String PHONES =
            "[phones.201]\nuser = 'hall'\npassword = 'right'\n[phones.202]\npassword = 'right'\n";

    private String refusal(Destination destination) throws Exception {
        return Loopback.get(Rig.terminal(Service.MINITEL, rig.call(destination, Caller.of("555")))
                        .ended())
                .reason();
    }

    private static void answerWithText(Call call) {
        ModemCall modem = new ModemCall((AudioCall) call, Duplex.V23, -13, Framing.EVEN_PARITY);
        modem.send(Bytes.ofLatin1(
                "\fFrom " + call.info().caller().number() + " to " + call.info().dialled()));
        modem.connect(data -> {});
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ";transport=tcp"})
    void aMinitelCallLeavesARecordATimelineAndARecording(String transport) throws Exception {
        rig.start("[log]\nrecord = true");
        Terminal minitel = Rig.terminal(
                Service.MINITEL,
                rig.call(
                        rig.destination("3615", transport, Optional.empty()),
                        new Caller("0123", "A \"B\" <C>", false)));
        see(minitel, "TIPRING");
        minitel.type("*15#");
        see(minitel, "About your call", "0123", "A \"B\" <C>");
        assertThat(rig.api("/calls?live=true")).hasSize(1);
        minitel.press(FunctionKey.CONNEXION_FIN);
        assertThat(Loopback.get(minitel.ended())).isEqualTo(Release.BY_FAR_END);

        String call = "/calls/" + rig.endedCall().path("id").asText();
        Loopback.eventually(
                () -> assertThat(rig.api(call).path("recorded").asBoolean()).isTrue());
        assertThat(rig.api(call + "/timeline").toString())
                .contains("Answer tone", "page 15", "About your call", "Connexion/Fin");
        Bytes wav =
                Bytes.copyOf(rig.http("GET", "/api" + call + "/recording", "").body());
        assertThat(new ByteReader(wav.slice(4, 8)).u32le("its length"))
                .isEqualTo(wav.length() - 8L)
                .isGreaterThan(5 * 16_000L);
        assertThat(new String(rig.http("GET", "/metrics", "").body(), StandardCharsets.UTF_8))
                .contains(
                        "tipring_calls_total{bearer=\"sip\",cause=\"normal\",direction=\"in\",service=\"minitel\"} 1.0");
    }

    @Test
    void aModemCallIsBridgedToATcpService() throws Exception {
        rig.start(
                Rig.DEMO
                        + "[ports.a]\nlisten = {tcp}\nnumber = 618\n[numbers.7]\nservice = 'bridge'\nto = 'tcp://127.0.0.1:{tcp}'");
        Terminal prestel = Rig.terminal(Service.PRESTEL, rig.call("7", Caller.WITHHELD));
        see(prestel, "TIPRING");
        prestel.type("*90#");
        see(prestel, "GOODBYE");
        assertThat(Loopback.get(prestel.ended())).isEqualTo(Release.BY_FAR_END);
        assertThat(rig.api("/calls").at("/1/caller/withheld").asBoolean()).isTrue();
    }

    @Test
    void stoppingSaysGoodbyeToCallers() throws Exception {
        AudioCall call = rig.start("").call("3615", Caller.UNKNOWN);
        Terminal minitel = Rig.terminal(Service.MINITEL, call);
        Loopback.eventually(() ->
                assertThat(rig.api("/calls").at("/0/answered").isTextual()).isTrue());
        rig.stop();
        assertThat(Loopback.get(minitel.ended())).isEqualTo(Release.BY_FAR_END);
    }

    @ParameterizedTest
    @CsvSource({"sqlite, false", "postgres, true"})
    void registeredTelephonesCallEachOther(String database, boolean tcp) throws Exception {
        rig.start(Postgres.setting(database) + PHONES + "[sip]\nlisten = {sip}\nallow = []");
        assertThat(refusal(rig.destination("3615", "", Optional.empty()))).startsWith("SIP 401");
        assertThat(refusal(rig.destination("202", "", HALL))).startsWith("SIP 480");
        assertThat(refusal(rig.destination("999", "", HALL))).startsWith("SIP 404");
        assertThat(rig.phone("202", "wrong", tcp, Call::ring).trunks().get(0).detail())
                .startsWith("SIP 403");

        SipEndpoint phone = rig.phone("202", "right", tcp, SipCallsTest::answerWithText);
        assertThat(rig.api("/phones").at("/0/number").asText()).isEqualTo("202");
        see(
                Rig.terminal(Service.PRESTEL, rig.call(rig.destination("202", "", HALL), Caller.of("999"))),
                "From 201 to 202");
        phone.close();
        assertThat(rig.api("/phones")).isEmpty();
    }

    @Test
    void onlyAnAccountCanDialOutThroughATrunk(@TempDir Path elsewhere) throws Exception {
        Rig provider = rig.own(new Rig(elsewhere)).start(Rig.DEMO + "[phones.0100]\npassword = 'line'");
        rig.start(Rig.DEMO + PHONES
                + "[numbers.0100]\nservice = 'prestel'\n[numbers.'9*']\nservice = 'forward'\ntrunk = 'out'\nstrip = 1\n[trunks.out]\nserver = '127.0.0.1:"
                + provider.port("sip") + "'\nuser = '0100'\nfrom_user = '0100'\npassword = 'line'");
        Loopback.eventually(() -> assertThat(rig.api("/trunks").toString())
                .isEqualTo("[{\"name\":\"out\",\"usable\":true,\"detail\":\"registered\"}]"));
        assertThat(refusal(rig.destination("93615", "", Optional.empty()))).startsWith("SIP 403");
        assertThat(provider.api("/calls")).isEmpty();

        Terminal outward =
                Rig.terminal(Service.MINITEL, rig.call(rig.destination("93615", "", HALL), Caller.of("hall")));
        Terminal inward = Rig.terminal(Service.PRESTEL, provider.call("0100", Caller.of("201")));
        see(outward, "TIPRING");
        see(inward, "TIPRING");
        assertThat(provider.api("/calls").toString()).contains("\"account\":\"0100\"");
    }

    @Test
    void anNcidClientsMessageReachesTheOthers() throws Exception {
        BufferedReader ncid = new BufferedReader(new InputStreamReader(
                rig.own(Loopback.connect(rig.start("").port("ncid"))).getInputStream(), StandardCharsets.UTF_8));
        assertThat(ncid.lines().limit(4)).last().asString().startsWith("300");
        rig.own(Loopback.connect(rig.port("ncid")))
                .getOutputStream()
                .write("MSG: Zoé\rrang ###NMBR*1*\r\n".getBytes(StandardCharsets.UTF_8));
        assertThat(ncid.readLine())
                .matches(
                        "MSG: Zoé rang \\*{3}DATE\\*\\d{8}\\*TIME\\*\\d{4}\\Q*NAME*NO NAME*NMBR*NO NUMBER*LINE*-*MTYPE*IN*\\E");
    }

    @Test
    void aCallerIdReachesNcidClientsAndWebhooks() throws Exception {
        AtomicInteger posts = new AtomicInteger();
        WebPeer hook = rig.own(new WebPeer(
                rig.port("web"),
                json -> new WebPeer.Answer(posts.incrementAndGet() == 1 ? 503 : 200, "text/plain", "")));
        rig.start("[numbers.'*']\nservice = 'callerid'\n[webhooks.a]\nurl = 'http://127.0.0.1:{web}/'");
        BufferedReader ncid = new BufferedReader(new InputStreamReader(
                rig.own(Loopback.connect(rig.port("ncid"))).getInputStream(), StandardCharsets.UTF_8));
        assertThat(ncid.lines().limit(4).map(line -> line.substring(0, 3))).containsExactly("200", "210", "252", "300");

        AudioCall call = rig.call("42", new Caller("5550123", "Zoé*NMBR*1", false));
        Rig.terminal(Service.MINITEL, call);
        assertThat(ncid.readLine()).startsWith("CIDINFO: *LINE*42*RING*1*TIME*");
        assertThat(ncid.readLine())
                .matches("CID: \\*DATE\\*\\d{8}\\*TIME\\*\\d{4}\\Q*LINE*42*NMBR*5550123*MESG*NONE*NAME*Zoé-NMBR-1*\\E");
        call.hangUp(Release.BY_FAR_END);
        assertThat(ncid.readLine()).contains("*RING*-1*");
        assertThat(ncid.readLine()).startsWith("END: *HTYPE*CANCEL*");
        assertThat(rig.endedCall().path("cause").asText()).isEqualTo("cancelled");
        Loopback.eventually(() -> assertThat(hook.posts)
                .hasSize(3)
                .extracting(post -> post.json().path("event").asText()
                        + post.json().at("/call/caller/number").asText())
                .containsOnly("call.started5550123", "call.ended5550123"));

        BufferedReader later = new BufferedReader(new InputStreamReader(
                rig.own(Loopback.connect(rig.port("ncid"))).getInputStream(), StandardCharsets.UTF_8));
        assertThat(later.lines().limit(4).map(line -> line.substring(0, 6)))
                .containsExactly("200 Se", "210 AP", "CIDLOG", "250 En");
    }

    @Test
    void aCallerIdIsHeardInTheAudio() throws Exception {
        AudioCall call = rig.start("[numbers.1]\nservice = 'callerid'\nanswer = true\nwait = '60s'")
                .call("1", Caller.UNKNOWN);
        Delivery delivery = Delivery.of(
                Profile.ETSI,
                Alerting.DURING_RINGING,
                ParameterMessage.of(
                        MessageType.CALL_SETUP,
                        Dialect.ETSI,
                        List.of(Parameter.text(ParameterType.CALLING_NUMBER, "0163296"))));
        call.execute(() -> call.connect(new OnHookExchange(delivery), List.of(), event -> {}));
        assertThat(rig.endedCall().at("/caller/number").asText()).isEqualTo("0163296");
    }

    @Test
    void signalledKeysAreHeardAsTones() throws Exception {
        AudioCall call = rig.start("[numbers.1]\nservice = 'callerid'\nanswer = true\nwait = '60s'")
                .call("1", Caller.UNKNOWN);
        call.onAnswer(() -> call.schedule(Duration.ofMillis(500), () -> call.signalKeys("A5550123C")));
        Rig.terminal(Service.MINITEL, call);
        assertThat(rig.endedCall().at("/caller/number").asText()).isEqualTo("5550123");
    }

    @ParameterizedTest
    @ValueSource(strings = {"off-hook", "line-reversal"})
    void aTelephoneIsRungAndSentACallerId(String alerting) throws Exception {
        rig.start("[numbers.1]\nservice = 'callerid-test'\nprofile = 'bt'\nnumber = '01632960123'\nalerting = '"
                + alerting + "'");
        CompletableFuture<String> shown = new CompletableFuture<>();
        rig.phone(
                "7",
                "",
                false,
                call -> ((AudioCall) call)
                        .connect(
                                alerting.equals("off-hook")
                                        ? new OffHookTerminal(Profile.BT)
                                        : new OnHookTerminal(Profile.BT),
                                List.of(FskBand.MAIN),
                                event -> {
                                    if (event instanceof TerminalEvent.Identified identified) {
                                        shown.complete(identified
                                                .callerId()
                                                .summary()
                                                .number()
                                                .orElseThrow());
                                    }
                                }));
        rig.api("POST", "/calls", "{'to': '7', 'service': '1'}");
        assertThat(rig.endedCall().path("reason").asText()).isEqualTo("the caller ID was sent");
        assertThat(Loopback.get(shown)).isEqualTo("01632960123");
    }

    @Test
    void rubbishOnThePortHarmsNoCall() throws Exception {
        rig.start("");
        Random random = new Random(1);
        String invite = "INVITE sip:3615@127.0.0.1 SIP/2.0\r\nVia: SIP/2.0/UDP 127.0.0.1:" + rig.port("nobody")
                + ";rport;branch=z9hG4bK#\r\nFrom: <sip:a@127.0.0.1>;tag=1\r\nTo: <sip:b@127.0.0.1>\r\nCall-ID: #\r\nCSeq: 1 INVITE\r\nRequire: x\r\nContent-Length: 0\r\n\r\n";
        try (DatagramSocket udp = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                Socket tcp = Loopback.connect(rig.port("sip"))) {
            for (int round = 0; round < 300; round++) {
                byte[] message = invite.replace("#", "" + round).getBytes(StandardCharsets.US_ASCII);
                udp.send(new DatagramPacket(
                        message,
                        1 + random.nextInt(message.length),
                        InetAddress.getLoopbackAddress(),
                        rig.port("sip")));
            }
            assertThatThrownBy(() -> {
                        for (int line = 0; line < 1_000_000; line++) {
                            tcp.getOutputStream()
                                    .write((line == 0
                                                    ? "INVITE sip:1@127.0.0.1 SIP/2.0\r\n"
                                                    : "X-Long: " + "x".repeat(500) + "\r\n")
                                            .getBytes(StandardCharsets.US_ASCII));
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
        see(Rig.terminal(Service.MINITEL, rig.call("3615", Caller.UNKNOWN)), "TIPRING");
    }

    @Test
    void oneNumberAnswersV22bisAndAMinitel() throws Exception {
        rig.start("[log]\nrecord = true\n[numbers.1]\nservice = 'minitel'\nmodem = 'auto'");
        List<Terminal> terminals = new ArrayList<>();
        for (ModemType type : List.of(V22.BIS, Duplex.V23)) {
            AudioCall call = rig.call(rig.destination("1", "", Optional.empty()), Caller.of("555"));
            terminals.add(Terminal.dial(Service.MINITEL, new ModemCall(call, type, -13, Framing.RAW), true));
        }
        see(terminals.get(0), "TIPRING");
        terminals.get(0).type("*15#");
        see(terminals.get(0), "About your call");
        terminals.get(0).press(FunctionKey.CONNEXION_FIN);
        see(terminals.get(1), "TIPRING");
        List<String> ids = rig.api("/calls").findValuesAsText("id");
        Loopback.eventually(() -> assertThat(
                        rig.api("/calls/" + ids.get(0) + "/timeline").toString()
                                + rig.api("/calls/" + ids.get(1) + "/timeline"))
                .contains("V.22bis calling", "V.22bis answering", "About your call", "Connexion/Fin"));
    }
}
