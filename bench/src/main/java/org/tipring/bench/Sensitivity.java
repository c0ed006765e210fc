package org.tipring.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.tipring.core.Bytes;
import org.tipring.interop.Spandsp;

/** The share of V.23 caller IDs that decode, against SNR. Arguments: the bursts a point, a seed, and an SVG file. */
public final class Sensitivity {
    private Sensitivity() {}

    public static void main(String[] arguments) throws IOException {
        int bursts = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500;
        Random random = new Random(arguments.length > 1 ? Long.parseLong(arguments[1]) : 1);
        Plot plot = new Plot(-3, 14);
        System.out.println("SNR dB  Tipring %  wrong  spandsp %  wrong");
        for (int snrDb = -3; snrDb <= 14; snrDb++) {
            Tally ours = new Tally();
            Tally theirs = new Tally();
            for (int burst = 0; burst < bursts; burst++) {
                Bytes frame = Calls.randomFrame(random);
                Duration silence = Duration.ofNanos(200_000_000 + random.nextInt(100_000_000));
                float[] samples = Calls.inNoise(Calls.FORMAT.signal(frame), silence, snrDb, random.nextLong());
                ours.count(Calls.hear(samples), frame);
                theirs.count(
                        Spandsp.hear(Spandsp.Standard.ETSI, Spandsp.pcm(samples)), frame.slice(0, frame.length() - 1));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%6d  %9.1f  %5d  %9.1f  %5d%n",
                    snrDb,
                    100.0 * ours.right / bursts,
                    ours.wrong,
                    100.0 * theirs.right / bursts,
                    theirs.wrong);
            plot.add("Tipring", snrDb, (double) ours.right / bursts);
            plot.add("spandsp", snrDb, (double) theirs.right / bursts);
        }
        if (arguments.length > 2) {
            Files.writeString(Path.of(arguments[2]), plot.toSvg());
        }
    }

    private static final class Tally {
        int right;
        int wrong;

        void count(List<Bytes> heard, Bytes sent) {
            right += heard.contains(sent) ? 1 : 0;
            wrong += heard.size() - Collections.frequency(heard, sent);
        }
    }
}
