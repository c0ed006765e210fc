package org.tipring.transport.sip;

import static org.assertj.core.api.Assertions.assertThat;

import gov.nist.javax.sip.header.HeaderFactoryImpl;
import gov.nist.javax.sip.message.MessageFactoryImpl;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.junit.jupiter.api.Test;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Networks;
import org.tipring.transport.access.Secret;

class DoorkeeperTest {
    private static final Account ACCOUNT = new Account(new Credentials("hall", new Secret("right")), "201");

    private Instant now = Instant.parse("2026-01-01T00:00:00Z");
    private final Doorkeeper doorkeeper = new Doorkeeper(
            new SipSettings(
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), 5062),
                    Optional.empty(),
                    20_000,
                    20_100,
                    List.of(ACCOUNT),
                    Networks.of(List.of("192.0.2.0/25")),
                    List.of(),
                    3),
            () -> now);

    private static Source from(String host) {
        return new Source(new InetSocketAddress(Networks.literal(host).orElseThrow(), 5060), false, true);
    }

    private static Request register() throws ParseException {
        return new MessageFactoryImpl()
                .createRequest(
                        "REGISTER sip:tipring SIP/2.0\r\nVia: SIP/2.0/UDP 192.0.2.1;branch=z9hG4bK1\r\nFrom: <sip:hall@tipring>;tag=1\r\nTo: <sip:hall@tipring>\r\nCall-ID: 1\r\nCSeq: 1 REGISTER\r\nContent-Length: 0\r\n\r\n");
    }

    private Request answer(String host, String user, String password) throws ParseException {
        Request request = register();
        Response challenge = new MessageFactoryImpl().createResponse(401, request);
        challenge.addHeader(new HeaderFactoryImpl()
                .createHeader(
                        "WWW-Authenticate",
                        ((Doorkeeper.Verdict.Challenge) doorkeeper.judge(request, from(host), List.of("hall")))
                                .header()));
        request.addHeader(
                Digest.answer(challenge, request, new Credentials(user, new Secret(password)), new HeaderFactoryImpl())
                        .orElseThrow());
        return request;
    }

    @Test
    void givesTheResponseOfRfc2617() throws ParseException {
        javax.sip.header.Parameters header = (javax.sip.header.Parameters)
                new HeaderFactoryImpl()
                        .createHeader(
                                "Authorization",
                                "Digest username=\"Mufasa\", realm=\"testrealm@host.com\", nonce=\"dcd98b7102dd2f0e8b11d0f600bfb0c093\", uri=\"/dir/index.html\", qop=auth, nc=00000001, cnonce=\"0a4f113b\"");
        assertThat(Digest.response(header, "GET", new Credentials("Mufasa", new Secret("Circle Of Life"))))
                .isEqualTo("6629fae49393a05397450978507c4ef1");
    }

    @Test
    void anAllowedNetworkNeedsNoAccountUnlessItClaimsOne() throws ParseException {
        assertThat(doorkeeper.judge(register(), from("192.0.2.127"), List.of("555")))
                .isEqualTo(new Doorkeeper.Verdict.Admit(Optional.empty()));
        assertThat(doorkeeper.judge(register(), from("192.0.2.128"), List.of("555")))
                .isInstanceOf(Doorkeeper.Verdict.Challenge.class);
        assertThat(doorkeeper.judge(register(), from("192.0.2.127"), List.of("201")))
                .isInstanceOf(Doorkeeper.Verdict.Challenge.class);
    }

    @Test
    void aProofIsGoodOnceFromOneAddressForAWhile() throws ParseException {
        Request proof = answer("192.0.2.200", "hall", "right");
        Request kept = answer("192.0.2.200", "hall", "right");
        assertThat(doorkeeper.judge(proof, from("192.0.2.201"), List.of("hall")))
                .isInstanceOf(Doorkeeper.Verdict.Challenge.class);
        assertThat(doorkeeper.judge(proof, from("192.0.2.200"), List.of("hall")))
                .isEqualTo(new Doorkeeper.Verdict.Admit(Optional.of(ACCOUNT)));
        assertThat(doorkeeper.judge(proof, from("192.0.2.200"), List.of("hall")))
                .isInstanceOf(Doorkeeper.Verdict.Challenge.class);
        now = now.plusSeconds(301);
        assertThat(doorkeeper.judge(kept, from("192.0.2.200"), List.of("hall")))
                .isInstanceOf(Doorkeeper.Verdict.Challenge.class);
    }

    @Test
    void guessingLocksOutOneAddressForFiveMinutes() throws ParseException {
        for (int guess = 0; guess < 3; guess++) {
            assertThat(doorkeeper.judge(answer("192.0.2.200", "hall", "wrong"), from("192.0.2.200"), List.of("hall")))
                    .isInstanceOf(Doorkeeper.Verdict.Refuse.class);
        }
        assertThat(doorkeeper.judge(answer("192.0.2.200", "hall", "right"), from("192.0.2.200"), List.of("hall")))
                .isInstanceOf(Doorkeeper.Verdict.Refuse.class);
        assertThat(doorkeeper.judge(answer("192.0.2.201", "hall", "right"), from("192.0.2.201"), List.of("hall")))
                .isInstanceOf(Doorkeeper.Verdict.Admit.class);
        assertThat(doorkeeper.judge(answer("192.0.2.201", "nobody", "right"), from("192.0.2.201"), List.of("hall")))
                .isInstanceOf(Doorkeeper.Verdict.Refuse.class);
        now = now.plusSeconds(301);
        assertThat(doorkeeper.judge(answer("192.0.2.200", "hall", "right"), from("192.0.2.200"), List.of("hall")))
                .isInstanceOf(Doorkeeper.Verdict.Admit.class);
    }
}
