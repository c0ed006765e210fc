package org.tipring.modem.simulation;

import java.time.Duration;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.tipring.modem.Sampling;
import org.tipring.modem.line.Device;

/** Two devices joined by a simulated line, which can be changed or cut while they talk. */
public final class SimulatedCircuit {
    private final Device caller;
    private final Device answerer;
    private final Random seeds;
    private final float[] fromCaller = new float[Path.BLOCK];
    private final float[] fromAnswerer = new float[Path.BLOCK];
    private final float[] heard = new float[Path.BLOCK];
    private SimulatedCall.Tap tap = (answering, calling) -> {};
    private Path toCaller;
    private Path toAnswerer;
    private long now;

    public SimulatedCircuit(Device caller, Device answerer, CallModel model, long seed) {
        this.caller = caller;
        this.answerer = answerer;
        seeds = new Random(seed);
        toCaller = new Path(model, seeds.nextLong());
        toAnswerer = new Path(model, seeds.nextLong());
    }

    /** Puts other lines in the two directions. Whatever was on its way is lost. */
    public void change(CallModel towardsCaller, CallModel towardsAnswerer) {
        toCaller = new Path(towardsCaller, seeds.nextLong());
        toAnswerer = new Path(towardsAnswerer, seeds.nextLong());
    }

    /** Shows what is sent from now on. The answerer is the exchange. */
    public void tap(SimulatedCall.Tap listener) {
        tap = listener;
    }

    public Duration time() {
        return Sampling.duration(now);
    }

    public void run(Duration time) {
        runUntil(() -> false, time);
    }

    /** Runs until a condition holds, or for {@code limit}, and tells whether it holds. */
    public boolean runUntil(BooleanSupplier condition, Duration limit) {
        long end = now + Sampling.samples(limit);
        while (now < end && !condition.getAsBoolean()) {
            deliver(toCaller, fromAnswerer, fromCaller, caller);
            deliver(toAnswerer, fromCaller, fromAnswerer, answerer);
            caller.speak(fromCaller, 0, Path.BLOCK);
            answerer.speak(fromAnswerer, 0, Path.BLOCK);
            tap.accept(fromAnswerer, fromCaller);
            now += Path.BLOCK;
        }
        return condition.getAsBoolean();
    }

    private void deliver(Path path, float[] far, float[] near, Device device) {
        path.carry(far, near, heard);
        if (path.isLost()) {
            device.miss(Path.BLOCK);
        } else {
            device.hear(heard, 0, Path.BLOCK);
        }
    }
}
