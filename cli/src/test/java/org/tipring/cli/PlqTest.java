package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;

import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.gauge.PlqCall;
import org.tipring.modem.line.Device;

class PlqTest {
    @TempDir
    Path folder;

    private final String listen = "127.0.0.1:" + Loopback.freePort();

    @Test
    void aSpreadsheetsSeriesArrivesExactThroughCutCalls() throws IOException {
        StringBuilder sheet = new StringBuilder("\uFEFFDébit à Bédarieux\r\nDate;Débit\r\n");
        for (int hour = 0; hour < 96; hour++) {
            sheet.append(String.format("%d/03/2024 %02d:00;%d,25\r\n", 15 + hour / 24, hour % 24, 900 + hour));
        }
        Run run = tipring(
                        "plq",
                        "simulate",
                        "--series",
                        Files.writeString(folder.resolve("q.csv"), sheet),
                        "--cut",
                        "25s",
                        "--snr",
                        25)
                .succeeded();
        assertThat(run.out().lines()).hasSize(97).last().asString().contains("2024-03-18T23:00:00Z,995.25,");
        assertThat(run.err()).contains("96 rows, 96 records", "calls", "largest error 0");
    }

    @Test
    void aSeriesThatAStationCannotHoldIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("s.csv"), "time,h\n2024-03-15T00:00:30,1\n");
        Run run = tipring("plq", "simulate", "--series", file);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no seconds", "00:00:30");
    }

    @Test
    void recordsAndParametersSurviveSigkill() throws Exception {
        LocalDateTime start = LocalDateTime.of(2024, 1, 1, 0, 0);
        Files.write(
                folder.resolve("river.csv"),
                IntStream.range(0, 30_000)
                        .mapToObj(row -> start.plusMinutes(15L * row) + "," + row % 30)
                        .toList());
        String seen = "";
        for (int round = 0, kills = Integer.getInteger("kills", 2); round <= kills; round++) {
            try (PlqStationProcess station = new PlqStationProcess(
                    folder, "--listen", listen, "--data", "data", "--series", "analogue0=river.csv", "--speed", 9000)) {
                assertThat(tipring("plq", "get", listen, "threshold0.hysteresis")
                                .succeeded()
                                .out())
                        .as(station.output())
                        .isEqualTo("threshold0.hysteresis = " + (round == 0 ? "0.050" : round + ".000") + "\n");
                String before = seen;
                Loopback.eventually(
                        () -> assertThat(heights()).startsWith(before).hasSizeGreaterThan(before.length()));
                seen = heights();
                assertThat(seen.lines().map(line -> line.substring(0, 16))).doesNotHaveDuplicates();
                assertThat(tipring("plq", "read", listen, "--archive")
                                .out()
                                .lines()
                                .filter(line -> line.endsWith(" watchdog") && !line.contains("status")))
                        .hasSize(round);
                tipring("plq", "set", listen, "threshold0.hysteresis=" + (round + 1))
                        .succeeded();
            }
        }
    }

    @Test
    void aLoggerOfACommandIsReadByACentralAndTheLocalTerminal() throws Exception {
        int terminal = Loopback.freePort();
        Files.writeString(folder.resolve("river.txt"), """
                \uFEFF# The gauge at the mill
                name = Moulin\r
                address = 10-123-456
                centrals.level2 = 10-123-001
                terminal.level3 = T3
                layout.current = analogue0:last
                analogue0.decimals = 2
                threshold0.channel = analogue0
                output0.condition1 = threshold0
                """);
        String script = "echo nonsense; echo analogue0 1,25; read told; echo $told > told; cat";
        try (PlqStationProcess station = new PlqStationProcess(
                folder,
                "--listen",
                listen,
                "--terminal",
                "127.0.0.1:" + terminal,
                "--settings",
                "river.txt",
                "--",
                "sh",
                "-c",
                script)) {
            Loopback.eventually(
                    () -> assertThat(tipring("plq", "poll", listen).out()).contains("Moulin", " 1.25"));
            Loopback.eventually(() -> assertThat(folder.resolve("told")).hasContent("output0 1"));
            try (Socket socket = Loopback.connect(terminal)) {
                socket.getOutputStream()
                        .write("t3\r\nrolling.minutes\r\n12\r\nfin\r\n".getBytes(StandardCharsets.UTF_8));
                assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                        .contains("niveau 3", "Modification enregistrée", "Au revoir");
            }
            Run traced =
                    tipring("plq", "get", listen, "rolling.minutes", "--trace").succeeded();
            assertThat(traced.out()).isEqualTo("rolling.minutes = 12\n");
            assertThat(tipring("decode", "--hex", traced.err()).out()).contains("8012 name", "Moulin");

            Run refused = tipring("plq", "set", listen, "rolling.minutes=6");
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("refused rolling.minutes");
            assertThat(station.terminate()).isZero();
            assertThat(station.output()).contains("the command printed 'nonsense'");
        }
        assertThat(tipring("plq", "poll", listen).err()).contains("cannot reach");
    }

    @Test
    void hexIsExplainedAndDamageIsReported() {
        Run run = tipring(
                "decode",
                "--json",
                "--hex",
                "E10123001456A7D3 4901234560015BEC 650123456001A73D 1005B1360E1F2660 2000000BB800E42B");
        assertThat(run.values("plq", "kind")).containsExactly("poll", "alarm");
        assertThat(run.values("damaged", "hex")).containsExactly("4901234560015BEC");
    }

    @Test
    void aRecordedCallIsExplained() throws IOException {
        ByteQueue down = new ByteQueue(1000);
        ByteQueue up = new ByteQueue(1000);
        Device central = PlqCall.MODEM.call(-13, down::take, event -> {});
        Device station = PlqCall.MODEM.answer(-13, up::take, event -> {});
        int blocks = 600;
        ByteBuffer wav = ByteBuffer.allocate(44 + blocks * 320).order(ByteOrder.LITTLE_ENDIAN);
        wav.put(Bytes.fromHex(
                        "52494646 FFFFFFFF 57415645 666D7420 10000000 0100 0100 401F0000 803E0000 0200 1000 64617461")
                .toArray());
        wav.putInt(blocks * 320);
        float[] low = new float[160];
        float[] high = new float[160];
        for (int block = 0; block < blocks; block++) {
            down.offer(Bytes.fromHex(block == 450 ? "6501230014565584 1001B1360000B90E B1360E1E20FF5231" : ""));
            up.offer(Bytes.fromHex(
                    block != 500
                            ? ""
                            : "4901234560015BEB 69012345600189FB 03000E0000009FDC 8100000000009A8D"
                                    + "2020B1360E1EF1B1 04D22020B13606AE 0E18FFF80000B806"));
            central.speak(low, 0, 160);
            station.speak(high, 0, 160);
            central.hear(high, 0, 160);
            station.hear(low, 0, 160);
            for (int index = 0; index < 160; index++) {
                wav.putShort((short) ((low[index] + high[index]) * 32_767));
            }
        }
        Path file = Files.write(folder.resolve("call.wav"), wav.array());
        assertThat(tipring("decode", "--json", file).values("plq", "kind"))
                .containsExactly("read-rolling", "ack", "rolling");
        assertThat(tipring("decode", file).out()).contains("analogue0 = 1234", "analogue0 = -8");
    }

    private String heights() {
        return tipring("plq", "read", listen, "--channel", "analogue0").out();
    }
}
