package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsmpp.bean.BindType;
import org.jsmpp.bean.DeliverSm;
import org.jsmpp.bean.MessageState;
import org.jsmpp.bean.NumberingPlanIndicator;
import org.jsmpp.bean.OptionalParameter;
import org.jsmpp.bean.OptionalParameters;
import org.jsmpp.bean.RegisteredDelivery;
import org.jsmpp.bean.TypeOfNumber;
import org.jsmpp.extra.NegativeResponseException;
import org.jsmpp.session.SubmitMultiResult;
import org.jsmpp.util.DeliveryReceiptState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.exchange.messages.Numbering;
import org.tipring.transport.access.Secret;

class NetworkMessagesTest extends RigTest {
    private static final String SHOP =
            "[applications.shop]\npassword = 'right'\n[applications.other]\npassword = 'right'\nrate = 0.01\n";
    private static final String PROVIDER =
            "[sms]\nretry = '100ms'\n[routes]\n'*' = 'mobiles'\n[providers.mobiles]\nserver = '127.0.0.1:{provider}'\nuser = 'us'\npassword = 'right'\n";

    private void reaches(int id, String state) throws Exception {
        Loopback.eventually(() ->
                assertThat(rig.api("/messages/" + id).path("state").asText()).isEqualTo(state));
    }

    private static void refused(int status, org.assertj.core.api.ThrowableAssert.ThrowingCallable request) {
        assertThatThrownBy(request)
                .isInstanceOfSatisfying(
                        NegativeResponseException.class,
                        refusal -> assertThat(refusal.getCommandStatus()).isEqualTo(status));
    }

