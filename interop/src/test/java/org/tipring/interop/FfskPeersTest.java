package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tipring.cli.Run;
import org.tipring.core.Bytes;
import org.tipring.telemetry.biis.code.Packing;

/** FFSK against minimodem and against off-air MPT 1327, which has the modem and the codeword of BIIS. */
class FfskPeersTest {
    private static final String CALL = "2901230014560F49";

    @TempDir
    Path folder;

    @Test
    void minimodemReadsOurSignal() throws Exception {
        Path file = folder.resolve("ours.wav");
        // It needs a copy to lock on to, and loses the end of the last.
        tipring(words("encode biis --from 16/123/001 --to 456 --repeat 3 --padding 0 --rate 48000"), "-o", file)
                .succeeded();
        String bits = Peers.shell("minimodem --rx 1200 -M 1200 -S 1800 --binary-raw 32 -c 1.0 -q -f \"$1\"", file)
                .toLatin1();
        assertThat(bits.replace("\n", ""))
                .contains(Packing.bits(Bytes.fromHex("AAAAB433" + CALL)).toString());
    }

    @Test
    void weReadMinimodemsSignal() throws Exception {
        Path bytes = folder.resolve("bytes");
        Path file = folder.resolve("theirs.wav");
        // It sends the lowest bit first.
        Files.write(
                bytes,
                Bytes.of(Bytes.fromHex("AAAAB433" + CALL + "FF").stream()
                                .map(octet -> Integer.reverse(octet) >>> 24)
                                .toArray())
                        .toArray());
        Peers.shell(
                "minimodem --tx 1200 -M 1200 -S 1800 --startbits 0 --stopbits 0 -R 48000 -f \"$1\" < \"$2\"",
                file,
                bytes);
        assertThat(tipring("decode", "--json", file).values("biis", "hex")).containsExactly(CALL);
    }

    @Test
    void everyListedCodewordIsHeardOffTheAirAndNoneIsTakenForBiis() throws IOException {
        Map<String, List<String>> listed = Files.readAllLines(Peers.corpus("biis/expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .collect(Collectors.groupingBy(row -> row[0], Collectors.mapping(row -> row[3], Collectors.toList())));
        assertThat(listed).isNotEmpty();
        listed.forEach((name, codewords) -> {
            Run run = tipring("decode", "--json", Peers.corpus("biis/" + name));
            assertThat(run.values("codeword", "hex")).as(name).containsSubsequence(codewords);
            assertThat(run.out()).as(name).doesNotContain("\"biis\"", "\"serial\"", "\"damaged\"");
        });
    }

    @Test
    void theOtherRecordingsHoldNoCodewords() throws IOException {
        List<Path> recordings;
        try (Stream<Path> files = Files.walk(Peers.corpus(""))) {
            recordings = files.filter(file -> file.toString().endsWith(".wav")
                            && !file.getParent().endsWith("biis"))
                    .toList();
        }
        assertThat(recordings).isNotEmpty();
        assertThat(tipring("decode", "--json", "--as", "ffsk", recordings).out())
                .contains("\"recording\"")
                .doesNotContain("\"codeword\"", "\"FFSK\"");
    }
}
