package org.tipring.videotex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;

class ServiceTest {
    @Test
    void onlyMinitelsOwnCodesCountAsEvidence() {
        assertThat(Service.guess(Bytes.fromHex("0C 1F 45 41 41"))).isEqualTo(Service.MINITEL);
        assertThat(Service.guess(EvenParity.add(Bytes.fromHex("0C 0E 7F")))).isEqualTo(Service.MINITEL);
        assertThat(Service.guess(Bytes.fromHex("0C 1B 52 7F 1B 5E 0D 0A 1E 0B 11 1A")))
                .isEqualTo(Service.PRESTEL);
    }

    @Test
    void oneStrayByteInALongCallIsNoEvidence() {
        assertThat(Service.guess(Bytes.ofLatin1("x".repeat(4000) + "\016"))).isEqualTo(Service.PRESTEL);
    }

    @Test
    void aPageOfColouredSpacesWouldBeEmptyOnPrestel() {
        assertThat(Service.guess(Bytes.fromHex("0C 1B54 20 1B51 20"))).isEqualTo(Service.MINITEL);
        assertThat(Service.guess(Bytes.fromHex("0C 1B54 20 1B5D 20"))).isEqualTo(Service.PRESTEL);
    }

    @Test
    void parityIsEven() {
        assertThat(EvenParity.add(Bytes.fromHex("13 53 1B 39 7B 23"))).isEqualTo(Bytes.fromHex("93 53 1B 39 7B A3"));
    }
}
