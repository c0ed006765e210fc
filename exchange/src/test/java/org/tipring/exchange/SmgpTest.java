package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jsmpp.bean.BindType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.gateway.Beijing;
import org.tipring.gateway.Piece;
import org.tipring.gateway.Timers;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.MessageId;
import org.tipring.gateway.smgp.Query;
import org.tipring.gateway.smgp.QueryResponse;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.gateway.smgp.Submit;
import org.tipring.gateway.smgp.Trailer;
import org.tipring.gateway.smgp.content.Download;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.sms.line.LineProtocol;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Networks;
import org.tipring.transport.access.Secret;
import org.tipring.transport.gateway.GatewayClient;
import org.tipring.transport.gateway.Simulation;
import org.tipring.transport.gateway.SmgpSession;
import org.tipring.transport.socket.Port;

class SmgpTest extends RigTest {
    private static final String LONG = "每一部分都要送到，".repeat(20);
    private static final String SERVER = """
[sms]
country = '86'
[smgp]
listen = {smgp}
[routes]
'+86*' = 'sink'
[applications.sink]
password = 'right'
[applications.sp]
protocol = 'smgp'
password = 'secret'
number = '1189001'
""";

    private final List<GatewayClient.Arrival> arrivals = new CopyOnWriteArrayList<>();
    private final List<Deliver> delivered = new CopyOnWriteArrayList<>();
    private final List<String> sunk = new CopyOnWriteArrayList<>();

    private GatewayClient client(String secret) throws IOException {
        return rig.own(GatewayClient.connect("smgp://sp:" + secret + "@127.0.0.1:" + rig.port("smgp"), arrivals::add));
    }

    private SmgpSession session(Dialect dialect) throws Exception {
        SmgpSession session = SmgpSession.dial(
                rig.network().nextLoop(),
                InetSocketAddress.createUnresolved("127.0.0.1", rig.port("smgp")),
                new Credentials("sp", new Secret("secret")),
                dialect,
                Timers.SMGP,
                request -> {
                    delivered.add((Deliver) request.body());
                    return CompletableFuture.completedFuture(request.reply(new Acknowledgement(MessageId.NONE, 0)));
                });
        Loopback.get(session.connection().opened());
        return session;
    }

    private void sink() throws IOException {
        rig.own(new SmppPeer(
                rig.port("smpp"), "sink", "right", BindType.BIND_RX, pdu -> sunk.add(pdu.getDestAddress())));
    }

    private static long status(SmgpSession session, Submit submit) throws Exception {
        return ((Acknowledgement) Loopback.get(session.ask(submit))).status();
    }

