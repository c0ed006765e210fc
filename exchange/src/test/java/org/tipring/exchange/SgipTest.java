package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.gateway.Piece;
import org.tipring.gateway.Timers;
import org.tipring.gateway.sgip.Billing;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.CheckUser;
import org.tipring.gateway.sgip.Deliver;
import org.tipring.gateway.sgip.Report;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.RouteChange;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipBody;
import org.tipring.gateway.sgip.SgipLink;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.Submit;
import org.tipring.gateway.sgip.Trace;
import org.tipring.gateway.sgip.TraceResponse;
import org.tipring.gateway.sgip.UserReport;
import org.tipring.gateway.sgip.UserStatus;
import org.tipring.transport.access.Networks;
import org.tipring.transport.gateway.GatewayClient;
import org.tipring.transport.gateway.GatewayConnection;
import org.tipring.transport.gateway.SgipDialler;
import org.tipring.transport.socket.Port;

class SgipTest extends RigTest {
    private static final String LONG = "每一部分都要送到，".repeat(20);
    private static final String USER = "8613001125453";
    private static final String ACCOUNT = "[applications.sp]\nprotocol = 'sgip'\npassword = 'secret'\nnumber = '168'\n";
    private static final String SERVER = "[sgip]\nlisten = {sgip}\n" + ACCOUNT;
    private static final Billing TEN_FEN = new Billing("12345", "NEWS", Billing.PER_MESSAGE, "10", "0", 0);

    private final List<GatewayClient.Arrival> arrivals = new CopyOnWriteArrayList<>();
    private final List<SgipBody> received = new CopyOnWriteArrayList<>();

    private SgipDialler dial(Rig at, long node, Bind bind) {
        return rig.own(new SgipDialler(
                rig.network().nextLoop(),
                InetSocketAddress.createUnresolved("127.0.0.1", at.port("sgip")),
                () -> SgipLink.client(Timers.SGIP, SgipDialler.sequences(node), Optional.of(bind)),
                request -> {
                    received.add(request.body());
                    return CompletableFuture.completedFuture(request.reply(Result.OK));
                }));
    }

    private SgipDialler provider() {
        return dial(rig, 1, new Bind(Bind.PROVIDER_TO_GATEWAY, "sp", "secret"));
    }

    private static Sequence sequence(int counter) {
        return new Sequence(3_010_012_345L, 1_120_203_225, counter);
    }

    private static SgipPdu ask(SgipDialler link, int counter, SgipBody body) throws Exception {
        return Loopback.get(link.send(SgipPdu.of(sequence(counter), body)));
    }

    private static Submit submit(String to, Piece piece) {
        return Submit.of("168", List.of(to), TEN_FEN, piece);
    }

    private static Piece text(String text) {
        return Piece.split(text, Piece.GB, 140, 0).get(0);
    }

