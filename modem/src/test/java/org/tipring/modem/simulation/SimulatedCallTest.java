package org.tipring.modem.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;
import org.tipring.modem.ToneCode;

class SimulatedCallTest {
    private static final CallModel DELAYED = CallModel.over(LineModel.CLEAN.withDelay(Duration.ofMillis(100)));

    /** Goes off-hook and dials one key at a given time, and notes what it hears. */
    private static final class Dialler implements Protocol<LineEvent, LineAction, String> {
        private final Step.Builder<LineAction, String> step = new Step.Builder<>();
        private final char key;
        private final Duration when;

        Dialler(char key, int millis) {
            this.key = key;
            when = Duration.ofMillis(millis);
        }

        @Override
        public Step<LineAction, String> start(Duration now) {
            step.wakeAt(when);
            return step.drain();
        }

        @Override
        public Step<LineAction, String> receive(LineEvent event, Duration now) {
            if (event instanceof LineEvent.ToneEnded tone) {
                step.report(tone.symbol() + " at " + Math.round(tone.start() / 8.0));
            } else if (event instanceof Supervision change) {
                step.report(change + " at " + now.toMillis() / 10 * 10);
            }
            return step.drain();
        }

        @Override
        public Step<LineAction, String> wake(Duration now) {
            step.stopTimer();
            step.send(Supervision.OFF_HOOK);
            step.send(Signal.symbol(ToneCode.DTMF, key, -10, Duration.ofMillis(80)));
            return step.drain();
        }
    }

    @Test
    void eachEndHearsTheOtherAfterTheDelay() {
        SimulatedCall.Result<String, String> result = run(DELAYED, 10);
        assertThat(result.exchangeEvents()).containsExactly("OFF_HOOK at 600", "2 at 603");
        assertThat(result.terminalEvents()).containsExactly("OFF_HOOK at 130", "1 at 135");
        assertThat(result.ended()).isTrue();
    }

    @Test
    void anEndHearsItsOwnEcho() {
        CallModel model = DELAYED.withTalkerEcho(new LineModel.Echo(Duration.ofMillis(200), 15));
        assertThat(run(model, 10).exchangeEvents()).startsWith("1 at 235");
    }

    @Test
    void lostPacketsCarryNoSound() {
        assertThat(run(DELAYED.withPacketLoss(1), 10).exchangeEvents()).isEqualTo(List.of("OFF_HOOK at 600"));
    }

    @Test
    void saysWhenTheLimitCutItShort() {
        assertThat(run(DELAYED, 0.3).ended()).isFalse();
    }

    private static SimulatedCall.Result<String, String> run(CallModel model, double seconds) {
        return new SimulatedCall<>(new Dialler('1', 33), new Dialler('2', 501), model, 1)
                .run(Duration.ofMillis((long) (1000 * seconds)));
    }
}
