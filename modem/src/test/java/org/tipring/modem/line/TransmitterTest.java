package org.tipring.modem.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tipring.modem.Bits;
import org.tipring.modem.FskMode;
import org.tipring.modem.Signal;

class TransmitterTest {
    @Test
    void aZeroDbm0SineHasThePeakThatG711GivesIt() {
        float[] samples = Transmitter.render(List.of(Signal.tone(2000, 0, Lines.ms(1))));
        assertThat(samples).hasSize(8);
        assertThat(samples[1] * 32768).isCloseTo(22826, within(2f));
    }

    @Test
    void fskSentInPiecesIsTheSameAsFskSentWhole() {
        Bits first = Bits.alternating(31).then(Bits.marks(3));
        Bits second = Bits.marks(2).then(Bits.alternating(20));
        float[] whole = Transmitter.render(List.of(fsk(first.then(second))));

        Transmitter transmitter = new Transmitter();
        transmitter.send(fsk(first));
        transmitter.send(fsk(second));
        float[] pieces = new float[whole.length];
        for (int at = 0; at < pieces.length; at++) {
            assertThat(transmitter.read(pieces, at, 1)).isEqualTo(1);
        }
        assertThat(transmitter.isIdle()).isTrue();
        assertThat(whole).hasSize(374).containsExactly(pieces, within(1e-5f));
    }

    @Test
    void stoppingLeavesSilence() {
        Transmitter transmitter = new Transmitter();
        transmitter.send(fsk(Bits.marks(100)));
        transmitter.send(Signal.answer(-10, Lines.ms(100)));
        float[] samples = new float[40];
        transmitter.read(samples, 0, 20);
        transmitter.stop();
        Arrays.fill(samples, 1);

        assertThat(transmitter.read(samples, 0, 40)).isZero();
        assertThat(samples).containsOnly(0);
    }

    private static Signal fsk(Bits bits) {
        return new Signal.Fsk(FskMode.V23, bits, -10);
    }
}
