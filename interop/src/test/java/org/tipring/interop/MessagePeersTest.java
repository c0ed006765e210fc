package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.cloudhopper.smpp.SmppBindType;
import com.cloudhopper.smpp.SmppSession;
import com.cloudhopper.smpp.SmppSessionConfiguration;
import com.cloudhopper.smpp.impl.DefaultSmppClient;
import com.cloudhopper.smpp.impl.DefaultSmppSessionHandler;
import com.cloudhopper.smpp.pdu.BaseSm;
import com.cloudhopper.smpp.pdu.PduRequest;
import com.cloudhopper.smpp.pdu.PduResponse;
import com.cloudhopper.smpp.pdu.SubmitSm;
import com.cloudhopper.smpp.type.Address;
import com.cloudhopper.smpp.util.DeliveryReceipt;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joda.time.DateTimeZone;
import org.jsmpp.bean.BindType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.tipring.cli.Run;
import org.tipring.cli.Server;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Postgres;
import org.tipring.exchange.Rig;
import org.tipring.exchange.RigTest;
import org.tipring.exchange.SmppPeer;
import org.tipring.exchange.TestPhone;
import org.tipring.sms.line.LineProtocol;

/** The message centre with Kannel, cloudhopper, Kamailio's dispatcher, tshark and a full disk. */
@Execution(ExecutionMode.CONCURRENT)
class MessagePeersTest extends RigTest {
    private static final String ACCOUNT = "[applications.app]\npassword = 'right'\n[routes]\n'8*' = 'app'\n";
    private static final String KANNEL = """
            group = core
            admin-port = {admin}
            admin-interface = 127.0.0.1
            admin-password = unused
            smsbox-port = {box}
            smsbox-interface = 127.0.0.1
            access-log = access.log

            group = smsc
            smsc = smpp
            smsc-id = tipring
            host = 127.0.0.1
            port = {smpp}
            transceiver-mode = true
            smsc-username = app
            smsc-password = right
            system-type = ""

            group = smsbox
            bearerbox-host = 127.0.0.1
            sendsms-port = {send}
            sendsms-interface = 127.0.0.1
            mo-recode = true

            group = sendsms-user
            username = user
            password = pass
            concatenation = true
            max-messages = 5

            group = sms-service
            keyword = default
            text = "Kannel heard %a"
            """;

    @Test
    void kannelSendsReceivesAndMatchesReceipts() throws Exception {
        rig.start(ACCOUNT);
        Files.writeString(
                folder.resolve("kannel.conf"),
                Pattern.compile("\\{(\\w+)}").matcher(KANNEL).replaceAll(name -> "" + rig.port(name.group(1))));
        rig.own(new Daemon(folder, "bearerbox kannel.conf"));
        Loopback.eventually(
                () -> assertThat(rig.api("/links").at("/0/usable").asBoolean()).isTrue());
        Loopback.eventually(() -> Loopback.connect(rig.port("box")).close());
        rig.own(new Daemon(folder, "smsbox kannel.conf"));
        String text = "Grüße €5 @ home. ".repeat(12).strip();
        Loopback.eventually(() -> URI.create("http://127.0.0.1:" + rig.port("send")
                        + "/cgi-bin/sendsms?username=user&password=pass&from=800&to=555&charset=UTF-8&dlr-mask=3&text="
                        + URLEncoder.encode(text, StandardCharsets.UTF_8))
                .toURL()
                .openStream()
                .close());
        Loopback.eventually(
                () -> assertThat(rig.api("/messages?state=delivered").findValuesAsText("text"))
                        .containsExactly(text));
        Loopback.eventually(
                () -> assertThat(Files.readString(folder.resolve("access.log"), StandardCharsets.ISO_8859_1))
                        .contains("Receive DLR", "stat:DELIVRD"));

        TestPhone phone = new TestPhone(rig, "201", LineProtocol.ONE);
        phone.send("800", "ping", false);
        phone.shows("800: Kannel heard ping");
    }

    @Test
    void cloudhopperKeepsItsOrderThroughAWindow() throws Exception {
        rig.start(ACCOUNT);
        List<BaseSm<?>> delivered = new CopyOnWriteArrayList<>();
        SmppSessionConfiguration settings = new SmppSessionConfiguration(SmppBindType.TRANSCEIVER, "app", "right");
        settings.setHost("127.0.0.1");
        settings.setPort(rig.port("smpp"));
        settings.setWindowSize(100);
        settings.setBindTimeout(60_000);
        DefaultSmppClient client = new DefaultSmppClient();
        rig.own(client::destroy);
        SmppSession session = client.bind(settings, new DefaultSmppSessionHandler() {
            @Override
            @SuppressWarnings("rawtypes")
            public PduResponse firePduRequestReceived(PduRequest request) {
                delivered.add((BaseSm<?>) request);
                return request.createResponse();
            }
        });
        for (int number = 1; number <= 100; number++) {
            SubmitSm pdu = new SubmitSm();
            pdu.setSourceAddress(new Address((byte) 0, (byte) 1, "555"));
            pdu.setDestAddress(new Address((byte) 0, (byte) 1, "800"));
            pdu.setRegisteredDelivery((byte) (number == 100 ? 1 : 0));
            pdu.setShortMessage(("" + number).getBytes(StandardCharsets.US_ASCII));
            session.sendRequestPdu(pdu, 60_000, false);
        }
        Loopback.eventually(() -> assertThat(delivered).hasSize(101));
        List<String> texts = delivered.stream()
                .map(pdu -> new String(pdu.getShortMessage(), StandardCharsets.US_ASCII))
                .toList();
        assertThat(texts.subList(0, 100))
                .isEqualTo(IntStream.rangeClosed(1, 100)
                        .mapToObj(Integer::toString)
                        .toList());
        DeliveryReceipt receipt = DeliveryReceipt.parseShortMessage(texts.get(100), DateTimeZone.UTC);
        assertThat(receipt.getMessageId() + " " + receipt.getState()).isEqualTo("100 2");
        session.unbind(60_000);
    }

