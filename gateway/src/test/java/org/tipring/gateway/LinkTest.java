package org.tipring.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.core.Step;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.Gateway;
import org.tipring.gateway.sgip.QueryRoute;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.RouteList;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipBody;
import org.tipring.gateway.sgip.SgipLink;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Login;
import org.tipring.gateway.smgp.Query;
import org.tipring.gateway.smgp.QueryResponse;
import org.tipring.gateway.smgp.SmgpLink;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.Trailer;

class LinkTest {
    private static final Login LOGIN = Login.of("sp", "secret", Login.BOTH, Instant.EPOCH, Dialect.V3);
    private static final Query QUERY = new Query("20030301", 0, "");

    private final SmgpLink gateway = SmgpLink.gateway(
            Timers.SMGP,
            login -> login.proves("secret")
                    ? new SmgpLink.Admission.Admitted("secret", Dialect.V3)
                    : new SmgpLink.Admission.Refused(SmgpStatus.BAD_LOGIN, "wrong"));
    private final SmgpLink provider = SmgpLink.provider(Timers.SMGP.withWindow(2), Dialect.V3, LOGIN, "secret");

    private static Duration at(int seconds) {
        return Duration.ofSeconds(seconds);
    }

    private static Bytes sent(Step<Bytes, ?> step) {
        return step.output().stream().reduce(Bytes.EMPTY, Bytes::concat);
    }

    private void logIn() {
        gateway.start(at(0));
        Bytes response = Bytes.EMPTY;
        for (int octet : sent(provider.start(at(0))).stream().toArray()) {
            response = response.concat(sent(gateway.receive(Bytes.of(octet), at(0))));
        }
        assertThat(provider.receive(response, at(0)).events()).containsExactly(new LinkEvent.Opened<>(""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FFFFFFFF | a PDU claims to have 4294967295 octets, and may have 12 to 4096",
                "0000000B | a PDU claims to have 11 octets, and may have 12 to 4096",
                "0000000C 00000004 00000001 | active_test came before the login",
                "0000000D 00000001 00000001 41 | command 00000001 is malformed at byte 12: expected ClientID (8 bytes), found only 1 byte"
            })
    void badInputEndsTheLinkWithItsReason(String hex, String reason) {
        gateway.start(at(0));
        Step<Bytes, LinkEvent<SmgpPdu>> step = gateway.receive(Bytes.fromHex(hex), at(1));
        assertThat(step.events()).containsExactly(new LinkEvent.Closed<>(reason, true));
        assertThat(step.deadline()).isEmpty();
    }

    @Test
    void aPeerThatNeverLogsInIsDropped() {
        assertThat(gateway.wake(gateway.start(at(0)).deadline().orElseThrow()).events())
                .containsExactly(new LinkEvent.Closed<>("there was no login within 15 s", true));
    }

    @Test
    void drippingAPduDoesNotKeepALinkOpen() {
        logIn();
        gateway.wake(at(15));
        gateway.receive(Bytes.of(0, 0, 1), at(20));
        assertThat(gateway.receive(Bytes.of(0), at(30)).deadline()).contains(at(35));
        assertThat(gateway.wake(at(35)).events())
                .containsExactly(new LinkEvent.Closed<>("it stalled after 4 octets of a PDU", true));
    }

    @Test
    void theWindowHoldsRequestsBackUntilOneIsAnswered() {
        logIn();
        List<SmgpPdu> requests =
                Stream.generate(() -> provider.number(QUERY)).limit(3).toList();
        assertThat(requests.stream()
                        .map(request ->
                                provider.request(request, at(1)).output().size()))
                .containsExactly(1, 1, 0);
        QueryResponse.Counts none = new QueryResponse.Counts(0, 0, 0);
        Bytes answer = requests.get(1)
                .reply(new QueryResponse(QUERY, 0, 0, none, none, Trailer.RESERVE))
                .encode();
        assertThat(sent(provider.receive(answer, at(2))))
                .isEqualTo(requests.get(2).encode());
    }

    @Test
    void aSilentLinkIsTestedThreeTimesAndGivenUp() {
        logIn();
        List<String> transcript = new ArrayList<>();
        for (Optional<Duration> next = Optional.of(at(1)); next.isPresent(); ) {
            Duration now = next.get();
            Step<Bytes, LinkEvent<SmgpPdu>> step = provider.wake(now);
            step.output()
                    .forEach(pdu -> transcript.add(
                            now.toSeconds() + " " + pdu.slice(4, 8).toHex()));
            step.events()
                    .forEach(event ->
                            transcript.add(now.toSeconds() + " " + ((LinkEvent.Closed<SmgpPdu>) event).reason()));
            next = step.deadline();
        }
        assertThat(transcript)
                .containsExactly(
                        "180 00000004",
                        "240 00000004",
                        "300 00000004",
                        "360 active_test was sent 3 times and never answered");
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "19, 1", "20, 2", "45, 4"})
    void aListOfRoutesEndsWhereItShould(int routes, int responses) throws MalformedException {
        Sequence sequence = new Sequence(1, 2, 3);
        SgipLink client = SgipLink.client(Timers.SGIP, () -> sequence, Optional.empty());
        client.start(at(0));
        SgipPdu query = SgipPdu.decode(sent(client.request(SgipPdu.of(sequence, new QueryRoute(0, "", "")), at(0))));
        RouteList.Entry entry =
                new RouteList.Entry(2, "130", "0", "", Gateway.of("101001", "10.0.0.1", "", ""), Trailer.RESERVE);
        List<Boolean> ends = RouteList.instalments(Collections.nCopies(routes, entry)).stream()
                .flatMap(body -> client.receive(query.reply(body).encode(), at(1)).events().stream())
                .map(event -> ((LinkEvent.Response<SgipPdu>) event).last())
                .toList();
        assertThat(ends).hasSize(responses).containsOnlyOnce(true).endsWith(true);
    }

    @Test
    void sgipRefusesACommandInTheWrongDirectionAndClosesWhenIdle() throws MalformedException {
        Sequence sequence = new Sequence(1, 2, 3);
        SgipLink server =
                SgipLink.server(Timers.SGIP, () -> sequence, (bind, node) -> SgipLink.Admission.GRANTED, false);
        server.start(at(0));
        List<Integer> results = new ArrayList<>();
        for (SgipBody body : List.of(new Bind(1, "", ""), new Bind(1, "", ""), new QueryRoute(0, "", ""))) {
            results.add(SgipPdu.decode(
                            sent(server.receive(SgipPdu.of(sequence, body).encode(), at(0))))
                    .result());
        }
        assertThat(results).containsExactly(Result.OK, Result.SECOND_BIND, Result.BAD_COMMAND);
        assertThat(server.wake(at(60)).events()).containsExactly(new LinkEvent.Closed<>("it was idle", false));
    }
}
