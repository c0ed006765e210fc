package org.tipring.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;

class HexTextTest {
    private static final Bytes EXPECTED = Bytes.fromHex("80 15 01 08 61 62 20 63 64 20 33 30 02 09 30 33 61 62 0E");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "80150108616220636420333002093033\n61620e",
                "80 15 1 8 61 62 20 63 64 20 33 30 2 9 30 33 61 62 E  # unpadded",
                "uint8_t m[] = {0x80, 0x15, 0x1, 0x08, /* date */ 0x61, 0x62, 0x20, 0x63,\n0x64,0x20,0x33,0x30,0x02,0x09,0X30,0x33,0x61,0x62,0x0e};",
                "\uFEFF80:15:01:08:61:62:20:63-64-20-33-30\u00A002h 09h $30 $33 \"\\x61\\x62\\x0e\"",
                "00000000  80 15 01 08 61 62 20 63  64 20 33 30 02 09 30 33  |....ab cd 30..03|\n00000010  61 62 0e                                          |ab.|\n00000013",
                "00000000: 8015 0108 6162 2063 6420 3330 0209 3033  ....ab cd 30..03\n00000010: 6162 0e                                  ab.",
                "0000   80 15 01 08 61 62 20 63 64 20 33 30 02 09 30 33   ....ab cd 30..03\r\n0010   61 62 0e                                          ab.",
                "0000000 1580 0801 6261 6320 2064 3033 0902 3330\n0000010 6261 000e\n0000013",
                "0000000 80 15 01 08 61 62 20 63 64 20 33 30 02 09 30 33\n0000020 61 62 0e\n0000023",
                "\t0x0000:  8015 0108 6162 2063 6420 3330 0209 3033\n\t0x0010:  6162 0e"
            })
    void readsEachLayout(String text) {
        HexText hex = HexText.parse(text);
        assertThat(hex.problems()).isEmpty();
        assertThat(hex.joined()).isEqualTo(EXPECTED);
    }

    @Test
    void aStarRepeatsTheRowAbove() {
        String row = "00000000  " + "55 ".repeat(16) + "\n*\n00000030  80\n00000031";
        assertThat(HexText.parse(row).joined()).isEqualTo(Bytes.fromHex("55".repeat(48) + "80"));
    }

    @Test
    void leadingZerosAreNotAnOffset() {
        assertThat(HexText.parse("00000000 00000015").joined().length()).isEqualTo(8);
    }

    @Test
    void namesTheLineAndColumnOfAMistakeAndKeepsTheRest() {
        HexText hex = HexText.parse("80\n\n80 1G\n80150\n81");
        assertThat(hex.problems())
                .map(Object::toString)
                .containsExactly(
                        "line 3, column 5: expected a hex digit, found 'G'",
                        "line 4, column 1: an odd number of hex digits (5)");
        assertThat(hex.blocks()).extracting(HexText.Block::line).containsExactly(1, 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void findsTheEncodingOfText(String charset) {
        assertThat(Texts.decode(Bytes.copyOf("NAME = café\r\n".getBytes(Charset.forName(charset)))))
                .contains("NAME = café\n");
        assertThat(Texts.decode(EXPECTED)).isEmpty();
    }
}
