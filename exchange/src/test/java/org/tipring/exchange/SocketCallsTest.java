package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tipring.exchange.Rig.see;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.modem.codec.Pcm16;
import org.tipring.modem.line.Station;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.link.ModemEvent;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;
import org.tipring.transport.Workers;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.prestel.ViewdataDisplay;

class SocketCallsTest extends RigTest {
    private static String port(String protocol, String number, String more) {
        return "[ports.a]\nlisten = {tcp}\nprotocol = '" + protocol + "'\nnumber = " + number + "\n" + more + "\n";
    }

    @ParameterizedTest
    @CsvSource({"tcp, tcp, sqlite", "telnet, telnet, sqlite", "websocket, ws, sqlite", "tcp, tcp, postgres"})
    void aFormIsStoredAndOutlivesARestart(String protocol, String scheme, String database) throws Exception {
        String settings = Postgres.setting(database) + port(protocol, "3615", "");
        Terminal minitel = rig.start(settings).dial(Service.MINITEL, scheme, "tcp");
        see(minitel, "TIPRING");
        minitel.type("*12#Zoé'); --");
        minitel.press(FunctionKey.ENVOI);
        see(minitel, "Thank you", "Zoé'); --");
        rig.stop();
        assertThat(Loopback.get(minitel.ended())).isEqualTo(Release.BY_FAR_END);

        JsonNode call = rig.start(settings).endedCall();
        assertThat(call.path("cause").asText()).isEqualTo("shutdown");
        assertThat(call.path("bearer").asText()).isEqualTo(protocol);
        assertThat(rig.api("/entries?site=3615").at("/0/values/name").asText()).isEqualTo("Zoé'); --");
        String timeline = "/calls/" + call.path("id").asText() + "/timeline";
        Loopback.eventually(() ->
                assertThat(rig.api(timeline).toString()).contains("form 12 sent", "\"type\":\"screen\"", "Thank you"));
        assertThat(rig.http(
                                "DELETE",
                                "/api/entries/"
                                        + rig.api("/entries").at("/0/id").asText(),
                                "")
                        .statusCode())
                .isEqualTo(204);
        assertThat(rig.api("/entries")).isEmpty();
    }

    @Test
    void aPortAddsAndChecksParity() throws Exception {
        try (Socket socket = Loopback.connect(
                rig.start(port("tcp", "618", "parity = 'even'\npace = 9600")).port("tcp"))) {
            // The 4 has the wrong parity, so the page asked for is 90.
            socket.getOutputStream()
                    .write(EvenParity.add(Bytes.ofLatin1("*9"))
                            .concat(Bytes.of('4'))
                            .concat(EvenParity.add(Bytes.ofLatin1("0_")))
                            .toArray());
            Bytes words = Bytes.copyOf(socket.getInputStream().readAllBytes());
            assertThat(words.stream()).allMatch(EvenParity::isRight);
            assertThat(EvenParity.strip(words).toLatin1()).contains("TIPRING").endsWith("GOODBYE");
        }
    }

    @Test
    void aWebSocketIsOpenOnlyToTheListedPages() throws Exception {
        rig.start(port("websocket", "3615", "origins = ['https://good.example']"));
        List<String> text = new CopyOnWriteArrayList<>();
        Function<String, CompletableFuture<WebSocket>> open = origin -> HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .header("Origin", origin)
                .buildAsync(URI.create("ws://127.0.0.1:" + rig.port("tcp") + "/any"), new WebSocket.Listener() {
                    @Override
                    public CompletionStage<?> onText(WebSocket socket, CharSequence data, boolean last) {
                        text.add(data.toString());
                        return WebSocket.Listener.super.onText(socket, data, last);
                    }
                });
        assertThatThrownBy(() -> Loopback.get(open.apply("https://bad.example")))
                .hasMessageContaining("WebSocketHandshakeException");
        Loopback.get(Loopback.get(open.apply("https://good.example"))
                .sendBinary(ByteBuffer.wrap("4\r".getBytes(StandardCharsets.US_ASCII)), true));
        Loopback.eventually(() -> assertThat(String.join("", text)).contains("TIPRING", "Flashing"));
    }

