package org.tipring.sms.ems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;

class EmsTest {
    @Test
    void expandsTheExampleOfAnnexF() throws Exception {
        Bytes plain = Bytes.fromHex("01 02 03 01 02 03 04 01 02 03 01 02 03 01 02 03");
        assertThat(Lzss.expand(Bytes.fromHex("83 01 02 03 06 03 81 04 0C 07 06 0D")))
                .isEqualTo(plain);
        assertThat(Lzss.compress(plain).length()).isEqualTo(12);
        assertThatThrownBy(() -> Lzss.expand(Bytes.fromHex("81 01 06 02")))
                .hasMessage("at byte 2: expected a distance of 1 to 1, found 2");
    }

    @Test
    void anyOctetsSurviveCompression() throws Exception {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Bytes plain = Bytes.of(
                    random.ints(random.nextInt(1500), 0, 1 << (trial % 9)).toArray());
            assertThat(Lzss.expand(Lzss.compress(plain))).isEqualTo(plain);
        }
    }

    @Test
    void oneIsBlackInOneBitButZeroIsInTwo() {
        assertThat(((Bitmap) EmsObject.decode(2, Bytes.of(2, 1, 0x80))).rgb(0, 0))
                .isZero();
        assertThat(((Bitmap) EmsObject.decode(3, Bytes.of(2, 1, 0x30))).rgb(0, 0))
                .isZero();
        assertThat(((Bitmap) EmsObject.decode(4, Bytes.of(2, 1, 0b1100_0100, 0b1000_0000))).rgb(1, 0))
                .isEqualTo(0x00AA00);
        assertThat(EmsObject.decode(4, Bytes.of(9, 9, 0)).describe()).startsWith("ill-formed");
    }

    @Test
    void playsAMelody() throws Exception {
        List<Melody.Note> notes = new Melody(
                        "BEGIN:IMELODY\r\nBEAT:60\r\nSTYLE:S2\r\nMELODY:a2(*3#a3.vibeon@2V+)\r\n r1\r\nEND:IMELODY")
                .notes();
        assertThat(notes)
                .extracting(
                        note -> Math.round(note.frequencyHz()),
                        note -> note.time().toMillis(),
                        Melody.Note::volume)
                .containsExactly(
                        tuple(880L, 1000L, 7), tuple(466L, 750L, 7), tuple(466L, 750L, 8), tuple(0L, 2000L, 7));
        assertThat(notes.get(0).sounding()).hasMillis(500);
        assertThatThrownBy(() -> new Melody("MELODY:a2h2").notes()).hasMessageStartingWith("at byte 9");
    }

    @Test
    void readsAWvgHeader() {
        String bits = "1 0000 1 0 0 1 00000001 1000001 0 100 000 01001000 0".replace(" ", "");
        Bytes data = Bytes.of(IntStream.range(0, 6)
                .map(at -> Integer.parseInt((bits + "0".repeat(16)).substring(8 * at, 8 * at + 8), 2))
                .toArray());
        assertThat(new Document(Document.WVG, data).describe())
                .contains("version 0, title \"A\", 6-bit colour, polylines, simple shapes)");
    }
}