    private static Submit submit(int type, Fees fees, String to, Piece piece) {
        return Submit.of(type, "NEWS", fees, "1189001", List.of(to), piece);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void reportsFindTheirSubmissionsAfterARestart(String database) throws Exception {
        String settings = Postgres.setting(database) + SERVER;
        rig.start(settings);
        List<String> ids = client("secret").send("1189001", List.of("13800138000", "13800138001"), LONG);
        assertThat(ids).hasSize(6).doesNotHaveDuplicates();
        rig.stop();
        rig.start(settings);
        sink();
        SmgpSession session = session(Dialect.V3);
        Loopback.eventually(() -> assertThat(delivered).hasSize(6));
        for (Deliver deliver : delivered) {
            StatusReport report = StatusReport.decode(deliver.content());
            assertThat(report.state()).isEqualTo("DELIVRD");
            assertThat(deliver.source())
                    .isEqualTo("1380013800" + ids.indexOf(report.id().toString()) % 2);
        }
        assertThat(rig.api("/messages").findValuesAsText("text")).containsExactly(LONG, LONG);
        QueryResponse totals = (QueryResponse)
                Loopback.get(session.ask(new Query(Beijing.digits(Instant.now()).substring(0, 8), 0, "")));
        assertThat(List.of(totals.messages(), totals.recipients(), totals.mt().delivered()))
                .containsExactly(1L, 2L, 2L);
    }

    @Test
    void partsNumberedOnlyByTlvAreJoinedEvenWithinACharacter() throws Exception {
        rig.start(SERVER);
        SmgpSession session = session(Dialect.V3);
        Bytes whole = Bytes.copyOf("汉字".getBytes(Piece.GB18030));
        for (int part : new int[] {2, 1}) {
            Trailer numbered = Trailer.NONE.with(Trailer.PK_TOTAL, 2).with(Trailer.PK_NUMBER, part);
            Bytes content = part == 1 ? whole.slice(0, 3) : whole.slice(3, 4);
            assertThat(status(
                            session,
                            new Submit(
                                    6,
                                    0,
                                    0,
                                    "",
                                    Fees.NONE,
                                    15,
                                    "",
                                    "",
                                    "1189001",
                                    "",
                                    List.of("555"),
                                    content,
                                    numbered)))
                    .isZero();
        }
        assertThat(rig.api("/messages").findValuesAsText("text")).containsExactly("汉字");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void nothingIsChargedUntilItIsDelivered(String database) throws Exception {
        rig.start(Postgres.setting(database) + SERVER + "dialect = '1.38'\n");
        SmgpSession session = session(Dialect.V1_38);
        Piece item = new Envelope.Goods(
                        Envelope.Goods.SUBSCRIBED_ITEM, 1, "sp", "NEWS", new Download.Item("新闻", "=1+1"))
                .toPiece();
        Fees capped = Fees.of(Fees.CAPPED, 40, 100);
        for (int type : new int[] {Submit.CONFIRM_SUBSCRIPTION, 4, 4, 4}) {
            assertThat(status(session, submit(type, capped, "13800138000*0", item)))
                    .isZero();
        }
        assertThat(status(session, submit(4, Fees.of(Fees.MONTHLY, 0, 300), "13800138000*2", item)))
                .isZero();
        assertThat(status(session, submit(3, Fees.of(Fees.PER_MESSAGE, 10, 0), "555", item)))
                .isZero();
        assertThat(rig.api("/charges")).isEmpty();
        assertThat(rig.api("/subscriptions")).isEmpty();
        sink();
        Loopback.eventually(() -> assertThat(rig.api("/charges").findValuesAsText("fen"))
                .containsExactlyInAnyOrder("40", "40", "20", "0", "300"));
        assertThat(rig.api("/subscriptions?number=13800138000").findValuesAsText("plan"))
                .containsExactly("capped");
        assertThat(new String(rig.http("GET", "/api/charges.csv", "").body(), StandardCharsets.UTF_8))
                .startsWith("id,time,message,account,service,payer,plan,fen\r\n")
                .contains(",sp,NEWS,'+8613800138000,monthly,300\r\n".replace("'+8613800138000", "\"'+8613800138000\""));
        assertThat(rig.api("/messages").at("/0/text").asText()).isEqualTo("新闻\n=1+1");
        assertThat(status(session, submit(Submit.UNSUBSCRIBE, Fees.NONE, "13800138000", item)))
                .isZero();
        Loopback.eventually(() -> assertThat(rig.api("/subscriptions")).isEmpty());
    }

    @Test
    void eachFaultHasItsStatus() throws Exception {
        rig.start(SERVER + "dialect = '1.38'\nconnections = 1\n");
        assertThatThrownBy(() -> client("wrong")).hasMessage("the login was refused: 21 authentication failed");
        SmgpSession session = session(Dialect.V1_38);
        assertThatThrownBy(() -> client("secret")).hasMessageContaining("too many connections");
        Piece hello = new Envelope.Personal("hello").toPiece();
        assertThat(List.of(
                        status(session, submit(3, new Fees("09", "", ""), "555", hello)),
                        status(session, submit(3, new Fees("01", "ten", ""), "555", hello)),
                        status(session, submit(3, Fees.NONE, "five", hello)),
                        status(session, submit(3, Fees.NONE, "555", new Piece(0, false, Bytes.ofLatin1("bare")))),
                        status(session, submit(3, Fees.NONE, "555", hello).with(false, "yesterday", "")),
                        status(
                                session,
                                submit(
                                        5,
                                        Fees.NONE,
                                        "555",
                                        Envelope.Step.free(1, "", new Question.End())
                                                .toPiece()))))
                .containsExactly(32L, 33L, 47L, 34L, 35L, 4L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7FFFFFFF", "00000003", "0000000C 00000004 00000001"})
    void aBadPeerLosesItsOwnConnectionAlone(String hex) throws Exception {
        rig.start(SERVER);
        GatewayClient good = client("secret");
        try (Socket bad = Loopback.connect(rig.port("smgp"))) {
            bad.getOutputStream().write(Bytes.fromHex(hex).toArray());
            assertThat(bad.getInputStream().read()).isEqualTo(-1);
        }
        assertThat(good.send("1189001", List.of("555"), "still here")).hasSize(1);
    }

    @Test
    void aTelephoneReachesAProviderByItsFourDigitsAndHearsBack() throws Exception {
        rig.start(SERVER + "[phones.201]\npassword = 'right'\n");
        GatewayClient provider = client("secret");
        TestPhone phone = new TestPhone(rig, "201", LineProtocol.CHINESE);
        phone.send("9001", "TQ 北京", false);
        Loopback.eventually(() ->
                assertThat(arrivals).containsExactly(new GatewayClient.Arrival.Message("201", "1189001", "TQ 北京")));
        provider.send("1189001", List.of("201"), "晴");
        Loopback.eventually(
                () -> assertThat(phone.shown).singleElement().asString().endsWith("晴"));
    }

    @Test
    void aProviderIsDialledAgainAndItsReportIsTheReason() throws Exception {
        rig.start(
                "[routes]\n'1*' = 'china'\n[providers.china]\nprotocol = 'smgp'\nserver = '127.0.0.1:{far}'\nuser = 'us'\npassword = 'secret'\n");
        rig.api("POST", "/messages", "{'to': '13800138000', 'text': '" + LONG + "'}");
        Loopback.eventually(
                () -> assertThat(rig.api("/links").at("/0/detail").asText()).contains("cannot reach"));
        Simulation failing = new Simulation(
                Optional.of(new Secret("secret")),
                Optional.empty(),
                0,
                "BWLISTS",
                163,
                Duration.ZERO,
                false,
                Optional.empty());
        rig.own(Port.tcp(
                rig.network(),
                new InetSocketAddress(InetAddress.getLoopbackAddress(), rig.port("far")),
                Networks.LOOPBACK,
                failing.smgp((sent, pdu) -> {})));
        Loopback.eventually(() ->
                assertThat(rig.api("/messages").at("/0/reason").asText()).isEqualTo("china says BWLISTS, error 163"));
    }

    @Test
    void aGatewayForwardsToTheOneAboveItAndBack(@TempDir Path elsewhere) throws Exception {
        rig.start(
                SERVER
                        + "[applications.lower]\nprotocol = 'smgp'\npassword = 'secret'\ngateway = '020061'\nnumber = '7770'\n");
        Rig lower = rig.own(new Rig(elsewhere))
                .start("[smgp]\ncode = '020061'\n[routes]\n'118*' = 'top'\n[providers.top]\nprotocol = 'smgp'\n"
                        + "server = '127.0.0.1:" + rig.port("smgp")
                        + "'\nuser = 'lower'\npassword = 'secret'\ngateway = '010061'\n");
        GatewayClient provider = client("secret");
        lower.api("POST", "/messages", "{'from': '77701', 'to': '1189001', 'text': '天气'}");
        Loopback.eventually(
                () -> assertThat(lower.api("/messages").at("/0/state").asText()).isEqualTo("delivered"));
        assertThat(arrivals).containsExactly(new GatewayClient.Arrival.Message("77701", "1189001", "天气"));
        provider.send("1189001", List.of("77701"), "晴");
        Loopback.eventually(
                () -> assertThat(lower.api("/messages").at("/0/text").asText()).isEqualTo("晴"));
    }
}