    @Test
    void anAddressThatIsNotAllowedGetsNothing() throws Exception {
        try (Socket socket = Loopback.connect(
                rig.start(port("tcp", "3615", "allow = ['127.0.0.2']")).port("tcp"))) {
            assertThat(socket.getInputStream().read()).isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @CsvSource({"idle, the caller was idle", "call_length, it reached the longest time for a call"})
    void aCallIsLimitedInTime(String limit, String reason) throws Exception {
        Loopback.get(rig.start(port("tcp", "3615", "[limits]\n" + limit + " = '300ms'"))
                .dial(Service.MINITEL, "tcp", "tcp")
                .ended());
        assertThat(rig.endedCall().path("reason").asText()).isEqualTo(reason);
    }

    @Test
    void callsAreLimitedInNumber() throws Exception {
        Terminal first = rig.start(port("tcp", "3615", "[limits]\ncalls = 1")).dial(Service.MINITEL, "tcp", "tcp");
        see(first, "TIPRING");
        assertThat(Loopback.get(Rig.terminal(Service.MINITEL, rig.call("3615", Caller.UNKNOWN))
                                .ended())
                        .reason())
                .startsWith("SIP 503");
        assertThat(rig.http(
                                "DELETE",
                                "/api/calls/" + rig.api("/calls").at("/1/id").asText(),
                                "")
                        .statusCode())
                .isEqualTo(204);
        Loopback.get(first.ended());
        see(rig.dial(Service.MINITEL, "tcp", "tcp"), "TIPRING");
    }

    @Test
    void aBridgeCarriesFarMoreThanItsQueueHolds() throws Exception {
        byte[] flood = new byte[4 * DataCall.MAX_WAITING];
        new Random(1).nextBytes(flood);
        try (ServerSocket target = new ServerSocket(rig.port("target"), 1, InetAddress.getLoopbackAddress());
                Socket terminal = Loopback.connect(rig.start(
                                port(
                                        "tcp",
                                        "7",
                                        "pace = 1000000\n[numbers.7]\nservice = 'bridge'\nto = 'tcp://127.0.0.1:{target}'\nminipavi = true"))
                        .port("tcp"));
                Socket service = target.accept()) {
            terminal.getOutputStream().write('k');
            assertThat(new String(service.getInputStream().readNBytes(27), StandardCharsets.US_ASCII))
                    .isEqualTo("CALLFROM \nSTARTURL \nPCE 0\nk");
            CompletableFuture<byte[]> arrived =
                    Workers.submit(task -> new Thread(task).start(), terminal.getInputStream()::readAllBytes);
            service.getOutputStream().write(flood);
            service.shutdownOutput();
            assertThat(Arrays.mismatch(Loopback.get(arrived), flood)).isEqualTo(-1);
        }
    }

    @Test
    void aBridgeSaysWhenItsServiceIsDown() throws Exception {
        see(
                rig.start(port(
                                "tcp",
                                "7",
                                "[numbers.7]\nservice = 'bridge'\nto = 'ws://127.0.0.1:{target}/?key=hunter2'"))
                        .dial(Service.PRESTEL, "tcp", "tcp"),
                "SERVICE UNAVAILABLE");
        assertThat(rig.endedCall().path("reason").asText())
                .startsWith("cannot reach ws://127.0.0.1:")
                .doesNotContain("hunter2");
    }

    @Test
    void anAudioSocketCallTakesItsNumbersFromTheUuid() throws Exception {
        ViewdataDisplay screen = new ViewdataDisplay();
        FskLink link = FskLink.calling(Duplex.V23, -13, most -> Bytes.EMPTY);
        Station<ModemEvent> modem = new Station<>(
                link,
                link.bands(),
                event -> screen.write(event instanceof ModemEvent.Received received ? received.word() : 0),
                change -> {});
        try (Socket asterisk =
                Loopback.connect(rig.start(port("audiosocket", "3615", "")).port("tcp"))) {
            asterisk.getOutputStream()
                    .write(Bytes.fromHex("01 0010 ffffff01 6329 6012 ffff fffffffff618")
                            .toArray());
            float[] samples = new float[160];
            for (int packet = 0;
                    packet < 1500 && !screen.screen().words().toString().contains("TIPRING");
                    packet++) {
                ByteBuffer message = ByteBuffer.wrap(asterisk.getInputStream().readNBytes(323))
                        .order(ByteOrder.LITTLE_ENDIAN);
                assertThat(List.of(message.get(0), message.get(1), message.get(2)))
                        .containsExactly((byte) 0x10, (byte) 0x01, (byte) 0x40);
                IntStream.range(0, 160)
                        .forEach(index -> samples[index] = Pcm16.toFloat(message.getShort(3 + 2 * index)));
                modem.hear(samples, 0, 160);
                modem.speak(samples, 0, 160);
                IntStream.range(0, 160)
                        .forEach(index -> message.putShort(3 + 2 * index, Pcm16.toShort(samples[index])));
                java.nio.channels.Channels.newChannel(asterisk.getOutputStream())
                        .write(message);
            }
            asterisk.getOutputStream().write(new byte[3]);
        }
        assertThat(screen.screen().words().toString()).contains("TIPRING");
        assertThat(rig.endedCall().toString())
                .contains("\"number\":\"0163296012\"", "\"dialled\":\"618\"", "\"service\":\"prestel\"");
    }
}
