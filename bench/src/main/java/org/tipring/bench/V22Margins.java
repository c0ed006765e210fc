package org.tipring.bench;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.tipring.interop.V22Trial;
import org.tipring.modem.link.ModemEvent;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.v22.V22;

/**
 * Where our V.22bis receiver and spandsp's begin to fail. Each hears the other's sender, once as the caller and once as
 * the answerer, while the opposite direction is kept good.
 */
public final class V22Margins {
    private static final CallModel GOOD = CallModel.over(V22Trial.line(30));
    private static final CallModel USUAL = CallModel.over(V22Trial.line(20));

    private final long seed;

    private V22Margins(long seed) {
        this.seed = seed;
    }

    public static void main(String[] arguments) {
        new V22Margins(arguments.length > 0 ? Long.parseLong(arguments[0]) : 1).run();
    }

    private void run() {
        System.out.println("Wrong bytes in 12,500: Tipring calling, answering; spandsp calling, answering");
        System.out.println("* The call did not train once, at that rate, and stay so");
        for (int snrDb : new int[] {20, 16, 14, 13, 12, 11, 10, 8}) {
            row("2400 bit/s, SNR " + snrDb + " dB", V22.FAST, CallModel.over(V22Trial.line(snrDb)), 0);
        }
        for (int snrDb : new int[] {10, 8, 6, 4}) {
            row("1200 bit/s, SNR " + snrDb + " dB", V22.SLOW, CallModel.over(V22Trial.line(snrDb)), 0);
        }
        for (int louderDb : new int[] {0, 10, 20, 30}) {
            LineModel.Echo own = new LineModel.Echo(Duration.ofMillis(30), V22Trial.LOSS_DB - louderDb);
            row("own echo, " + louderDb + " dB above the signal", V22.FAST, USUAL.withTalkerEcho(own), 0);
        }
        for (int[] echo : new int[][] {{2, 14}, {2, 10}, {2, 6}, {30, 26}, {30, 20}}) {
            LineModel line = V22Trial.line(20).withEcho(new LineModel.Echo(Duration.ofMillis(echo[0]), echo[1]));
            row("far echo, " + echo[0] + " ms late, " + echo[1] + " dB down", V22.FAST, CallModel.over(line), 0);
        }
        for (int partsPerMillion : new int[] {100, -100, 1000}) {
            row("clock " + partsPerMillion + " ppm off", V22.FAST, USUAL, partsPerMillion);
        }
    }

    private void row(String name, int bitRate, CallModel model, int partsPerMillion) {
        V22 type = bitRate == V22.FAST ? V22.BIS : V22.PLAIN;
        StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%-36s", name));
        for (boolean ours : new boolean[] {true, false}) {
            for (boolean calling : new boolean[] {true, false}) {
                V22Trial.Result result = new V22Trial(
                                ours == calling, ours ? model : GOOD, ours ? GOOD : model, partsPerMillion, seed)
                        .run(bitRate, type, (tipring, spandsp) -> {});
                V22Trial.Reception heard = ours ? result.ours() : result.theirs();
                int errors = heard.isExact() ? 0 : ContinuousStream.errors(heard.sent(), heard.received());
                boolean steady = result.events().equals(List.of(new ModemEvent.Connected(type, bitRate)));
                row.append(String.format(Locale.ROOT, "%7d%s", errors, steady ? " " : "*"));
            }
        }
        System.out.println(row);
    }
}