    @Test
    void aFullDiskIsATemporaryRefusal() throws Exception {
        Server server = rig.own(new Server(rig, ACCOUNT));
        SmppPeer peer = rig.own(new SmppPeer(rig, "app", BindType.BIND_TX));
        peer.submit("555", "before", 0, null);
        // No file may now grow past its first page, which to SQLite is what a full disk is.
        Peers.shell("prlimit --pid $1 --fsize=4096:unlimited", server.pid());
        assertThatThrownBy(() -> peer.submit("555", "refused", 0, null)).hasMessageContaining("00000014");
        Peers.shell("prlimit --pid $1 --fsize=unlimited", server.pid());
        peer.submit("555", "after", 0, null);
        assertThat(rig.api("/messages").findValuesAsText("text")).containsExactly("after", "before");
    }

    @Test
    void twoExchangesShareTelephonesBehindKamailiosDispatcher(@TempDir Path elsewhere) throws Exception {
        String settings = Postgres.setting("postgres") + "[sms]\nretry = '500ms'\n";
        Rig first = rig.own(new Rig(Files.createDirectory(elsewhere.resolve("first"))))
                .start(settings);
        Rig second = rig.own(new Rig(Files.createDirectory(elsewhere.resolve("second"))))
                .start(settings);
        Files.writeString(
                folder.resolve("dispatcher.list"),
                "1 sip:127.0.0.1:" + first.port("sip") + "\n1 sip:127.0.0.1:" + second.port("sip") + "\n");
        // This rig has no exchange of its own: its SIP port is the proxy's.
        Files.writeString(
                folder.resolve("k.cfg"),
                Files.readString(Path.of("../examples/kamailio.cfg"))
                        .replace("127.0.0.1:5060", "127.0.0.1:" + rig.port("sip"))
                        .replace("/etc/kamailio", folder.toString()));
        rig.own(new Daemon(folder, "kamailio -f k.cfg -DD -E -m 32 -Y \"$1\" -w \"$1\"", folder));
        TestPhone sender = new TestPhone(rig, "201", LineProtocol.ONE);
        TestPhone recipient = new TestPhone(rig, "202", LineProtocol.ONE);
        assertThat(first.api("/phones").findValuesAsText("number"))
                .containsExactly("201", "202")
                .isEqualTo(second.api("/phones").findValuesAsText("number"));
        sender.send("202", "through either", true);
        recipient.shows("201: through either");
        sender.shows("report 7 202 COMPLETED");

        first.stop();
        second.api("POST", "/messages", "{'to': '202', 'from': '1', 'text': 'through the other'}");
        recipient.shows("201: through either", "1: through the other");
    }

    @Test
    void decodeReadsTheCorpusAsTsharkDoesAndFindsItInACapture() throws Exception {
        ByteWriter stream = new ByteWriter();
        List<String> commands = new ArrayList<>();
        for (String line : Files.readAllLines(Peers.corpus("gateways/expected.tsv")).stream()
                .filter(row -> row.startsWith("smpp/"))
                .toList()) {
            JsonNode event = Run.tipring("decode", "--json", Peers.corpus("gateways/" + line.split("\t", -1)[0]))
                    .succeeded()
                    .events("smpp")
                    .get(0);
            Map<String, String> ours = new HashMap<>(
                    Map.of("message", event.path("content").asText().toLowerCase(Locale.ROOT)));
            event.path("fields")
                    .forEach(field -> ours.put(
                            field.path("name").asText(), field.path("value").asText()));
            for (String expected : line.split("\t", -1)[2].split(";", -1)) {
                String[] pair = expected.split("=", 2);
                if (!pair[1].startsWith("0x")) {
                    assertThat(ours).as(line).containsEntry(pair[0], pair[1]);
                }
            }
            stream.bytes(Bytes.fromHex(event.path("hex").asText()));
            commands.add(event.path("command").asText());
        }
        Files.write(folder.resolve("stream"), stream.toBytes().toArray());
        // Segments of 25 octets, so that PDUs straddle them; then each again, as a retransmission.
        Peers.shell(
                "cd \"$1\"; split -b 25 -a 3 stream piece; for piece in piece*; do od -Ax -tx1 -v $piece; done | text2pcap -q -T 40000,9999 - once.pcap; mergecap -w twice.pcap once.pcap once.pcap",
                folder);
        assertThat(commands)
                .hasSizeGreaterThan(20)
                .isEqualTo(Run.tipring("decode", "--json", folder.resolve("twice.pcap"))
                        .succeeded()
                        .values("smpp", "command"));
    }
}
