package org.tipring.bench;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.interop.Spandsp;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.FskMode;
import org.tipring.modem.Sampling;
import org.tipring.modem.line.Receiver;

/** The byte error rate of unbroken V.23 data with no checksum to help, fed in 20 ms packets as on a live call. */
public final class ContinuousStream {
    private static final int STREAMS = 20;
    private static final int BYTES = 2400;
    private static final int PACKET = 160;

    private ContinuousStream() {}

    public static void main(String[] arguments) {
        Random random = new Random(arguments.length > 0 ? Long.parseLong(arguments[0]) : 1);
        BurstFormat format = new BurstFormat(FskMode.V23, -13.5, 0, 120, 1, 10);
        System.out.println("SNR dB  Tipring %  spandsp %  Tipring's longest delay, ms");
        for (int snrDb = 0; snrDb <= 16; snrDb += 2) {
            int ours = 0;
            int theirs = 0;
            long delay = 0;
            for (int stream = 0; stream < STREAMS; stream++) {
                Bytes sent = Bytes.of(random.ints(BYTES, 0, 256).toArray());
                float[] samples = Calls.inNoise(format.signal(sent), Duration.ofMillis(20), snrDb, random.nextLong());
                Live heard = new Live(samples);
                ours += errors(sent, heard.characters.toBytes());
                delay = Math.max(delay, heard.longestDelay);
                theirs += errors(sent, Spandsp.hearV23(Spandsp.pcm(samples)));
            }
            double perCent = 100.0 / (STREAMS * BYTES);
            System.out.printf(
                    Locale.ROOT,
                    "%6d  %9.3f  %9.3f  %.0f%n",
                    snrDb,
                    ours * perCent,
                    theirs * perCent,
                    1000 * Sampling.seconds(delay));
        }
    }

    /** Counts bytes changed, lost or added. What either receiver makes of the noise before and after is free. */
    static int errors(Bytes sent, Bytes heard) {
        int[] row = new int[heard.length() + 1];
        for (int index = 1; index <= sent.length(); index++) {
            int[] next = new int[row.length];
            next[0] = index;
            for (int column = 1; column < row.length; column++) {
                int changed = row[column - 1] + (sent.get(index - 1) == heard.get(column - 1) ? 0 : 1);
                next[column] = Math.min(changed, 1 + Math.min(row[column], next[column - 1]));
            }
            row = next;
        }
        return Arrays.stream(row).min().orElseThrow();
    }

    /** Delay runs from a character's end to the start of the packet that brought its report. */
    private static final class Live {
        final ByteWriter characters = new ByteWriter();
        long longestDelay;
        private int now;

        Live(float[] samples) {
            Receiver receiver = new Receiver(List.of(FskBand.MAIN), event -> {
                if (event instanceof FskCharacter character) {
                    characters.u8(character.word());
                    longestDelay = Math.max(longestDelay, now - character.end());
                }
            });
            for (; now < samples.length; now += PACKET) {
                receiver.accept(samples, now, Math.min(PACKET, samples.length - now));
            }
            receiver.finish();
        }
    }
}
