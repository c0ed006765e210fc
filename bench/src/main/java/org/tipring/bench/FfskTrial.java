package org.tipring.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.Bits;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.ffsk.Ffsk;
import org.tipring.modem.ffsk.FfskReceiver;
import org.tipring.modem.ffsk.SyncWord;
import org.tipring.modem.line.Receiver;
import org.tipring.modem.line.Transmitter;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedLine;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.air.BlockReader;
import org.tipring.telemetry.biis.air.Coding;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Decoded;
import org.tipring.telemetry.biis.code.Packing;

/** The share of BIIS calls that are heard as noise rises, beside minimodem on the same sound; and what listening costs. */
public final class FfskTrial {
    private static final double LEVEL_DBM0 = -20;
    private static final int SPEED_ROUNDS = 7;

    private FfskTrial() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500;
        Random random = new Random(arguments.length > 1 ? Long.parseLong(arguments[1]) : 1);
        System.out.println("SNR dB  uncorrected %  soft %  FEC %  6 dB twist %  clock 1 % off  minimodem %  wrong");
        for (int snrDb : new int[] {-3, -2, -1, 0, 1, 2, 4, 6, 8, 10, 12, 16}) {
            List<Message> calls =
                    Stream.generate(() -> call(random)).limit(count).toList();
            Set<Codeword> sent =
                    calls.stream().map(call -> call.blocks().get(0)).collect(Collectors.toSet());
            LineModel line = LineModel.CLEAN.withNoiseDbm0(LEVEL_DBM0 - snrDb);
            // The model's twist is over 800 Hz and about 1700 Hz; the tones are 600 Hz apart, about 1500 Hz.
            LineModel twisted = line.withTwistDb(8).withLossDb(2);
            float[] plain = SimulatedLine.carry(line, random.nextLong(), sound(calls, Coding.PLAIN, 0));
            List<List<Decoded>> heard = Stream.of(
                            plain,
                            SimulatedLine.carry(line, random.nextLong(), sound(calls, Coding.FEC, 0)),
                            SimulatedLine.carry(twisted, random.nextLong(), sound(calls, Coding.PLAIN, 0)),
                            SimulatedLine.carry(line, random.nextLong(), sound(calls, Coding.PLAIN, 0.01)))
                    .map(FfskTrial::hear)
                    .toList();
            ToDoubleFunction<Stream<Decoded>> share = words ->
                    100.0 * words.map(Decoded::codeword).filter(sent::contains).count() / count;
            String theirs = minimodem(plain);
            System.out.printf(
                    Locale.ROOT,
                    "%6d  %13.1f  %6.1f  %5.1f  %12.1f  %13.1f  %11.1f  %5d%n",
                    snrDb,
                    share.applyAsDouble(heard.get(0).stream().filter(word -> word.corrected() == 0)),
                    share.applyAsDouble(heard.get(0).stream()),
                    share.applyAsDouble(heard.get(1).stream()),
                    share.applyAsDouble(heard.get(2).stream()),
                    share.applyAsDouble(heard.get(3).stream()),
                    100.0
                            * sent.stream()
                                    .filter(word -> theirs.contains(Packing.bits(word.bits(), Codeword.BITS)
                                            .toString()))
                                    .count()
                            / count,
                    heard.stream()
                            .flatMap(List::stream)
                            .filter(word -> !sent.contains(word.codeword()))
                            .count());
        }
        speed(random);
    }

    private static Message call(Random random) {
        Address from = new Address(random.nextInt(64), random.nextInt(4096), random.nextInt(4096));
        return Message.of(OperatingMode.NORMAL_CALL, from, from.withUnit(random.nextInt(4096)));
    }

    /** minimodem loses a bare burst, so each has 32 more bits of preamble and 64 after it, of which we make no use. */
    private static float[] sound(List<Message> calls, Coding coding, double error) {
        List<Signal> signals = new ArrayList<>();
        for (Message call : calls) {
            Bits bits = Packing.bits(0xAAAA_AAAAL, 32).then(coding.encode(call)).then(Bits.alternating(64));
            signals.add(new Signal.Silence(Sampling.duration(400 + signals.size() % 21)));
            signals.add(new Signal.Fsk(Ffsk.MODE.detuned(error, error, error), bits, LEVEL_DBM0));
        }
        return Transmitter.render(signals);
    }

    private static List<Decoded> hear(float[] samples) {
        List<Decoded> words = new ArrayList<>();
        FfskReceiver receiver = new FfskReceiver(
                SyncWord.standard(),
                new BlockReader(
                        BlockReader.Purpose.MONITOR,
                        heard -> heard.blocks().forEach(block -> block.decoded().ifPresent(words::add))));
        receiver.accept(samples);
        receiver.finish();
        return words;
    }

    /** Returns its bits. It is given 48 kHz, at which a bit is a whole number of samples, and need not find the sync. */
    private static String minimodem(float[] samples) throws IOException, InterruptedException {
        Path file = Files.createTempFile("ffsk", ".wav");
        try {
            Files.write(
                    file,
                    Sound.of(List.of(samples))
                            .resampled(48_000)
                            .toWav(RawFormat.Encoding.S16)
                            .toArray());
            Process process = new ProcessBuilder(
                            "minimodem",
                            "--rx",
                            "1200",
                            "-M",
                            "1200",
                            "-S",
                            "1800",
                            "--binary-raw",
                            "32",
                            "-c",
                            "1.0",
                            "-q",
                            "-f",
                            file.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String bits = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
            if (process.waitFor() != 0) {
                throw new IOException("minimodem failed");
            }
            return bits.replace("\n", "");
        } finally {
            Files.delete(file);
        }
    }

    private static void speed(Random random) {
        float[] noise = SimulatedLine.carry(
                LineModel.CLEAN.withNoiseDbm0(LEVEL_DBM0), random.nextLong(), new float[600 * Sampling.RATE]);
        long ffsk = Long.MAX_VALUE;
        long others = Long.MAX_VALUE;
        int alarms = 0;
        for (int round = 0; round < SPEED_ROUNDS; round++) {
            long start = System.nanoTime();
            alarms = hear(noise).size();
            long middle = System.nanoTime();
            new Receiver(event -> {}).accept(noise);
            ffsk = Math.min(ffsk, middle - start);
            others = Math.min(others, System.nanoTime() - middle);
        }
        System.out.printf(
                Locale.ROOT,
                "In ten minutes of noise: %d codewords, in %.2f of the time of the other receivers%n",
                alarms,
                (double) ffsk / others);
    }
}
