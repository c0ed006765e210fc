package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.FskLink;
import org.tipring.transport.Addresses;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.Caller;
import org.tipring.transport.Framing;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Network;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Networks;
import org.tipring.transport.access.Secret;
import org.tipring.transport.sip.Bindings;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.transport.sip.SipSettings;
import org.tipring.transport.sip.Trunk;
import org.tipring.transport.socket.Remote;
import org.tipring.videotex.Service;

/** An exchange on free ports of loopback, and the means to call it. In its settings, {name} stands for a port. */
public final class Rig implements AutoCloseable {
    public static final String DEMO = "[numbers.3615]\nservice = 'minitel'\n[numbers.618]\nservice = 'prestel'\n";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Pattern PORT = Pattern.compile("\\{([a-z]+)}");

    private final Map<String, Integer> ports = new ConcurrentHashMap<>();
    private final Deque<AutoCloseable> owned = new ArrayDeque<>();
    private final Network network = new Network();
    private final Path folder;
    private Exchange exchange;
    private SipEndpoint caller;

    public Rig(Path folder) {
        this.folder = folder;
    }

    public Rig start(String settings) throws IOException {
        exchange = Exchange.start(Config.parse(configuration(settings), folder), data());
        return this;
    }

    /** Returns whole settings, with whichever of the usual sections they lack. */
    public String configuration(String settings) {
        StringBuilder whole = new StringBuilder(settings);
        Stream.of("http", "sip", "ncid", "smpp")
                .filter(name -> !settings.contains("[" + name + "]"))
                .forEach(name -> whole.append("\n[" + name + "]\nlisten = {" + name + "}\n"));
        whole.append(settings.contains("[ports") ? "" : "[ports]\n");
        whole.append(settings.contains("[stations") ? "" : "[stations]\n");
        return PORT.matcher(whole).replaceAll(name -> "" + port(name.group(1)));
    }

    public int port(String name) {
        return ports.computeIfAbsent(name, unused -> Loopback.freePort());
    }

    public Path data() {
        return folder.resolve("data");
    }

    public Network network() {
        return network;
    }

    public <T extends AutoCloseable> T own(T thing) {
        owned.push(thing);
        return thing;
    }

    public HttpResponse<byte[]> http(String method, String path, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port("http") + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header(
                        "Authorization",
                        "Bearer " + Files.readString(data().resolve("token")).strip());
        for (int index = 0; index < headers.length; index += 2) {
            request.setHeader(headers[index], headers[index + 1]);
        }
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    public JsonNode api(String path) throws IOException, InterruptedException {
        return api("GET", path, "");
    }

    public JsonNode api(String method, String path, String body, String... headers)
            throws IOException, InterruptedException {
        HttpResponse<byte[]> response = http(method, "/api" + path, body.replace('\'', '"'), headers);
        String text = new String(response.body(), StandardCharsets.UTF_8);
        assertThat(response.statusCode()).as(text).isBetween(200, 299);
        return new ObjectMapper().readTree(text);
    }

    /** Returns the record of the latest call, once it has ended. */
    public JsonNode endedCall() throws Exception {
        Loopback.eventually(() ->
                assertThat(api("/calls").path(0).path("ended").isTextual()).isTrue());
        return api("/calls").get(0);
    }

    public Terminal dial(Service system, String scheme, String portName) {
        return Terminal.dial(
                system,
                Remote.parse(scheme + "://127.0.0.1:" + port(portName)).call(network.nextLoop(), Framing.RAW),
                false);
    }

    public Destination destination(String number, String parameters, Optional<Credentials> credentials) {
        return Destination.of("sip:" + number + "@127.0.0.1:" + port("sip") + parameters, credentials);
    }

    public synchronized AudioCall call(Destination destination, Caller from) throws IOException {
        if (caller == null) {
            caller = own(new SipEndpoint(
                    network, SipSettings.forCalling(destination.server(), List.of()), Bindings.inMemory(), Call::ring));
        }
        return caller.call(destination, from, network.nextLoop());
    }

    public AudioCall call(String number, Caller from) throws IOException {
        return call(destination(number, "", Optional.empty()), from);
    }

    /** Returns a telephone that has registered with the exchange. */
    public SipEndpoint phone(String user, String password, boolean tcp, Consumer<Call> answerer) throws Exception {
        InetSocketAddress server = InetSocketAddress.createUnresolved("127.0.0.1", port("sip"));
        Trunk trunk = new Trunk(
                "exchange",
                server,
                tcp,
                Addresses.show(server),
                Optional.of(new Credentials(user, new Secret(password))),
                true,
                Networks.NONE,
                Optional.empty());
        SipEndpoint phone = own(new SipEndpoint(
                network, SipSettings.forCalling(server, List.of(trunk)), Bindings.inMemory(), answerer));
        Loopback.eventually(() -> assertThat(phone.trunks().get(0).detail()).isNotEqualTo("registering"));
        return phone;
    }

    public static Terminal terminal(Service system, AudioCall call) {
        return Terminal.dial(system, new ModemCall(call, Duplex.V23, FskLink.DEFAULT_LEVEL_DBM0, Framing.RAW), true);
    }

    public static void see(Terminal terminal, String... texts) throws Exception {
        Loopback.eventually(
                () -> assertThat(String.join("\n", terminal.screen().join().words()))
                        .as("%s", terminal.ended().getNow(null))
                        .contains(texts));
    }

    /** Stops the exchange alone. */
    public void stop() {
        if (exchange != null) {
            exchange.close();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            while (!owned.isEmpty()) {
                owned.pop().close();
            }
        } catch (Exception failure) {
            throw new IOException(failure);
        } finally {
            stop();
            network.close();
        }
    }
}
