package org.tipring.videotex.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tipring.videotex.Service;

class PrestelHostTest {
    private final Desk desk = new Desk(Service.PRESTEL, new PrestelHost("1", "A site"));

    private String screen(String keys) {
        return String.join("|", desk.key(keys)).replaceAll(" +", " ");
    }

    @Test
    void routesAndEchoes() {
        assertThat(screen("*1")).isEqualTo("A site 1a 0p|Menu|*1");
        assertThat(screen("1__")).isEqualTo("A site 11b 0p|Part 2");
        assertThat(screen("*_")).isEqualTo("A site 11a 0p|Part 1");
        assertThat(screen("*0_7")).isEqualTo("A site 1a 0p|Menu|MISTAKE? TRY AGAIN OR KEY *0#");
        assertThat(screen("*90_")).endsWith("|GOODBYE");
        assertThat(desk.endings).containsExactly("the caller keyed *90#");
    }

    @Test
    void routeZeroLeadsOnFromFrameZ() {
        assertThat(screen("1" + "_".repeat(25))).isEqualTo("A site 11z 0p|Part 26");
        assertThat(screen("0")).endsWith("|Part 27");
    }

    @Test
    void fillsInAResponseFrame() {
        assertThat(screen("2_")).endsWith("|THIS MUST BE FILLED IN");
        assertThat(screen("Annie\b_3x1_99_")).endsWith("|Form|Ann.|31.|--..|KEY 1 TO SEND, 2 NOT TO SEND");
        assertThat(screen("1")).endsWith("|Thanks");
        assertThat(desk.submissions)
                .containsExactly(new Submission("12", Map.of("name", "Ann", "age", "31"), Map.of("pin", "99")));
    }

    @Test
    void aResponseFrameCanBeLeftUnsent() {
        assertThat(screen("2a___2")).endsWith("|Menu");
        assertThat(screen("2*_")).endsWith("|Menu");
        assertThat(desk.submissions).isEmpty();
    }
}
