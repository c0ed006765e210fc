package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Rig;
import org.tipring.exchange.RigTest;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;
import org.tipring.videotex.Service;

class ExchangeCommandsTest extends RigTest {
    private static final String PORTS =
            "[ports.a]\nlisten = {minitel}\nnumber = 3615\n[ports.b]\nlisten = {prestel}\nnumber = 618\n";

    @Test
    void dialFollowsAScriptAndSavesWhatItSees() throws IOException {
        Path script = Files.writeString(
                folder.resolve("script"),
                "# The form\r\nwait tipring\r\nsend 2\r\nwait your name\r\ntype Zoé\r\npress Envoi\r\nwait Main menu\r\nprint\r\n",
                StandardCharsets.UTF_16);
        Path picture = folder.resolve("book.png");
        Path stream = folder.resolve("all.vdt");
        Run run = tipring(
                "dial",
                "127.0.0.1:" + rig.start(PORTS).port("minitel"),
                "--script",
                script,
                "--do",
                "save " + picture,
                "--capture",
                stream);
        assertThat(run.succeeded().out()).contains("Thank you", "Zoé");
        assertThat(picture).isNotEmptyFile();
        assertThat(tipring("render", "--format", "text", stream).out()).contains("Thank you");
    }

    @Test
    void dialDoesNotTakeAServiceThatHasNotBegunForOneThatHasFinished() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run run = tipring("dial", "127.0.0.1:" + silent.getLocalPort(), "--timeout", "2s");
            assertThat(run.err()).contains("the service did not begin");
            assertThat(run.status()).isEqualTo(1);
        }
    }

    @Test
    void plqExportWritesWhatTheExchangeHasCollected() throws Exception {
        rig.start("[stations.demo]\ndial = '2000'\naddress = '10-123-456'\nprompt_ack = true\nhistory = '1d'");
        List<Object> exchange = List.of("--url", "http://127.0.0.1:" + rig.port("http"), "--data", rig.data());
        Loopback.eventually(() -> assertThat(tipring("plq", "export", "--channel", "analogue0", exchange)
                        .succeeded()
                        .out()
                        .lines())
                .hasSizeBetween(96, 98));
        tipring("plq", "export", "demo", "-o", folder.resolve("all.xml"), exchange)
                .succeeded();
        assertThat(folder.resolve("all.xml")).content().contains("<CdStationHydro>Z000000101<");
        assertThat(tipring("plq", "export", "dmo", exchange).err()).contains("did you mean 'demo'");
    }

    @Test
    void dialDownloads() throws IOException {
        tipring(
                        "dial",
                        "tcp://127.0.0.1:" + rig.start(PORTS).port("prestel"),
                        "--as",
                        "prestel",
                        "--do",
                        "type 6",
                        "--do",
                        "download " + folder)
                .succeeded();
        assertThat(folder.resolve("HELLO.BAS")).content().startsWith("10 REM");
    }

    @Test
    void dialSaysWhatWentWrong() throws IOException {
        rig.start(PORTS);
        Run refused = tipring("dial", "sip:999@127.0.0.1:" + rig.port("sip"));
        assertThat(refused.err()).startsWith("tipring: the call failed: SIP 404");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(tipring("dial", "127.0.0.1:" + rig.port("nobody")).err()).contains("Connection refused");
        assertThat(tipring(
                                "dial",
                                "127.0.0.1:" + rig.port("minitel"),
                                "--do",
                                "press connexion/fin",
                                "--do",
                                "wait never")
                        .err())
                .contains("the call ended: the far end hung up");
        assertThat(tipring("dial", "127.0.0.1:" + rig.port("nobody"), "--do", "print", "--do", "press sutie")
                        .err())
                .contains("step 2: there is no key 'sutie'; did you mean 'suite'?");
        assertThat(tipring("dial", "serial:" + folder.resolve("tty")).err()).contains("there is no such serial port");
    }

    @Test
    void checkStartsNothing() throws IOException {
        Path data = folder.resolve("unused");
        assertThat(tipring("serve", "--check", "--config", "../examples/tipring.toml", "--data", data)
                        .succeeded()
                        .out())
                .endsWith("is in order.\n");
        assertThat(data).doesNotExist();
        Run mistaken =
                tipring("serve", "--check", "--config", Files.writeString(folder.resolve("bad.toml"), "\n[htp]"));
        assertThat(mistaken.err()).endsWith("bad.toml:2: htp: there is no such key; did you mean 'http'?\n");
        assertThat(mistaken.status()).isEqualTo(2);
    }

    @Test
    void sigtermEndsCallsCleanly() throws Exception {
        Server server = rig.own(new Server(rig, "[phones.1]\npassword = 'hunter2'"));
        Terminal minitel = Rig.terminal(
                Service.MINITEL,
                rig.call(
                        rig.destination("3615", "", Optional.of(new Credentials("1", new Secret("hunter2")))),
                        Caller.of("1")));
        Rig.see(minitel, "TIPRING");
        String id = rig.api("/calls").at("/0/id").asText();
        String token = Files.readString(rig.data().resolve("token")).strip();
        assertThat(server.terminate()).isZero();
        assertThat(Loopback.get(minitel.ended())).isEqualTo(Release.BY_FAR_END);
        assertThat(server.output())
                .contains("tipring dial sip:3615@127.0.0.1:")
                .containsPattern("call " + id + ": ended after \\d+ s: the exchange is stopping")
                .doesNotContain("hunter2", "ERROR")
                .containsOnlyOnce(token)
                .contains("/?token=" + token);
    }

    @Test
    void aCallCutOffByACrashIsClosedAtTheNextStart() throws Exception {
        Server server = rig.own(new Server(rig, PORTS));
        Rig.see(rig.dial(Service.MINITEL, "tcp", "minitel"), "TIPRING");
        Loopback.eventually(() -> assertThat(rig.api("/calls")).hasSize(1));
        server.close();
        assertThat(rig.start(PORTS).endedCall().path("reason").asText()).isEqualTo("the exchange stopped");
    }
}
