package org.tipring.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jsmpp.SMPPConstant;

/**
 * How long the console's requests take with 100,000 messages and a year of five-minute readings, beside the same requests
 * with a hundred messages and a day. Its argument is a folder to work in.
 */
public final class ConsoleLoad {
    private static final int PORT = 15_775;
    private static final int ROUNDS = 31;
    private static final int READINGS_A_DAY = 288;
    private static final String SETTINGS = "[smpp]\nlisten = " + PORT
            + "\n[routes]\n'*' = 'sink'\n[applications.source]\npassword = 'bench'\n[applications.sink]\npassword = 'bench'"
            + "\n[stations.river]\ndial = '2000'\naddress = '10-123-456'\nprompt_ack = true\nevery = '30d'\nhistory = '1h'\n";
    private static final List<String> REQUESTS = List.of(
            "/api/messages?limit=200",
            "/api/messages?limit=100&search=absent",
            "/api/queue",
            "/api/stations",
            "/api/stations/river/chart?channel=analogue0");

    private ConsoleLoad() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory(Path.of(arguments[0]), "tipring-load");
        Random random = new Random(1);
        try (Served exchange = new Served(folder, SETTINGS);
                Esme source = new Esme(PORT, "source", SMPPConstant.CID_BIND_TRANSMITTER)) {
            while (!exchange.get("/api/stations").contains("\"polled\":\"")) {
                Served.pause(Duration.ofMillis(200));
            }
            source.submit(100, 100, random);
            addReadings(folder, 1, random);
            List<Double> few = measure(exchange);
            source.submit(99_900, 1000, random);
            addReadings(folder, 365, random);
            List<Double> many = measure(exchange);
            for (int index = 0; index < REQUESTS.size(); index++) {
                System.out.printf(
                        Locale.ROOT,
                        "%-48s %5.1f ms, then %5.1f ms%n",
                        REQUESTS.get(index),
                        few.get(index),
                        many.get(index));
            }
        }
    }

    /** Returns the median time of each request. */
    private static List<Double> measure(Served exchange) throws IOException, InterruptedException {
        List<Double> medians = new ArrayList<>();
        for (String request : REQUESTS) {
            double[] millis = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                long start = System.nanoTime();
                exchange.get(request);
                millis[round] = (System.nanoTime() - start) / 1e6;
            }
            Arrays.sort(millis);
            medians.add(millis[ROUNDS / 2]);
        }
        return medians;
    }

    /** No station holds a year, so they go straight into the database. */
    private static void addReadings(Path folder, int days, Random random) throws SQLException {
        long end = Instant.now().truncatedTo(ChronoUnit.DAYS).toEpochMilli();
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("data/tipring.db"));
                PreparedStatement insert = database.prepareStatement(
                        "insert or ignore into readings values ('river', 'analogue0', ?, ?, '')")) {
            database.setAutoCommit(false);
            for (int index = 0; index < days * READINGS_A_DAY; index++) {
                insert.setLong(1, end - index * 300_000L);
                insert.setString(
                        2, BigDecimal.valueOf(800 + random.nextInt(2000), 3).toPlainString());
                insert.executeUpdate();
            }
            database.commit();
        }
    }
}