    private static OptionalParameter[] part(int index, int total) {
        return new OptionalParameter[] {
            OptionalParameters.newSarMsgRefNum(700),
            OptionalParameters.newSarTotalSegments(total),
            OptionalParameters.newSarSegmentSeqnum(index)
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void anApplicationSendsAsksChangesAndCancels(String database) throws Exception {
        rig.start(Postgres.setting(database) + SHOP + "[sms]\nwait_for_parts = '1s'");
        SmppPeer shop = rig.own(new SmppPeer(rig, "shop", BindType.BIND_TRX));
        SmppPeer other = rig.own(new SmppPeer(rig, "other", BindType.BIND_TX));
        String later = shop.submit("555", "later", 1, "000001000000000R");
        shop.session.replaceShortMessage(
                later,
                TypeOfNumber.UNKNOWN,
                NumberingPlanIndicator.UNKNOWN,
                "",
                null,
                null,
                new RegisteredDelivery(1),
                (byte) 0,
                "changed".getBytes(StandardCharsets.UTF_16BE));
        refused(
                0x0C,
                () -> other.session.queryShortMessage(later, TypeOfNumber.UNKNOWN, NumberingPlanIndicator.UNKNOWN, ""));
        assertThat(shop.session
                        .queryShortMessage(later, TypeOfNumber.UNKNOWN, NumberingPlanIndicator.UNKNOWN, "")
                        .getMessageState())
                .isEqualTo(MessageState.ENROUTE);
        shop.session.cancelShortMessage(
                "",
                later,
                TypeOfNumber.UNKNOWN,
                NumberingPlanIndicator.UNKNOWN,
                "",
                TypeOfNumber.UNKNOWN,
                NumberingPlanIndicator.UNKNOWN,
                "");
        Loopback.eventually(() -> assertThat(shop.texts())
                .singleElement()
                .asString()
                .startsWith("id:1 sub:001 dlvrd:000")
                .contains("stat:DELETED"));
        assertThat(shop.delivered.get(0).getShortMessageAsDeliveryReceipt().getFinalStatus())
                .isEqualTo(DeliveryReceiptState.DELETED);

        shop.submit("556", "only a part", 0, null, part(1, 3));
        Loopback.eventually(() -> assertThat(rig.api("/messages?state=delivered")
                        .findValues("losses")
                        .toString())
                .contains("2 of its 3 parts"));
        other.submit("555", "allowed", 0, null);
        refused(0x58, () -> other.submit("555", "too fast", 0, null));
        refused(0x0B, () -> shop.submit("nobody", "x", 0, null));
        assertThat(rig.api("/messages").findValuesAsText("text")).containsExactly("allowed", "only a part", "changed");
    }

    @Test
    void partsAreJoinedAcrossARestartAndEachGetsItsReceipt() throws Exception {
        String second = rig.own(new SmppPeer(rig.start(SHOP), "shop", BindType.BIND_TX))
                .submit("555", "世界", 1, null, part(2, 2));
        rig.stop();
        SmppPeer shop = rig.own(new SmppPeer(rig.start(SHOP), "shop", BindType.BIND_TRX));
        assertThat(shop.submit("555", "世界", 1, null, part(2, 2))).isEqualTo(second);
        String first = shop.submit("555", "Hello ".repeat(20), 1, null, part(1, 2));
        assertThat(rig.api("/messages").findValuesAsText("text")).containsExactly("Hello ".repeat(20) + "世界");
        Loopback.eventually(() -> assertThat(shop.texts())
                .extracting(text -> text.replaceAll("id:| .*", ""))
                .containsExactlyInAnyOrder(first, second));
    }

    @Test
    void oneSubmissionReachesManyAndNamesThoseThatItCannot() throws Exception {
        SmppPeer shop = rig.own(new SmppPeer(rig.start(SHOP), "shop", BindType.BIND_TRX));
        List<String> numbers =
                IntStream.range(5000, 5200).mapToObj(Integer::toString).toList();
        SubmitMultiResult result = shop.submitToMany(
                "Closed today",
                Stream.concat(Stream.of("nobody"), numbers.stream()).toList());
        assertThat(result.getUnsuccessDeliveries())
                .extracting(
                        failure -> failure.getDestinationAddress().getAddress() + " " + failure.getErrorStatusCode())
                .containsExactly("nobody 11");
        Loopback.eventually(() -> assertThat(shop.delivered)
                .extracting(DeliverSm::getSourceAddr)
                .containsExactlyInAnyOrderElementsOf(numbers));
        assertThat(shop.texts()).allMatch(text -> text.startsWith("id:" + result.getMessageId() + " "));
        assertThat(rig.api("/messages").findValuesAsText("text")).containsOnly("Closed today");
        refused(0x0B, () -> shop.submitToMany("x", List.of("nobody", "else")));
    }

    @Test
    void aBadClientEndsOnlyItsOwnLink() throws Exception {
        SmppPeer shop = rig.own(new SmppPeer(rig.start(SHOP), "shop", BindType.BIND_TRX));
        assertThatThrownBy(() -> new SmppPeer(rig.port("smpp"), "shop", "wrong", BindType.BIND_TX, null))
                .hasMessageContaining("0000000e");
        try (Socket rude = Loopback.connect(rig.port("smpp"))) {
            rude.getOutputStream()
                    .write(Bytes.fromHex("00000011 00000004 00000000 00000001 00")
                            .toArray());
            assertThat(Bytes.copyOf(rude.getInputStream().readNBytes(16)))
                    .isEqualTo(Bytes.fromHex("00000010 80000004 00000004 00000001"));
            rude.getOutputStream()
                    .write(Bytes.fromHex("7FFFFFFF 00000004 00000000 00000002").toArray());
            assertThat(Bytes.copyOf(rude.getInputStream().readAllBytes()))
                    .isEqualTo(Bytes.fromHex("00000010 80000000 00000002 00000000"));
        }
        assertThat(shop.submit("555", "still here", 0, null)).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void aProviderIsRetriedAndItsReceiptsAreMatched(String database) throws Exception {
        ProviderPeer provider = rig.own(new ProviderPeer(rig.port("provider")));
        String settings = Postgres.setting(database) + PROVIDER;
        provider.refusals.addAll(List.of(0x58, 0x14));
        rig.start(settings).api("POST", "/messages", "{'to': '+447700900123', 'text': '" + "x".repeat(200) + "'}");
        provider.awaitBind();
        reaches(1, "forwarded");
        assertThat(provider.submitted)
                .extracting(pdu -> Bytes.copyOf(pdu.getShortMessage(), 0, 6).toHex())
                .containsExactly("050003010201", "050003010202");
        provider.receipt("id:FF stat:DELIVRD");
        rig.stop();
        rig.start(settings);
        provider.awaitBind();
        assertThat(rig.api("/messages/1").path("state").asText()).isEqualTo("forwarded");
        provider.deliver(
                "1",
                "1",
                4,
                "",
                new OptionalParameter.Receipted_message_id("100"),
                new OptionalParameter.Message_state((byte) 2));
        reaches(1, "delivered");

        provider.awaitBind();
        provider.receipt("id:101 stat:UNDELIV err:E12 text:stat:DELIVRD");
        rig.api("POST", "/messages", "{'to': '1', 'text': 'its receipt came before its id'}");
        reaches(2, "failed");
        assertThat(rig.api("/messages/2").path("reason").asText()).isEqualTo("mobiles says undeliverable, error E12");
        provider.refusals.add(0x0B);
        rig.api("POST", "/messages", "{'to': '1', 'text': 'refused'}");
        reaches(3, "failed");
        provider.deliver("447700900123", "447700900999", 0, "not sent back out");
        assertThat(rig.api("/messages/4").path("route").asText()).isEqualTo("inbox");
    }

    @Test
    void aWebhookIsSignedRetriedAndToldOfReports() throws Exception {
        AtomicInteger posts = new AtomicInteger();
        WebPeer web = rig.own(new WebPeer(
                rig.port("web"),
                json -> new WebPeer.Answer(
                        json.at("/message/text").asText().equals("bad")
                                ? 422
                                : posts.incrementAndGet() <= 2 ? 500 : 200,
                        "text/plain",
                        "")));
        rig.start(
                "[sms]\nretry = '50ms'\napi_reports = 'site'\n[routes]\n'8*' = 'site'\n[endpoints.site]\nurl = 'http://127.0.0.1:{web}/'\nsecret = 'key'");
        rig.api("POST", "/messages", "{'to': '80', 'text': 'good'}");
        rig.api("POST", "/messages", "{'to': '80', 'text': 'bad'}");
        Loopback.eventually(() -> assertThat(web.posts)
                .filteredOn(post -> post.json().path("event").asText().equals("report"))
                .extracting(post -> post.json().at("/message/report/outcome").asText())
                .containsExactly("delivered", "failed"));
        assertThat(web.posts.subList(0, 3)).allSatisfy(post -> {
            assertThat(post.json().at("/message/text").asText()).isEqualTo("good");
            assertThat(post.signature())
                    .endsWith(new Secret("key").sign(post.signature().replaceAll("t=|,.*", "") + "." + post.body()));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void theApiSchedulesExpiresSearchesAndKeepsTextAsText(String database) throws Exception {
        rig.start(Postgres.setting(database) + SHOP + "[routes]\n'9' = 'shop'");
        String nasty = "=1+1\u0000\r\nSet-Cookie: 100%_\"); drop table messages; --";
        String draft = new ObjectMapper()
                .createObjectNode()
                .put("to", "555")
                .put("text", nasty)
                .toString();
        assertThat(rig.http("POST", "/api/messages", draft, "Idempotency-Key", "a")
                        .statusCode())
                .isEqualTo(201);
        assertThat(rig.http("POST", "/api/messages", draft, "Idempotency-Key", "a")
                        .statusCode())
                .isEqualTo(200);
        assertThat(rig.http("POST", "/api/messages", draft.replace("555", "556"), "Idempotency-Key", "a")
                        .statusCode())
                .isEqualTo(409);
        rig.api("POST", "/messages", "{'to': '9', 'text': 'nobody is bound', 'validity': '500ms'}");
        rig.api(
                "POST",
                "/messages",
                "{'to': '1', 'text': 'next year', 'send_at': '" + Instant.now().plus(Duration.ofDays(365)) + "'}");
        rig.api(
                "POST",
                "/messages",
                "{'to': '1', 'text': 'soon', 'send_at': '" + Instant.now().plusSeconds(2) + "'}");
        reaches(2, "expired");
        reaches(4, "delivered");
        assertThat(rig.api("/messages/4").path("finished").asText())
                .isGreaterThan(rig.api("/messages/4").path("send_at").asText().substring(0, 19));
        assertThat(rig.api("DELETE", "/messages/3", "").path("state").asText()).isEqualTo("cancelled");
        assertThat(rig.http("DELETE", "/api/messages/4", "").statusCode()).isEqualTo(409);

        assertThat(rig.api("/messages?search=%25_").findValuesAsText("text"))
                .containsExactly(nasty.replace('\0', '\uFFFD'));
        assertThat(rig.api("/messages?number=1&before=4").findValuesAsText("text"))
                .containsExactly("next year");
        assertThat(new String(
                        rig.http("GET", "/api/messages.csv?search=COOKIE", "").body(), StandardCharsets.UTF_8))
                .startsWith("id,submitted,")
                .contains(",\"'=1+1\uFFFD\r\nSet-Cookie: 100%_\"\"); drop");
    }

    @Test
    void aLostDatabaseIsATemporaryRefusal() throws Exception {
        String url = Postgres.freshUrl();
        SmppPeer shop = rig.own(new SmppPeer(rig.start("database = '" + url + "'\n" + SHOP), "shop", BindType.BIND_TX));
        Postgres.setReachable(url, false);
        refused(0x14, () -> shop.submit("555", "refused", 0, null));
        assertThat(rig.http("POST", "/api/messages", "{\"to\": \"1\", \"text\": \"\"}")
                        .statusCode())
                .isEqualTo(503);
        assertThat(rig.http("GET", "/health", "").statusCode()).isEqualTo(503);
        Postgres.setReachable(url, true);
        Loopback.eventually(() -> rig.api("POST", "/messages", "{'to': '1', 'text': 'taken'}"));
        assertThat(rig.api("/messages").findValuesAsText("text")).containsExactly("taken");
    }

    @Test
    void numbersAreWrittenOneWay() {
        Numbering britain = new Numbering("44", "0", "00");
        assertThat(Stream.of("01632 960123", "0044 1632 960123", "+44 1632-960123")
                        .map(britain::normalise))
                .containsOnly("+441632960123");
        assertThat(Stream.of("0123", "201", "07*", "0033*", "*", "2XX").map(britain::normalisePattern))
                .containsExactly("0123", "201", "+447*", "+33*", "*", "2XX");
    }
}
