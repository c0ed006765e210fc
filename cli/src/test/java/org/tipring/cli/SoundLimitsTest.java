package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.cli.Run.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tipring.analyser.line.Dump;
import org.tipring.analyser.sbv.XotDissector;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundHeader;

class SoundLimitsTest {
    @Test
    void dataBeyondFourMegabytesIsRefused() {
        Run run = piped(Bytes.copyOf(new byte[Clip.MAX_LENGTH + 1]), words("encode sound - -o - --coded"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.bytes()).isEqualTo(Bytes.EMPTY);
    }

    @Test
    void soIsARecordingThatWouldMakeMore() {
        Bytes au = Bytes.ofLatin1(".snd").concat(Bytes.fromHex("00000018 FFFFFFFF 00000001 00001F40 00000001"));
        Run run = piped(
                au.concat(Bytes.copyOf(new byte[Clip.MAX_LENGTH + 1])), words("encode sound - -o - --coding ulaw"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("it lasts 524 s, and there is room for 522 s");
    }

    /** Beyond the limit the sound is reported before the last packet, and so was not kept until the end. */
    @Test
    void aCaptureKeepsSixteenMegabytesOfPagesAndNoMore() {
        Bytes sound = new Clip(SoundHeader.DEFAULT, Bytes.of(1), true).toEntities();
        for (int packets : new int[] {4095, 4096}) {
            List<String> types = new ArrayList<>();
            ByteWriter stream = new ByteWriter().bytes(data(sound));
            Bytes filler = data(Bytes.copyOf(new byte[4096]));
            IntStream.range(0, packets).forEach(packet -> stream.bytes(filler));
            stream.bytes(Bytes.fromHex("00000003 100101"));
            new XotDissector(event -> types.add(event.finding().type()))
                    .read(new Dump(stream.toBytes(), Optional.empty(), List.of(), List.of(), "", true), warning -> {});
            assertThat(types.indexOf("sound")).isEqualTo(types.size() - (packets == 4095 ? 1 : 2));
        }
    }

    private static Bytes data(Bytes octets) {
        return new ByteWriter()
                .u32be(octets.length() + 3)
                .bytes(Bytes.fromHex("100100"))
                .bytes(octets)
                .toBytes();
    }
}
