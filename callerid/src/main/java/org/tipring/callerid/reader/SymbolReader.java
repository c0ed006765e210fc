package org.tipring.callerid.reader;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tipring.callerid.aon.AonPacket;
import org.tipring.callerid.dtmf.DtmfCallerId;
import org.tipring.modem.LineEvent.ToneEnded;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneKind;

/** Finds DTMF caller IDs and AON packets among tones. */
public final class SymbolReader {
    /** A longer pause ends a string. No standard gives a figure. */
    public static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

    /** Data comes within 2 s of a ring (ETS 300 659-1 clause 6.1.1), on one side or the other. */
    public static final Duration RING_REACH = Duration.ofSeconds(2);

    /** An exchange sends a symbol about every 160 ms; a person is slower. */
    private static final Duration MACHINE_PACE = Duration.ofMillis(250);

    private SymbolReader() {}

    /**
     * Returns the caller IDs among tones of any kind, in order of time. Include the rings: a string that could be
     * dialling, such as {@code 1234#}, counts only when it comes at a machine's pace next to a ring.
     */
    public static List<HeardSymbols> read(List<ToneEnded> tones) {
        List<HeardSymbols> found = new ArrayList<>();
        for (List<ToneEnded> run : runs(tones, ToneKind.DTMF)) {
            boolean expected = isMachinePaced(run) && tones.stream().anyMatch(tone -> isRingBeside(tone, run));
            Optional<DtmfCallerId> call =
                    expected ? DtmfCallerId.parseExpected(symbols(run)) : DtmfCallerId.parse(symbols(run));
            call.ifPresent(callerId -> found.add(new HeardSymbols(callerId, run)));
        }
        for (List<ToneEnded> run : runs(tones, ToneKind.MF)) {
            AonPacket.parse(symbols(run)).ifPresent(packet -> found.add(new HeardSymbols(packet, run)));
        }
        found.sort(Comparator.comparingLong(HeardSymbols::start));
        return List.copyOf(found);
    }

    /** Returns the symbols of DTMF or MF tones as text. */
    public static String symbols(List<ToneEnded> tones) {
        return tones.stream().map(tone -> String.valueOf(tone.symbol())).collect(Collectors.joining());
    }

    /** Splits at long pauses, and after the end code C, which nothing of the same caller ID follows. */
    private static List<List<ToneEnded>> runs(List<ToneEnded> tones, ToneKind kind) {
        List<List<ToneEnded>> runs = new ArrayList<>();
        ToneEnded previous = null;
        for (ToneEnded tone : tones.stream()
                .filter(any -> any.kind() == kind)
                .sorted(Comparator.comparingLong(ToneEnded::start))
                .toList()) {
            if (previous == null
                    || previous.symbol() == 'C'
                    || tone.start() - previous.end() > Sampling.samples(LONGEST_PAUSE)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(tone);
            previous = tone;
        }
        return runs;
    }

    private static boolean isMachinePaced(List<ToneEnded> run) {
        return IntStream.range(1, run.size())
                .allMatch(
                        index -> run.get(index).start() - run.get(index - 1).start() <= Sampling.samples(MACHINE_PACE));
    }

    private static boolean isRingBeside(ToneEnded tone, List<ToneEnded> run) {
        long apart = Math.max(
                run.get(0).start() - tone.end(),
                tone.start() - run.get(run.size() - 1).end());
        return tone.kind() == ToneKind.RING && apart <= Sampling.samples(RING_REACH);
    }
}
