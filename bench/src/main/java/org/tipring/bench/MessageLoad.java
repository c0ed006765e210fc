package org.tipring.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.jsmpp.PDUException;
import org.jsmpp.SMPPConstant;

/**
 * Durable submissions over SMPP on SQLite, beside bare single-row commits; and then submitting, claiming and listing with
 * ten thousand messages queued and with a million. Every message has a recipient of its own, which is the hard case.
 *
 * <p>Its argument is a folder on the disk to be measured.
 */
public final class MessageLoad {
    private static final int PORT = 15_775;
    private static final int WINDOW = 1000;
    private static final int SAMPLE = 5000;
    private static final int ROUNDS = 5;
    private static final String SETTINGS = "[smpp]\nlisten = " + PORT
            + "\n[routes]\n'*' = 'sink'\n[applications.source]\npassword = 'bench'\n[applications.sink]\npassword = 'bench'\nwindow = 200\n";

    /** Each is so many a second. */
    private record Rates(double submitting, double claiming, double listing) {}

    private MessageLoad() {}

    public static void main(String[] arguments) throws IOException, PDUException, InterruptedException, SQLException {
        Path folder = Files.createTempDirectory(Path.of(arguments[0]), "tipring-load");
        double bare = bareCommits(folder.resolve("bare.db"));
        Random random = new Random(1);
        try (Served exchange = new Served(folder, SETTINGS);
                Esme source = new Esme(PORT, "source", SMPPConstant.CID_BIND_TRANSMITTER)) {
            source.submit(10_000 - SAMPLE / 2, WINDOW, random);
            // Only to let the compiler finish.
            measure(exchange, source, random);
            measure(exchange, source, random);
            Rates few = measure(exchange, source, random);

            double filling = source.submit(990_000, WINDOW, random);
            Rates many = measure(exchange, source, random);
            System.out.printf(
                    Locale.ROOT,
                    "bare commits %.0f/s; filling to a million %.0f/s, %.1f times that%n",
                    bare,
                    filling,
                    filling / bare);
            compare("submitting", few.submitting(), many.submitting());
            compare("claiming", few.claiming(), many.claiming());
            compare("listing", few.listing(), many.listing());
            System.out.printf(
                    Locale.ROOT,
                    "heap %.0f MB; database %d MB%n",
                    exchange.heapMegabytes(),
                    Files.size(folder.resolve("data/tipring.db")) >> 20);
        }
    }

    /** Takes out as many as it puts in, so the queue keeps its length. Returns the medians. */
    private static Rates measure(Served exchange, Esme source, Random random)
            throws IOException, PDUException, InterruptedException {
        List<Rates> rounds = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            double submitting = source.submit(SAMPLE, WINDOW, random);
            double claiming;
            try (Esme sink = new Esme(PORT, "sink", SMPPConstant.CID_BIND_RECEIVER)) {
                claiming = sink.receive(SAMPLE);
            }
            long newest = Long.parseLong(exchange.get("/api/messages?limit=1").replaceFirst("(?s)\\D*(\\d+).*", "$1"));
            long start = System.nanoTime();
            for (int page = 0; page < 40; page++) {
                exchange.get("/api/messages?state=queued"
                        + (page % 2 == 0 ? "" : "&before=" + (newest - random.nextInt(5000))));
            }
            rounds.add(new Rates(submitting, claiming, 40e9 / (System.nanoTime() - start)));
        }
        return new Rates(
                median(rounds, Rates::submitting), median(rounds, Rates::claiming), median(rounds, Rates::listing));
    }

    private static double median(List<Rates> rounds, ToDoubleFunction<Rates> rate) {
        return rounds.stream().mapToDouble(rate).sorted().toArray()[rounds.size() / 2];
    }

    private static void compare(String what, double few, double many) {
        System.out.printf(
                Locale.ROOT,
                "%-11s %6.0f/s with ten thousand queued, %6.0f/s with a million: %.2f times as slow%n",
                what,
                few,
                many,
                few / many);
    }

    private static double bareCommits(Path file) throws SQLException {
        try (Connection database =
                        DriverManager.getConnection("jdbc:sqlite:" + file + "?journal_mode=WAL&synchronous=FULL");
                Statement sql = database.createStatement()) {
            sql.execute("create table rows (id integer primary key, text text)");
            long start = System.nanoTime();
            for (int row = 0; row < SAMPLE; row++) {
                sql.execute(
                        "insert into rows (text) values ('Your parcel will be with you between ten and twelve tomorrow.')");
            }
            return SAMPLE * 1e9 / (System.nanoTime() - start);
        }
    }
}
