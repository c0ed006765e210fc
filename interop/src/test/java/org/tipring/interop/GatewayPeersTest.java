package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.cli.Run;
import org.tipring.core.Bytes;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.RigTest;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.StatusReport;

/** SMGP and SGIP against SMSGate, and against real PDUs. */
class GatewayPeersTest extends RigTest {
    private static final String LONG = "长短信测试，每一部分都要送到。".repeat(12) + "end";
    private static final String MOBILE = "8613800138000";

    private final List<String> heard = new CopyOnWriteArrayList<>();

    private void start(String protocol, String table) throws Exception {
        rig.start("[sms]\ncountry = '86'\n[" + protocol + "]\nlisten = {gate}\n" + table + "protocol = '" + protocol
                + "'\npassword = 'secret'\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smgp", "sgip"})
    void smsGateIsOurClient(String protocol) throws Exception {
        start(protocol, "[applications.sp]\nnumber = '10655'\n");
        SmsGate client = rig.own(SmsGate.provider(protocol, rig.port("gate"), heard::add));
        Loopback.eventually(() -> assertThat(client.connections()).isPositive());
        String user = protocol.equals("smgp") ? MOBILE.substring(2) : MOBILE;
        int parts = client.submit("10655", user, LONG, true).size();
        assertThat(parts).isEqualTo(3);
        Loopback.eventually(() -> assertThat(heard).isEqualTo(Collections.nCopies(parts, user + " DELIVRD")));
        assertThat(rig.api("/messages").at("/0/text").asText()).isEqualTo(LONG);
        assertThat(rig.api("/messages").at("/0/to").asText()).isEqualTo("+" + MOBILE);

        rig.api("POST", "/messages", "{'from': '+" + MOBILE + "', 'to': '1065599', 'text': '" + LONG + "'}");
        Loopback.eventually(() -> assertThat(heard).contains(user + " " + LONG));
        Loopback.eventually(
                () -> assertThat(rig.api("/messages").at("/0/state").asText()).isEqualTo("delivered"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smgp", "sgip"})
    void smsGateIsOurServer(String protocol) throws Exception {
        SmsGate gateway = rig.own(SmsGate.gateway(protocol, rig.port("far"), heard::add));
        start(
                protocol,
                "[routes]\n'+86*' = 'china'\n[providers.china]\nserver = '127.0.0.1:{far}'\nuser = 'sp'\nfrom = '10655'\n"
                        + (protocol.equals("sgip") ? "node = '3010012345'\n" : ""));
        rig.api("POST", "/messages", "{'to': '13800138000', 'text': '" + LONG + "'}");
        Loopback.eventually(
                () -> assertThat(rig.api("/messages").at("/0/state").asText()).isEqualTo("delivered"));
        assertThat(heard).containsExactly(MOBILE.substring(protocol.equals("smgp") ? 2 : 0) + " " + LONG);

        gateway.deliver(MOBILE, "10655", LONG);
        Loopback.eventually(() -> assertThat(rig.api("/messages?route=inbox&state=delivered")
                        .at("/0/text")
                        .asText())
                .isEqualTo(LONG));
    }

    @Test
    void everyRealPduIsRecognisedAndEncodesToItsOwnBytes() throws Exception {
        int count = 0;
        for (String line : Files.readAllLines(Peers.corpus("gateways/expected.tsv"))) {
            String[] row = line.split("\t", -1);
            if (!row[1].matches("s[mg][gi]p.*")) {
                continue;
            }
            Path file = Peers.corpus("gateways/" + row[0]);
            Bytes octets = Bytes.fromHex(Files.readString(file));
            count++;
            if (row[1].equals("smgp-report")) {
                StatusReport report = StatusReport.decode(octets);
                assertThat(row[2])
                        .contains(
                                "id=" + report.id().toString().toLowerCase(Locale.ROOT),
                                "submit=" + report.submitted() + ";",
                                "done=" + report.done() + ";",
                                "stat=" + report.state() + ";",
                                "err=" + report.error());
                continue;
            }
            Dialect dialect = row[1].equals("smgp3") ? Dialect.V3 : Dialect.ONE_FEE;
            assertThat((row[1].equals("sgip") ? SgipPdu.decode(octets) : SmgpPdu.decode(octets, dialect)).encode())
                    .as(row[0])
                    .isEqualTo(octets);
            JsonNode event = Run.tipring("decode", "--json", file)
                    .succeeded()
                    .events(row[1].substring(0, 4))
                    .get(0);
            assertThat(event.path("dialect").asText(dialect.label())).as(row[0]).isEqualTo(dialect.label());
        }
        assertThat(count).isEqualTo(66);
    }

    @ParameterizedTest
    @CsvSource({"smgp30, smgp", "smgp13, smgp", "sgip, sgip"})
    void aCaptureIsFollowedAcrossSegments(String recording, String protocol) throws Exception {
        Path capture = folder.resolve("link.pcapng");
        Peers.shell(
                "{ cat \"$1\"/$2-01-*; cat \"$1\"/$2-*c2s* | tail -n +2 | tr -d '\\n' | fold -w 200; echo; }"
                        + " | sed 's/../& /g; s/^/0000 /' | text2pcap -q -T 40000,7000 - \"$3\"",
                Peers.corpus("gateways/smsgate"),
                recording,
                capture);
        Run run = Run.tipring("decode", "--json", capture).succeeded();
        assertThat(run.events(protocol)).hasSize(protocol.equals("sgip") ? 8 : 9);
        assertThat(run.values(protocol, "text")).contains("hello", "固网短信测试");
    }
}
