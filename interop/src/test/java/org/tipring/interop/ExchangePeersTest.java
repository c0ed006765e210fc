package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.cli.Run;
import org.tipring.core.Bytes;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Rig;
import org.tipring.exchange.RigTest;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;
import org.tipring.transport.sip.Destination;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.Key;
import org.tipring.videotex.minitel.terminal.MinitelTerminal;
import org.tipring.videotex.minitel.terminal.TerminalInput;
import org.tipring.videotex.minitel.terminal.Transmission;

/** Whole calls with a real softphone, a real proxy and real serial ports. */
@Execution(ExecutionMode.CONCURRENT)
class ExchangePeersTest extends RigTest {
    private static final String KAMAILIO = """
            children=1
            tcp_children=1
            auto_aliases=no
            dns=no
            rev_dns=no
            use_dns_cache=off
            listen=udp:127.0.0.1:PORT
            listen=tcp:127.0.0.1:PORT
            loadmodule "tm.so"
            loadmodule "sl.so"
            loadmodule "rr.so"
            loadmodule "pv.so"
            loadmodule "textops.so"
            loadmodule "usrloc.so"
            loadmodule "registrar.so"
            loadmodule "auth.so"
            request_route {
              if (loose_route() && $tt != $null) { t_relay(); exit; }
              if (is_method("ACK")) { if (t_check_trans()) t_relay(); exit; }
              if (is_method("REGISTER")) {
                if (!pv_www_authenticate("proxy", "secret", "0")) { www_challenge("proxy", "1"); exit; }
                save("location"); exit;
              }
              if (!pv_proxy_authenticate("proxy", "secret", "0")) { proxy_challenge("proxy", "1"); exit; }
              if (!lookup("location")) { sl_send_reply("404", "Not Found"); exit; }
              record_route(); t_relay();
            }
            """;

    @ParameterizedTest
    @ValueSource(strings = {"PCMU", "PCMA"})
    void baresipCallsAndMinimodemReadsThePages(String codec) throws Exception {
        rig.start("[phones.201]\npassword = 'right'");
        Path keys = Files.write(
                folder.resolve("keys"), EvenParity.add(Bytes.ofLatin1("5\023A")).toArray());
        // The caller's side is minimodem's too: its idle tone while the first page comes, then 5 and Envoi.
        Peers.shell("""
                cd "$1"
                minimodem --tx -f keys.wav -v 0.2 -M 390 -S 450 75 < "$2"
                sox -n -r 48000 -c 1 -b 16 before.wav synth 8 sine 390 vol 0.2 pad 4 0
                sox -n -r 48000 -c 1 -b 16 after.wav synth 5 sine 390 vol 0.2
                sox before.wav keys.wav after.wav -r 8000 in.wav
                """, folder, keys);
        Files.writeString(folder.resolve("contacts"), "");
        Files.writeString(
                folder.resolve("accounts"),
                "\"Hall\" <sip:201@127.0.0.1:" + rig.port("sip") + ">;auth_pass=right;regint=300;audio_codecs=" + codec
                        + "\n");
        Files.writeString(
                folder.resolve("config"),
                String.join(
                        "\n",
                        "sip_listen 127.0.0.1:" + rig.port("baresip"),
                        "net_interface 127.0.0.1",
                        "dns_server 127.0.0.1:" + rig.port("nobody"),
                        "module_path /usr/lib/baresip/modules",
                        "audio_source aufile,in.wav",
                        "audio_player aubridge,x",
                        "audio_alert aubridge,y",
                        "module g711.so",
                        "module aufile.so",
                        "module aubridge.so",
                        "module sndfile.so",
                        "module_tmp account.so",
                        "module_app menu.so",
                        "snd_path " + folder,
                        ""));
        Daemon baresip = rig.own(
                new Daemon(folder, "baresip -4 -f . -t 20 -e \"/dial sip:3615@127.0.0.1:$1\"", rig.port("sip")));
        Loopback.eventually(() -> assertThat(rig.api("/phones").toString()).contains("baresip"));
        baresip.succeeds();

        Bytes words = Peers.shell(
                "sox \"$1\"/dump-*-dec.wav -r 48000 \"$1/heard.wav\" trim 3.5; minimodem --rx -q -f \"$1/heard.wav\" -M 1300 -S 2100 1200",
                folder);
        String codes = EvenParity.strip(words).toLatin1();
        int second = codes.lastIndexOf('\f');
        assertThat(PageViewer.show(words.slice(0, second)).words())
                .contains("Welcome to the TIPRING exchange", "5 About your call");
        assertThat(PageViewer.show(words.slice(second, words.length())).words())
                .contains("About your call", "201", "Hall");
        assertThat(rig.endedCall().path("account").asText()).isEqualTo("201");
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    void registersWithKamailioAndTakesACallThroughIt(String transport) throws Exception {
        Files.writeString(folder.resolve("k.cfg"), KAMAILIO.replace("PORT", "" + rig.port("proxy")));
        rig.own(new Daemon(folder, "kamailio -f k.cfg -DD -E -m 32 -Y \"$1\" -w \"$1\"", folder));
        Loopback.eventually(() -> Loopback.connect(rig.port("proxy")).close());
        rig.start(
                "[sip]\nlisten = {sip}\nallow = []\n[trunks.proxy]\nserver = '127.0.0.1:{proxy}'\nuser = '3615'\npassword = 'secret'\ntransport = '"
                        + transport + "'");
        Loopback.eventually(
                () -> assertThat(rig.api("/trunks").at("/0/detail").asText()).isEqualTo("registered"));

        Destination through = Destination.of(
                "sip:3615@127.0.0.1:" + rig.port("proxy"), Optional.of(new Credentials("7", new Secret("secret"))));
        Terminal minitel = Rig.terminal(Service.MINITEL, rig.call(through, Caller.of("7")));
        Rig.see(minitel, "TIPRING");
        minitel.press(FunctionKey.CONNEXION_FIN);
        assertThat(Loopback.get(minitel.ended())).isEqualTo(Release.BY_FAR_END);
        rig.stop();
        assertThat(Loopback.get(Rig.terminal(Service.MINITEL, rig.call(through, Caller.of("7")))
                                .ended())
                        .reason())
                .startsWith("SIP 404");
    }

    /** Returns the far end of a serial cable, whose near end is the file {@code tty}. */
    private Socket cable() throws Exception {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            rig.own(new Daemon(
                    folder, "socat pty,raw,echo=0,link=tty tcp:127.0.0.1:$1,nodelay", listener.getLocalPort()));
            listener.setSoTimeout(60_000);
            Socket end = rig.own(listener.accept());
            end.setSoTimeout(60_000);
            return end;
        }
    }

