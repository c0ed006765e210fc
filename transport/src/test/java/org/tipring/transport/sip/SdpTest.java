package org.tipring.transport.sip;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.modem.codec.G711;
import org.tipring.transport.Addresses;

class SdpTest {
    private static final String HEAD = "v=0\r\no=- 1 1 IN IP4 127.0.0.1\r\ns=-\r\nc=IN IP4 127.0.0.1\r\nt=0 0\r\n";

    private final Sdp sdp = new Sdp(new InetSocketAddress(InetAddress.getLoopbackAddress(), 20_000));

    @Test
    void answersWithTheFirstLawAndRefusesOtherStreamsInPlace() {
        Sdp.Description offer = Sdp.parse(
                        HEAD
                                + "m=video 5000 RTP/AVP 31\r\nm=audio 4000 RTP/AVP 18 8 0 96\r\na=rtpmap:96 TELEPHONE-EVENT/8000\r\nm=image 6000 udptl t38\r\n")
                .orElseThrow();
        assertThat(offer.media().law()).isEqualTo(G711.A_LAW);
        assertThat(sdp.answer(offer).lines().filter(line -> line.startsWith("m=")))
                .containsExactly("m=video 0 RTP/AVP 31", "m=audio 20000 RTP/AVP 8 96", "m=image 0 udptl t38");
    }

    @Test
    void mirrorsAHoldAndRaisesItsVersionOnlyForAChange() {
        String plain = HEAD + "m=audio 4000 RTP/AVP 0\r\n";
        String first = sdp.answer(Sdp.parse(plain).orElseThrow());
        assertThat(sdp.answer(Sdp.parse(plain.replace("\r", "")).orElseThrow()))
                .isEqualTo(first)
                .contains(" 1 IN IP4");
        assertThat(sdp.answer(Sdp.parse(plain + "a=sendonly\r\n").orElseThrow()))
                .contains("a=recvonly", " 2 IN IP4");
        assertThat(Sdp.parse(plain.replace("c=IN IP4 127.0.0.1", "c=IN IP4 0.0.0.0"))
                        .orElseThrow()
                        .media()
                        .receives())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "m=audio 4000 RTP/AVP 18\r\n",
                "m=audio 4000 RTP/SAVP 0\r\n",
                "m=audio 0 RTP/AVP 0\r\n",
                "m=audio 99999 RTP/AVP 0\r\n",
                "m=audio\r\n",
                "m=audio 4000 RTP/AVP 0\r\nc=IN IP4 host.invalid\r\n"
            })
    void findsNothingToUse(String streams) {
        assertThat(Sdp.parse(HEAD + streams)).isEmpty();
    }

    @Test
    void aNumberCannotAddAHostOrAParameter() {
        String number = "+1#2@other;x=y z";
        Destination destination = Destination.of(Uris.of(number, "127.0.0.1:5062"), Optional.empty());
        assertThat(destination.number()).isEqualTo(number);
        assertThat(Addresses.show(destination.server())).isEqualTo("127.0.0.1:5062");
    }
}