    @Test
    void theGatewayConnectsBackToDeliverAndToReport() throws Exception {
        rig.start(SERVER + "deliver_to = '127.0.0.1:{back}'\n");
        GatewayClient client = rig.own(GatewayClient.connect(
                "sgip://sp:secret@127.0.0.1:" + rig.port("sgip") + "?listen=" + rig.port("back"), arrivals::add));
        String id = client.send("168", List.of(USER), "你好").get(0);
        rig.api("POST", "/messages", "{'from': '+" + USER + "', 'to': '16801', 'text': '" + LONG + "'}");
        Loopback.eventually(() -> assertThat(arrivals)
                .containsExactlyInAnyOrder(
                        new GatewayClient.Arrival.Report(id, USER, true, "delivered"),
                        new GatewayClient.Arrival.Message(USER, "16801", LONG)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void aRepeatIsKnownAfterARestartEvenIfItIsOnePart(String database) throws Exception {
        String settings = Postgres.setting(database) + SERVER;
        List<Piece> parts = Piece.split(LONG, Piece.UCS2, 140, 9);
        for (int run = 0; run < 2; run++) {
            rig.stop();
            rig.start(settings);
            SgipDialler link = provider();
            for (int part = 0; part < parts.size(); part++) {
                assertThat(ask(link, part, submit(USER, parts.get(part))).result())
                        .isZero();
            }
            assertThat(ask(link, 0, submit(USER, text("other"))).result()).isEqualTo(Result.BAD_SEQUENCE);
        }
        assertThat(rig.api("/messages").findValuesAsText("text")).containsExactly(LONG);
    }

    @Test
    void aThirdPartyIsCheckedAndAMonthlyFeeIsOnlyRecorded() throws Exception {
        rig.own(Port.tcp(
                rig.network(),
                new InetSocketAddress(InetAddress.getLoopbackAddress(), rig.port("billing")),
                Networks.LOOPBACK,
                call -> new GatewayConnection<>(
                                "sgip",
                                call,
                                SgipLink.server(
                                        Timers.SGIP,
                                        SgipDialler.sequences(1),
                                        (bind, node) -> SgipLink.Admission.GRANTED,
                                        true),
                                request -> CompletableFuture.completedFuture(request.reply(new UserStatus(
                                        0,
                                        ((CheckUser) request.body()).user().endsWith("1")
                                                ? UserStatus.SUSPENDED
                                                : UserStatus.NORMAL))))
                        .start()));
        rig.start(SERVER + "[sgip.billing]\nserver = '127.0.0.1:{billing}'\nuser = 'smg'\npassword = 'x'\n");
        SgipDialler link = provider();
        ask(link, 1, submit(USER, text("a song")).with(Submit.REPORT_FAILURE, "", "8613000000001"));
        ask(link, 2, submit(USER, text("")).with(Submit.BILL_ONLY, "", "8613000000002"));
        Loopback.eventually(() -> assertThat(received)
                .containsExactlyInAnyOrder(
                        new UserReport("168", "8613000000001", UserStatus.SUSPENDED),
                        new Report(sequence(1), 0, USER, Report.FAILED, Result.BAD_PAYER),
                        new Report(sequence(2), 0, USER, Report.DELIVERED, 0)));
        assertThat(rig.api("/charges").findValuesAsText("payer")).containsExactly("+8613000000002");
        assertThat(rig.api("POST", "/sgip/users", "{'account': 'sp', 'number': '" + USER + "', 'condition': 'normal'}")
                        .path("result")
                        .asInt())
                .isZero();
        assertThat(received).contains(new UserReport("168", USER, UserStatus.NORMAL));
    }

    @Test
    void twoExchangesSpeakByHttp(@TempDir Path elsewhere) throws Exception {
        Rig provider = rig.own(new Rig(elsewhere));
        rig.start(SERVER + "deliver_to = 'http://127.0.0.1:" + provider.port("http") + "/sgip'\n");
        provider.start(
                "[sgip]\nlisten = {sgip}\n[routes]\n'+86*' = 'unicom'\n[providers.unicom]\nprotocol = 'sgip'\nuser = 'sp'\npassword = 'secret'\n"
                        + "from = '168'\nserver = 'http://127.0.0.1:" + rig.port("http") + "/sgip'\n");
        provider.api("POST", "/messages", "{'to': '+" + USER + "', 'text': '" + LONG + "'}");
        Loopback.eventually(() ->
                assertThat(provider.api("/messages").at("/0/state").asText()).isEqualTo("delivered"));
        assertThat(rig.api("/messages").findValuesAsText("text")).containsExactly(LONG);

        assertThat(rig.http("POST", "/sgip", "CommandId=3").statusCode()).isEqualTo(401);
        assertThat(new String(
                        rig.http(
                                        "POST",
                                        "/sgip",
                                        "CommandId=3\r\nSequenceNumber=x",
                                        "Authorization",
                                        "Basic c3A6c2VjcmV0")
                                .body(),
                        StandardCharsets.UTF_8))
                .isEqualTo("CommandId=80000003\r\nSequenceNumber=x\r\nResult=5\r\n");
    }

    @Test
    void anAnswerInTheResponseToADeliverGoesToTheTelephone() throws Exception {
        HttpServer web = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), rig.port("web")), 4);
        web.createContext("/", request -> {
            request.sendResponseHeaders(200, 0);
            request.getResponseBody()
                    .write(("<CommandId>=<80000004>\r\n<SequenceNumber>=<1>\r\n<UserNumber>=<" + USER
                                    + ">\r\n<SPNumber>=<168>\r\n<MessageContent>=<EFGH 5678>\r\n<Result>=<0>\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            request.close();
        });
        web.start();
        rig.own(() -> web.stop(0));
        rig.start(SERVER + "deliver_to = 'http://127.0.0.1:{web}/'\n")
                .api("POST", "/messages", "{'to': '168', 'text': 'ABCD 1234'}");
        Loopback.eventually(() ->
                assertThat(rig.api("/messages").findValuesAsText("text")).containsExactly("EFGH 5678", "ABCD 1234"));
    }

    @Test
    void gatewaysLearnRoutesFromTheGnsAndForwardOnce(@TempDir Path elsewhere) throws Exception {
        Rig south = rig.own(new Rig(elsewhere));
        String many = IntStream.range(100, 130)
                .mapToObj(range -> "'1550" + range + "'")
                .collect(Collectors.joining(", "));
        String north =
                "[sgip]\nlisten = {sgip}\nnode = 101001\nuser = 'north'\npassword = 'n'\nis_gns = true\nranges = ["
                        + many + "]\n"
                        + "peer_port = " + south.port("sgip") + "\nupdate_port = " + south.port("sgip") + "\n"
                        + "[sgip.gateways.102001]\naddress = '127.0.0.1'\nuser = 'south'\npassword = 's'\n" + ACCOUNT;
        rig.start(north);
        south.start("[sgip]\nlisten = {sgip}\nnode = 102001\nuser = 'south'\npassword = 's'\nranges = ['1300112']\n"
                + "gns = '127.0.0.1:" + rig.port("sgip") + "'\npeer_port = " + rig.port("sgip") + "\n");
        Loopback.eventually(() -> assertThat(south.api("/sgip/routes")).hasSize(32));
        rig.stop();
        assertThat(rig.start(north).api("/sgip/routes")).hasSize(32);

        SgipDialler link = provider();
        assertThat(ask(link, 1, submit(USER, text("south"))).result()).isZero();
        Loopback.eventually(
                () -> assertThat(received).containsExactly(new Report(sequence(1), 0, USER, Report.DELIVERED, 0)));
        assertThat(((TraceResponse) ask(link, 2, new Trace(sequence(1), USER)).body())
                        .nodes().stream().map(node -> node.id() + " " + node.result()))
                .containsExactly("101001 0", "102001 0");

        south.api("POST", "/messages", "{'from': '+" + USER + "', 'to': '168', 'text': 'north'}");
        Loopback.eventually(
                () -> assertThat(south.api("/messages").at("/0/state").asText()).isEqualTo("delivered"));
        assertThat(received).contains(Deliver.of(USER, "168", text("north")));

        assertThat(ask(dial(rig, 102_001, new Bind(Bind.BETWEEN_GATEWAYS, "north", "n")), 3, submit(USER, text("lost")))
                        .result())
                .isEqualTo(Result.WRONG_ROUTE);
        assertThat(ask(
                                dial(rig, 102_001, new Bind(Bind.TO_GNS, "south", "s")),
                                4,
                                new RouteChange.DeleteRange("101001", "1550100"))
                        .result())
                .isEqualTo(Result.BAD_GNS_OPERATION);
        assertThat(ask(
                                dial(rig, 401_002, new Bind(Bind.BETWEEN_GNS, "north", "n")),
                                5,
                                new RouteChange.DeleteRange("101001", "1550100"))
                        .result())
                .isZero();
        Loopback.eventually(() -> assertThat(south.api("/sgip/routes")).hasSize(31));
    }
}
