package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Rig;
import org.tipring.exchange.RigTest;
import org.tipring.modem.rtp.RtpPacket;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;
import org.tipring.transport.sip.Destination;
import org.tipring.videotex.Service;

/** SIPp as the caller and as the called. It fails a call on any message that its scenario does not expect. */
@Execution(ExecutionMode.CONCURRENT)
class SippPeersTest extends RigTest {
    private static final String SETTINGS = Rig.DEMO
            + "[numbers.7]\nservice = 'callerid'\n[numbers.8]\nservice = 'callerid'\nanswer = true\n[phones.201]\npassword = 'right'\n";
    private static final String AUTHENTICATE = "[authentication]\n";

    private static String sdp(String formats, String more) {
        return "Content-Type: application/sdp\nContent-Length: [len]\n\nv=0\no=- 1 1 IN IP4 127.0.0.1\ns=-\nc=IN IP4 127.0.0.1\nt=0 0\nm=audio [media_port] RTP/AVP "
                + formats + "\n" + more;
    }

    /** {@code back} is how many steps ago the INVITE was, whose branch a CANCEL or the ACK of a refusal must have. */
    private static String send(String method, int sequence, int back, String rest) {
        boolean inDialog = method.matches("ACK|BYE") || rest.startsWith("X-Again");
        return "<send><![CDATA[\n" + method
                + " sip:[service]@[remote_ip]:[remote_port] SIP/2.0\nVia: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch"
                + (back == 0 ? "" : "-" + back) + "]\nFrom: <sip:CALLER@[local_ip]>;tag=[call_number]\nTo: <sip:"
                + (method.equals("REGISTER") ? "CALLER" : "[service]") + "@[remote_ip]>"
                + (inDialog ? "[peer_tag_param]" : "") + "\nCall-ID: [call_id]\nCSeq: " + sequence + " " + method
                + "\nContact: <sip:CALLER@CONTACT;transport=[transport]>\nMax-Forwards: 70\n"
                + (rest.contains("Content-Length") ? rest : rest + "Content-Length: 0\n") + "]]></send>";
    }

    private static String expect(int status) {
        return "<recv response='" + status + "'"
                + (status == 100 ? " optional='true'" : status == 401 ? " auth='true'" : "") + "/>";
    }

    private static String expectBody(String pattern) {
        return "<recv response='200'><action><ereg regexp='" + pattern
                + "' search_in='body' check_it='true' assign_to='seen'/><log message='[$seen]'/></action></recv>";
    }

    private static String ok(String rest) {
        return "<send><![CDATA[\nSIP/2.0 200 OK\n[last_Via:]\n[last_From:]\n[last_To:]\n[last_Call-ID:]\n[last_CSeq:]\n"
                + rest + "]]></send>";
    }

    private Daemon sipp(String options, String caller, String contact, String... steps) throws IOException {
        Path scenario = Files.writeString(
                Files.createTempFile(folder, "scenario", ".xml"),
                "<?xml version='1.0' encoding='UTF-8'?>\n<scenario name='test'>\n"
                        + String.join("\n", steps)
                                .replace("CALLER", caller)
                                .replace("CONTACT", contact)
                                .replace('\'', '"')
                        + "\n</scenario>\n");
        return rig.own(new Daemon(
                folder,
                "sipp -sf \"$1\" $2 -i 127.0.0.1 -mi 127.0.0.1 -ci 127.0.0.1 -bind_local -p $3 -mp $4 -cp $5 -m 1 -nostdin -timeout 60s -timeout_error 127.0.0.1:$6",
                scenario,
                options,
                rig.port("sipp"),
                Loopback.freePort(),
                Loopback.freePort(),
                rig.port("sip")));
    }

    private void run(String options, String caller, String... steps) throws Exception {
        sipp(options, caller, "[local_ip]:[local_port]", steps).succeeds();
    }

    @ParameterizedTest
    @ValueSource(strings = {"u1", "t1"})
    void aCallIsHeldResumedAndEnded(String transport) throws Exception {
        rig.start(SETTINGS);
        run(
                "-s 3615 -t " + transport,
                "555",
                send(
                        "INVITE",
                        1,
                        0,
                        "P-Asserted-Identity: \"Front Desk\" <sip:+441632960123@example.org;user=phone>\n"
                                + sdp("18 8 0", "")),
                expect(100),
                expectBody("RTP/AVP 8[^ ]"),
                send("ACK", 1, 0, ""),
                send("INVITE", 2, 0, "X-Again: hold\n" + sdp("0", "a=sendonly\n")),
                expect(100),
                expectBody("a=recvonly"),
                send("ACK", 2, 0, ""),
                send("INVITE", 3, 0, "X-Again: fax\n" + sdp("18", "")),
                expect(100),
                expect(488),
                send("ACK", 3, 3, ""),
                send("INVITE", 4, 0, "X-Again: with no offer\n"),
                expect(100),
                expectBody("RTP/AVP 0 8 101"),
                send("ACK", 4, 0, sdp("0", "")),
                send("BYE", 5, 0, ""),
                expect(200));
        assertThat(rig.endedCall().toString())
                .contains("\"number\":\"+441632960123\",\"name\":\"Front Desk\"", "the far end hung up");
    }

