package org.tipring.modem.v22;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.modem.Bits;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.FskMeasurement;
import org.tipring.modem.FskMode;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedCircuit;
import org.tipring.modem.simulation.SimulatedLine;

class V22MonitorTest {
    private static final Bytes UP = End.random(700, 1);
    private static final Bytes DOWN = End.random(700, 2);

    private final List<LineEvent> events = new ArrayList<>();
    private final V22Monitor monitor = new V22Monitor(events::add);

    static Stream<V22> types() {
        return Stream.of(
                V22.BIS,
                V22.PLAIN,
                V22.BELL_212A,
                V22.BIS.withFormat(CharacterFormat.EIGHT_E_1).withGuardTone(V22.GuardTone.HZ_1800));
    }

    /** Both ends are heard on one channel, as on two wires. */
    private void overhear(V22 type, long seed, double offsetHz, Consumer<V22Modem> meanwhile) {
        End caller = new End(type, false);
        End answerer = new End(type, true);
        caller.queue.offer(UP);
        answerer.queue.offer(DOWN);
        LineModel line = LineModel.CLEAN.withDelay(ofMillis(37 * seed));
        SimulatedCircuit circuit = new SimulatedCircuit(caller.modem, answerer.modem, CallModel.over(line), seed);
        SimulatedLine tap = new SimulatedLine(LineModel.CLEAN.withTwistDb(2).withNoiseDbm0(-42), seed);
        FrequencyShift shift = new FrequencyShift(offsetHz);
        monitor.gap(10_000 + 101 * (int) seed);
        circuit.tap((down, up) -> {
            float[] mixed = new float[down.length];
            for (int index = 0; index < mixed.length; index++) {
                mixed[index] = shift.next(down[index] + 0.4f * up[index]);
            }
            tap.process(mixed, 0, mixed.length);
            monitor.accept(mixed);
        });
        circuit.run(ofMillis(7500));
        meanwhile.accept(caller.v22());
        circuit.run(ofSeconds(8));
        monitor.finish();
    }

    private Bytes heardIn(Band band) {
        return Bytes.of(events.stream()
                .filter(event -> event instanceof FskCharacter character
                        && character.band().equals(band.asFsk()))
                .mapToInt(event -> ((FskCharacter) event).word())
                .toArray());
    }

    private List<FskMeasurement> carriers() {
        return events.stream()
                .filter(LineEvent.CarrierEnded.class::isInstance)
                .map(event -> ((LineEvent.CarrierEnded) event).measurement())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("types")
    void hearsBothDirectionsThroughARetrain(V22 type) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 2); seed++) {
            V22MonitorTest run = new V22MonitorTest();
            run.overhear(type, seed % 8, 0, V22Modem::retrain);
            assertThat(run.heardIn(Band.LOW)).isEqualTo(UP);
            assertThat(run.heardIn(Band.HIGH)).isEqualTo(DOWN);
            assertThat(run.carriers()).hasSize(2).allMatch(carrier -> carrier.baud() == type.topRate());
        }
    }

    @Test
    void followsAFallBack() {
        overhear(V22.BIS, 1, 0, V22Modem::fallBack);
        assertThat(heardIn(Band.LOW)).isEqualTo(UP);
        assertThat(heardIn(Band.HIGH)).isEqualTo(DOWN);
        assertThat(carriers()).hasSize(2).allMatch(carrier -> carrier.baud() == 1200);
    }

    @ParameterizedTest
    @ValueSource(ints = {-7, 7})
    void followsAndMeasuresACarrierThatIsOffFrequency(int offsetHz) {
        overhear(V22.BIS, 1, offsetHz, modem -> {});
        assertThat(heardIn(Band.HIGH)).isEqualTo(DOWN);
        assertThat(carriers().get(1).markHz()).isBetween(2249.5 + offsetHz, 2250.5 + offsetHz);
    }

    @Test
    void isQuietOnNoiseFskAndNonsense() {
        Bits bits = CharacterFormat.EIGHT_N_1.frame(End.random(60, 3));
        for (FskMode mode : FskMode.standard()) {
            float[] fsk = Transmitter.render(
                    List.of(new Signal.Fsk(mode, Bits.marks(300).then(bits), -13)));
            monitor.accept(SimulatedLine.carry(LineModel.CLEAN.withNoiseDbm0(-30), 1, fsk));
        }
        monitor.accept(new float[] {Float.NaN, Float.POSITIVE_INFINITY});
        monitor.gap(Integer.MAX_VALUE);
        assertThat(events).isEmpty();
        overhear(V22.BIS, 1, 0, modem -> {});
        assertThat(heardIn(Band.LOW)).isEqualTo(UP);
    }

    /** Moves every frequency, as a carrier system does, by way of a Hilbert transform. */
    private static final class FrequencyShift {
        private static final int REACH = 31;

        private final float[] past = new float[2 * REACH + 1];
        private final double step;
        private double phase;

        FrequencyShift(double hertz) {
            step = Sampling.radiansPerSample(hertz);
        }

        float next(float sample) {
            System.arraycopy(past, 0, past, 1, 2 * REACH);
            past[0] = sample;
            double quadrature = 0;
            for (int lag = 1; step != 0 && lag <= REACH; lag += 2) {
                quadrature +=
                        (past[REACH + lag] - past[REACH - lag]) * (1 + Math.cos(Math.PI * lag / 32)) / (Math.PI * lag);
            }
            phase += step;
            return (float) (past[REACH] * Math.cos(phase) - quadrature * Math.sin(phase));
        }
    }
}