    @Test
    void servesAMinitelOnItsSocket() throws Exception {
        Socket cable = cable();
        rig.start("[serial.din]\ndevice = '" + folder.resolve("tty") + "'\nnumber = 3615");
        MinitelTerminal minitel = new MinitelTerminal();
        Deque<Key> keys = new ArrayDeque<>(List.of(new Key.Typed('4'), FunctionKey.ENVOI));
        List<TerminalInput> inputs = new ArrayList<>(List.of(new TerminalInput.Peripheral(true)));
        for (String words = "";
                !words.contains("Flashing");
                words = minitel.screen().words().toString()) {
            inputs.add(new TerminalInput.Received(
                    org.tipring.videotex.minitel.terminal.Port.SOCKET,
                    Bytes.of(cable.getInputStream().read())));
            if (words.contains("GUIDE") && !keys.isEmpty()) {
                inputs.add(new TerminalInput.Press(keys.remove()));
            }
            for (TerminalInput input : inputs) {
                for (Transmission sent : minitel.receive(input, Duration.ZERO).output()) {
                    cable.getOutputStream().write(sent.words().toArray());
                }
            }
            inputs.clear();
        }
        assertThat(rig.api("/calls").findValuesAsText("bearer")).containsExactly("serial");
    }

    @Test
    void logsAndAnswersACallOnAHayesModem() throws Exception {
        Socket cable = cable();
        rig.start("[serial.modem]\ndevice = '" + folder.resolve("tty") + "'\nattached = 'modem'\nnumber = 618");
        BufferedReader commands =
                new BufferedReader(new InputStreamReader(cable.getInputStream(), StandardCharsets.ISO_8859_1));
        for (String command = ""; !command.equals("ATA"); ) {
            command = commands.readLine();
            cable.getOutputStream()
                    .write((command.equals("ATA")
                                    ? "\r\nCONNECT 1200\r\n"
                                    : command.equals("AT#CID=1")
                                            ? "\r\nERROR\r\n\r\nRING\r\nNMBR=5550123\r\nNAME=FRONT DESK\r\n"
                                            : "\r\nOK\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
        }
        assertThat(commands.lines().anyMatch(line -> line.contains("TIPRING"))).isTrue();
        cable.getOutputStream().write("\r\nNO CARRIER\r\n".getBytes(StandardCharsets.US_ASCII));
        assertThat(rig.endedCall().toString()).contains("5550123", "FRONT DESK", "the far end hung up");
    }

    @Test
    void answersACallOnAV25bisModem() throws Exception {
        Socket cable = cable();
        rig.start("[serial.modem]\ndevice = '" + folder.resolve("tty") + "'\nattached = 'v25bis'\nnumber = 618");
        Loopback.eventually(() -> {
            cable.getOutputStream().write("INC\r\n".getBytes(StandardCharsets.US_ASCII));
            assertThat(cable.getInputStream().available()).isPositive();
        });
        assertThat(Bytes.copyOf(cable.getInputStream().readNBytes(5))).isEqualTo(Bytes.fromHex("C3C9C38D0A"));
        cable.getOutputStream().write("VAL\r\nCNX\r\n".getBytes(StandardCharsets.US_ASCII));
        assertThat(lines(cable).anyMatch(line -> line.contains("TIPRING"))).isTrue();
    }

    @Test
    void answersThroughARadio() throws Exception {
        Socket cable = cable();
        rig.start("[serial.radio]\ndevice = '" + folder.resolve("tty")
                + "'\nattached = 'radio'\nrts_lead = '20ms'\nawait_dcd = false\nnumber = 618");
        cable.getOutputStream().write(0);
        assertThat(lines(cable).anyMatch(line -> line.contains("TIPRING"))).isTrue();
    }

    private static Stream<String> lines(Socket cable) throws IOException {
        return new BufferedReader(new InputStreamReader(cable.getInputStream(), StandardCharsets.ISO_8859_1)).lines();
    }

    @Test
    void dialsOverASerialLine() throws Exception {
        rig.start("[ports.a]\nlisten = {tcp}\nnumber = 3615\nparity = 'even'");
        rig.own(new Daemon(folder, "socat pty,raw,echo=0,link=tty tcp:127.0.0.1:$1", rig.port("tcp")));
        Loopback.eventually(() -> assertThat(rig.api("/calls")).hasSize(1));
        assertThat(Run.tipring(
                                "dial",
                                "serial:" + folder.resolve("tty"),
                                "--do",
                                "send 4",
                                "--do",
                                "wait Flashing",
                                "--do",
                                "print")
                        .succeeded()
                        .out())
                .contains("Test card");
    }
}
