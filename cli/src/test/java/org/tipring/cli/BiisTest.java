package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.Bits;
import org.tipring.modem.ffsk.Ffsk;
import org.tipring.modem.line.Transmitter;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Packing;

class BiisTest {
    private static final String FROM = "encode biis --from 16/123/001 --to 456 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --mode emergency-call                       | mode    | emergency-call
            --status 12 --fec --snr 3                   | status  | 12
            --number 01-99-00#                          | number  | 019900#
            --text Hello --external                     | text    | Hello
            --custom C0FFEE                             | custom  | C0FFEE
            --mode change-channel --data 0C             | data    | 0C000000000
            --frame i --radix-40 --verify --text H=1.25 | text    | H=1.25
            --frame ui --ns 200 --data 0102             | bits    | 16
            --frame srej --response --nr 5 --blocks 2,40| nr      | 5
            --mode custom-2 --data 010203040506 --sync  | mode    | custom-2
            """)
    void whatIsEncodedIsDecodedInEveryForm(String options, String key, String value) {
        for (String name : List.of("m.wav", "m.pcap", "m.hex", "m.bin")) {
            Path file = folder.resolve(name);
            tipring(words(FROM + options), "-o", file).succeeded();
            Run run = tipring("decode", "--json", file).succeeded();
            assertThat(run.values("biis", key)).as(name).containsExactly(value);
            assertThat(run.out()).doesNotContain("\"serial\"", "\"fsk\"", "\"damaged\"", "\"tone\"");
        }
    }

    @Test
    void theKindChoosesCodewordsOrMessages() {
        Bytes sound = tipring(words(FROM + "--repeat 2 -o -")).bytes();
        Run codewords = Run.piped(sound, "decode", "--json", "--as", "ffsk", "-");
        assertThat(codewords.values("codeword", "hex")).containsExactly("2901230014560F49", "2901230014560F49");
        assertThat(codewords.events("biis")).isEmpty();
        assertThat(Run.piped(sound, "decode", "--as", "biis", "-").out())
                .contains("0.300  BIIS normal call from 16/123/001 to 16/123/456", "(France)")
                .doesNotContain("Codeword");
    }

    @Test
    void damageIsCorrectedOrNamed() {
        assertThat(tipring("decode", "--json", "--hex", "AAAAB433 2901230014560F48")
                        .values("biis", "corrected"))
                .containsExactly("1");
        assertThat(tipring("decode", "--hex", "2D0123001456150B 00199001234F0000")
                        .out())
                .contains("Damaged BIIS frame: telephone call from 16/123/001 to 16/123/456, without block 2");
        assertThat(tipring("decode", "--hex", "2901230014560F48").status()).isEqualTo(1);
    }

    @Test
    void anyCodewordsInAnyOrderAreExplained() {
        Random random = new Random(1);
        StringBuilder hex = new StringBuilder();
        for (int count = 0; count < 3000; count++) {
            Codeword word = new Codeword(random.nextLong() >>> 16);
            hex.append(random.nextInt(4) == 0 ? "AAAAB433" + word.with(1, 6, 24 + random.nextInt(4)) : word.toString());
            hex.append(random.nextInt(50) == 0 ? "55554BCC\n" : "\n");
        }
        Run run = tipring("decode", "--json", "--as", "biis", "--hex", hex).succeeded();
        assertThat(run.err()).isEmpty();
        assertThat(run.events("biis")).hasSizeGreaterThan(100);
    }

    @Test
    void aTrunkedControlChannelWithTheSameSyncIsNotTakenForBiis() {
        Bits slot = Packing.bits(Bytes.fromHex("2E1C2F18AAAAB433 8970E472000029EC"));
        float[] samples = Transmitter.render(
                List.of(Ffsk.signal(slot.then(slot).then(slot).then(Bits.marks(1)), -10)));
        Run run = Run.piped(Sound.of(List.of(samples)).toWav(RawFormat.Encoding.S16), "decode", "--json", "-");
        assertThat(run.events("codeword")).hasSize(5);
        assertThat(run.events("biis")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --from 16-123-001                  | is not an address
            --from 64/0/0                      | the regional code must be 0 to 63
            --status 17                        | a status must be 1 to 16
            --status 1 --number 5              | cannot be both status-1 and telephone-call
            --mode cancel --text A             | cancel carries no --text
            --mode short-data                  | needs --text or --data
            --data 123                         | pairs of hex digits
            --radix-40 --text A                | --radix-40 needs --frame
            --frame i --radix-40 --text a      | Radix-40 has no
            --frame sabm --nr 1                | does not apply
            --mode external-addressing         | is not a message
            """)
    void mistakesAreExplained(String options, String explanation) {
        Run run = tipring(words("encode biis " + options));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(explanation);
    }
}