    @ParameterizedTest
    @ValueSource(strings = {"u1", "t1"})
    void aRingingCallIsCancelled(String transport) throws Exception {
        rig.start(SETTINGS);
        run(
                "-s 7 -t " + transport,
                "555",
                send("INVITE", 1, 0, sdp("0", "")),
                expect(100),
                expect(180),
                send("CANCEL", 1, 3, ""),
                expect(200),
                expect(487),
                send("ACK", 1, 6, ""));
        assertThat(rig.endedCall().path("cause").asText()).isEqualTo("cancelled");
    }

    @ParameterizedTest
    @CsvSource({"u1, right, 200", "u1, wrong, 403", "t1, right, 200", "t1, wrong, 403"})
    void aPasswordIsChecked(String transport, String password, int status) throws Exception {
        rig.start(SETTINGS);
        String options = "-s 3615 -au 201 -ap " + password + " -t " + transport;
        run(
                options,
                "201",
                send("REGISTER", 1, 0, ""),
                expect(401),
                send("REGISTER", 2, 0, AUTHENTICATE),
                expect(status));
        assertThat(rig.api("/phones")).hasSize(status == 200 ? 1 : 0);
        run(
                options,
                "201",
                send("INVITE", 1, 0, sdp("0", "")),
                expect(401),
                send("ACK", 1, 2, ""),
                send("INVITE", 2, 0, AUTHENTICATE + sdp("0", "")),
                expect(100),
                expect(status),
                send("ACK", 2, status == 200 ? 0 : 3, ""));
        Loopback.eventually(() -> assertThat(rig.api("/calls").findValuesAsText("account"))
                .isEqualTo(status == 200 ? List.of("201") : List.of()));
    }

    @Test
    void whatCannotBeServedIsRefusedProperly() throws Exception {
        rig.start(SETTINGS);
        run(
                "-s 3615",
                "555",
                send("OPTIONS", 1, 0, ""),
                expect(200),
                send("INVITE", 2, 0, sdp("18", "")),
                expect(100),
                expect(488),
                send("ACK", 2, 3, ""),
                send("BYE", 3, 0, "").replace("[peer_tag_param]", ";tag=unknown"),
                expect(481));
    }

    /** The Contact is another address of loopback, on which nothing listens, as a private one would be. */
    @ParameterizedTest
    @ValueSource(strings = {"u1", "t1"})
    void aByeFindsACallerBehindNat(String transport) throws Exception {
        rig.start(SETTINGS + "[limits]\ncall_length = '1s'");
        sipp(
                        "-s 3615 -t " + transport,
                        "555",
                        "127.0.0.9:" + rig.port("nobody"),
                        send("INVITE", 1, 0, sdp("0", "")),
                        expect(100),
                        expect(200),
                        send("ACK", 1, 0, ""),
                        "<recv request='BYE'/>",
                        ok("Content-Length: 0\n"))
                .succeeds();
    }

    @Test
    void audioGoesBackToWhereItComesFrom() throws Exception {
        rig.start(SETTINGS.replace("answer = true", "answer = true\nwait = '60s'")
                + "[sip]\nlisten = {sip}\nadvertise = '127.0.0.1'\nrtp_ports = '{rtp}-" + (rig.port("rtp") + 1) + "'");
        sipp(
                        "-s 8",
                        "555",
                        "[local_ip]:[local_port]",
                        send("INVITE", 1, 0, sdp("0", "").replace("c=IN IP4 127.0.0.1", "c=IN IP4 127.0.0.9")),
                        expect(100),
                        expect(200),
                        send("ACK", 1, 0, ""))
                .succeeds();
        byte[] packet =
                new RtpPacket(0, true, 1, 1, 1, Bytes.of(new int[160])).encode().toArray();
        try (DatagramSocket stranger = new DatagramSocket(0, InetAddress.getByAddress(new byte[] {127, 0, 0, 5}));
                DatagramSocket caller = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            caller.setSoTimeout(100);
            stranger.setSoTimeout(1);
            Loopback.eventually(() -> {
                for (DatagramSocket socket : List.of(stranger, caller)) {
                    socket.send(new DatagramPacket(
                            packet, packet.length, InetAddress.getLoopbackAddress(), rig.port("rtp")));
                }
                caller.receive(new DatagramPacket(new byte[200], 200));
            });
            assertThatThrownBy(() -> stranger.receive(new DatagramPacket(new byte[200], 200)))
                    .isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void weCallSipp() throws Exception {
        Daemon sipp = sipp(
                "",
                "",
                "",
                "<recv request='INVITE'/>",
                ok("Contact: <sip:[local_ip]:[local_port]>\n" + sdp("8", "")).replace("[last_To:]", "[last_To:];tag=1"),
                "<recv request='ACK'/>",
                "<recv request='BYE'/>",
                ok("Content-Length: 0\n"));
        AudioCall call =
                rig.call(Destination.of("sip:1@127.0.0.1:" + rig.port("sipp"), Optional.empty()), Caller.of("2"));
        call.onAnswer(() -> call.hangUp(Release.BY_FAR_END));
        Rig.terminal(Service.MINITEL, call);
        sipp.succeeds();
    }
}
