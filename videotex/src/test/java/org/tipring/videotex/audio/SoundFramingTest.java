package org.tipring.videotex.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.entity.Entity;
import org.tipring.videotex.entity.Translation;

class SoundFramingTest {
    private static final Bytes ALL_OCTETS =
            Bytes.of(IntStream.range(0, 2500).map(at -> at % 256).toArray());

    @Test
    void writesAHeaderAndItsBlocks() {
        assertThat(new Clip(SoundHeader.DEFAULT, Bytes.fromHex("17878787"), true).toEntities())
                .isEqualTo(Bytes.fromHex("1B7024407F46 40 2233405460  1B7024407F45 42 17878787"));
        assertThat(Clip.stop()).isEqualTo(Bytes.fromHex("1B7024407F41 42"));
    }

    @ParameterizedTest
    @CsvSource({"1, 41", "31, 5F", "32, 6140", "44, 614C", "2001, 617E51", "4001, 637D41"})
    void codesLengthsInGroupsOfFiveBits(int length, String groups) {
        Entity entity = new Entity(Entity.AUDIO, 0x40, Bytes.copyOf(new byte[length]));
        assertThat(entity.toBytes())
                .isEqualTo(Bytes.fromHex("1B7024407F" + groups).concat(entity.data()));
    }

    @ParameterizedTest
    @CsvSource({
        "DOUBLE_US, 1E 1F 1F 20, 1E 1F1F 1F1F 20",
        "THREE_IN_FOUR, FFD8FF E0001F 7B, 7F7F587F 7060405F 507B",
        "THREE_IN_FOUR, 80C1, 6C4041",
        "SHIFT_8, 00 0D 1F 20 7B 7F 80 FF, 00 7E5D 7E6F 20 7B23 7B27 80 FF",
        "SHIFT_7, 00 1F 20 41 7B 80 D0 D1 FF, 7E50 7E6F 7D 41 7B23 7B28 7B78 7E21 7E4F"
    })
    void translatesByAnnexA(Translation mode, String data, String sent) {
        assertThat(mode.apply(Bytes.fromHex(data))).isEqualTo(Bytes.fromHex(sent));
        assertThat(mode.undo(Bytes.fromHex(sent))).isEqualTo(Bytes.fromHex(data));
    }

    @Test
    void takesTheOptionalShiftsToo() {
        assertThat(Translation.SHIFT_8.undo(Translation.SHIFT_7.apply(ALL_OCTETS)))
                .isEqualTo(ALL_OCTETS);
    }

    @ParameterizedTest
    @EnumSource
    void aSoundAmongTextSurvivesAnySplit(Translation mode) {
        Clip clip = new Clip(new SoundHeader(SoundCoding.G722, 48_000, mode), ALL_OCTETS, true);
        Bytes photograph = new Entity(Entity.PHOTO, 0x40, Bytes.of(0x53).concat(clip.toEntities())).toBytes();
        Bytes before = Bytes.ofLatin1("one\u001B").concat(photograph);
        Bytes page = before.concat(clip.toEntities()).concat(Bytes.ofLatin1("two\u001Bp"));
        List<Clip> clips = new ArrayList<>();
        ByteWriter rest = new ByteWriter();
        SoundReader reader = new SoundReader(clips::add, rest::bytes);
        page.stream().forEach(octet -> reader.accept(Bytes.of(octet)));
        reader.finish();
        assertThat(clips).containsExactly(clip);
        assertThat(rest.toBytes()).isEqualTo(before.concat(Bytes.ofLatin1("two\u001Bp")));
    }

    @ParameterizedTest
    @EnumSource(names = {"THREE_IN_FOUR", "SHIFT_7"})
    void theSevenBitModesPassALineWithParity(Translation mode) {
        Clip clip = new Clip(new SoundHeader(SoundCoding.ALAW, 64_000, mode), ALL_OCTETS, true);
        int[] words = clip.toEntities().stream()
                .map(code -> (code & 0x7F) | (Integer.bitCount(code) % 2) << 7)
                .toArray();
        assertThat(SoundReader.clips(Bytes.of(words))).containsExactly(clip);
    }

    @Test
    void headersLastAndReservedValuesAreIgnored() {
        List<Clip> clips = SoundReader.clips(Bytes.fromHex("1B7024407F42 41 11"
                + "1B7024407F47 40 24 2F 3E 55 70 A0  1B7024407F42 41 D2  1B7024407F42 40 52  1B7024407F43 42 7053"));
        assertThat(clips)
                .containsExactly(
                        new Clip(SoundHeader.DEFAULT, Bytes.of(0x11), false),
                        new Clip(
                                new SoundHeader(SoundCoding.GSM, 32_000, Translation.THREE_IN_FOUR),
                                Bytes.of(0xD2, 0xD3),
                                true));
        assertThat(clips.get(1).header().describe()).isEqualTo("GSM 06.10 at 13 kbit/s");
    }

    @Test
    void aCutSoundGivesWhatCame() {
        Bytes page = new Clip(SoundHeader.DEFAULT, ALL_OCTETS, true).toEntities();
        for (int length = 21; length < page.length(); length += 7) {
            assertThat(SoundReader.clips(page.slice(0, length)))
                    .singleElement()
                    .matches(clip -> !clip.complete() && ALL_OCTETS.startsWith(clip.data()));
        }
    }

    @Test
    void aRunOfBlocksBeyondFourMegabytesIsSeveralSounds() {
        Bytes half = new Clip(SoundHeader.DEFAULT, Bytes.copyOf(new byte[Clip.MAX_LENGTH / 2]), false).toEntities();
        assertThat(SoundReader.clips(half.concat(half).concat(Bytes.fromHex("1B7024407F42 42 11"))))
                .extracting(clip -> clip.data().length())
                .containsExactly(Clip.MAX_LENGTH, 1);
        assertThatThrownBy(() -> new Clip(SoundHeader.DEFAULT, Bytes.copyOf(new byte[Clip.MAX_LENGTH + 1]), true))
                .hasMessageContaining("at most 4194304 bytes");
    }

    @Test
    void aLengthBeyondTheLimitSwallowsNothing() {
        Clip clip = new Clip(SoundHeader.DEFAULT, Bytes.of(1), true);
        assertThat(SoundReader.clips(Bytes.fromHex("1B7024407F 6160606041").concat(clip.toEntities())))
                .containsExactly(clip);
    }
}
