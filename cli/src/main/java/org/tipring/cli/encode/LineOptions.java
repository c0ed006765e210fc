package org.tipring.cli.encode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedLine;
import picocli.CommandLine.Option;

/** What the line does to a signal, for testing devices. */
final class LineOptions {
    @Option(names = "--loss", paramLabel = "DB", description = "Weaken the signal.")
    double lossDb;

    @Option(names = "--twist", paramLabel = "DB", description = "Weaken 2100 Hz by this much more than 1300 Hz.")
    double twistDb;

    @Option(names = "--snr", paramLabel = "DB", description = "Add white noise this far below the signal.")
    @Nullable
    Double snrDb;

    @Option(names = "--echo", paramLabel = "DB", description = "Add an echo this far below the signal.")
    @Nullable
    Double echoDb;

    @Option(names = "--echo-delay", paramLabel = "MS", description = "The echo's delay (2).")
    double echoMillis = 2;

    @Option(names = "--seed", paramLabel = "N", description = "Choose the noise (1).")
    long seed = 1;

    LineModel model(double signalDbm0) {
        LineModel line = LineModel.CLEAN
                .withLossDb(Ranges.within("--loss", lossDb, -40, 100))
                .withTwistDb(twistDb);
        if (echoDb != null) {
            line = line.withEcho(new LineModel.Echo(
                    Ranges.millis("--echo-delay", echoMillis), Ranges.within("--echo", echoDb, 0, 100)));
        }
        return snrDb == null ? line : line.withNoiseDbm0(signalDbm0 - lossDb - Ranges.within("--snr", snrDb, -40, 200));
    }

    /** Returns signals as they arrive. */
    float[] carry(List<? extends Signal> signals, double signalDbm0) {
        return carry(Transmitter.render(signals), signalDbm0);
    }

    /** Each use has noise of its own. */
    float[] carry(float[] samples, double signalDbm0) {
        return SimulatedLine.carry(model(signalDbm0), seed++, samples);
    }
}
