package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.interop.Peers.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.ClipCodec;
import org.tipring.modem.codec.G711;
import org.tipring.modem.codec.G722;
import org.tipring.modem.codec.G726;
import org.tipring.modem.rtp.RtpPacket;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundCoding;
import org.tipring.videotex.audio.SoundHeader;
import org.tipring.videotex.entity.Translation;

/** The speech codecs against the ITU's test sequences, sox and ffmpeg. */
class SoundPeersTest {
    private static final String RAW = " -t raw -e signed -b 16 -L ";
    private static final SoundHeader GSM = new SoundHeader(SoundCoding.GSM, 13_000, Translation.NONE);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {24, 32, 40})
    void g726IsBitExact(int kilobits) throws IOException {
        int bits = kilobits / 8;
        for (Map.Entry<String, String> run :
                Map.of("nrm.a", "rn", "ovr.a", "rv").entrySet()) {
            int[] samples = IntStream.of(words("g726/" + run.getKey()))
                    .map(code -> G711.A_LAW.decode((byte) code))
                    .toArray();
            int[] codes = words("g726/" + run.getValue() + kilobits + "fa.i");
            assertThat(new G726(bits).encode(shorts(samples))).isEqualTo(codes);
            assertThat(new G726(bits).decodeToALaw(codes))
                    .isEqualTo(Bytes.of(words("g726/" + run.getValue() + kilobits + "fa.o")));
        }
        assertThat(new G726(bits).decodeToALaw(words("g726/i" + kilobits)))
                .isEqualTo(Bytes.of(words("g726/ri" + kilobits + "fa.o")));
    }

    @ParameterizedTest
    @CsvSource({"8, outsp1.bin", "7, outsp2.bin", "6, outsp3.bin"})
    void g722IsBitExact(int bits, String output) throws IOException {
        int[] codes = IntStream.of(words("g722/codspw.cod"))
                .map(code -> code >> (8 - bits))
                .toArray();
        assertThat(new G722(bits).encode(shorts(words("g722/inpsp.bin")))).isEqualTo(codes);
        assertThat(new G722(bits).decode(codes)).isEqualTo(shorts(words("g722/" + output)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vol 1", "vol 30", "vol 0.01"})
    void gsmMatchesSoxBothWays(String effect) throws Exception {
        Path speech = folder.resolve("speech.raw");
        shell("sox -D -r 16000 -c 1" + RAW + "$1 -r 8000" + RAW + "$2 " + effect, audio("g722/inpsp.bin"), speech);
        Bytes frames = shell("sox -D -r 8000 -c 1" + RAW + "$1 -t gsm - | tee $1.gsm", speech);
        assertThat(frames.length()).isEqualTo(305 * 33);
        assertThat(ClipCodec.DEFAULT.decode(new Clip(GSM, frames, true)))
                .isEqualTo(shorts(words(shell("sox -D $1.gsm" + RAW + "-", speech))));
        assertThat(ClipCodec.DEFAULT
                        .encode(shorts(words(Bytes.copyOf(Files.readAllBytes(speech)))), GSM)
                        .data()
                        .toHex())
                .isEqualTo(frames.toHex());
    }

    @ParameterizedTest
    @CsvSource({
        "G722, 160, -ar 16000 -f g722",
        "G726-24, 60, -ar 8000 -code_size 3 -f g726le",
        "G726-32, 80, -ar 8000 -code_size 4 -f g726le",
        "G726-40, 100, -ar 8000 -code_size 5 -f g726le",
        "AAL2-G726-32, 80, -ar 8000 -code_size 4 -f g726"
    })
    void aRealCallerIdIsHeardInACaptureOfFfmpegsCodes(String codec, int packetLength, String options) throws Exception {
        Bytes coded = shell("ffmpeg -i $1 -ac 1 " + options + " -", Peers.corpus("callerid/fsk/us-line-44k.wav"));
        StringBuilder dump = new StringBuilder(
                "0 " + Bytes.ofLatin1("m=audio 4000 RTP/AVP 96\r\na=rtpmap:96 " + codec + "/8000\r\n") + "\n");
        for (int index = 0; index < coded.length() / packetLength; index++) {
            Bytes payload = coded.slice(index * packetLength, (index + 1) * packetLength);
            dump.append(
                    "0 " + new RtpPacket(codec.equals("G722") ? 9 : 96, false, index, 160 * index, 1, payload).encode()
                            + "\n");
        }
        Bytes capture = shell("text2pcap -q -u 4002,4000 $1 -", Files.writeString(folder.resolve("dump"), dump));
        assertThat(piped(capture, "decode", "-", "--json").succeeded().values("callerid", "number"))
                .containsExactly("8128771511");
    }

    private static Path audio(String name) {
        return Peers.corpus("etsi-videotex/audio/" + name);
    }

    private static int[] words(String name) throws IOException {
        return words(Bytes.copyOf(Files.readAllBytes(audio(name))));
    }

    private static int[] words(Bytes file) {
        return IntStream.range(0, file.length() / 2)
                .map(at -> file.get(2 * at + 1) << 8 | file.get(2 * at))
                .toArray();
    }

    private static short[] shorts(int[] words) {
        short[] samples = new short[words.length];
        for (int at = 0; at < words.length; at++) {
            samples[at] = (short) words[at];
        }
        return samples;
    }
}
