package org.tipring.callerid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.callerid.aon.AonPacket;
import org.tipring.callerid.dtmf.DtmfCallerId;
import org.tipring.callerid.dtmf.DtmfVariant;
import org.tipring.callerid.hayes.ModemReport;
import org.tipring.callerid.japan.JapanMessage;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

class OtherFormsTest {
    @Test
    void japaneseFramesAreThoseThatSpandspSends() throws Exception {
        Bytes frame = Bytes.fromHex("90 81 87 90 82 C0 0C 82 0A 3033B1B233B43536B7B8 90 03 FB 52");
        assertThat(JapanMessage.ofNumber("0312345678").encode()).isEqualTo(frame);
        assertThat(JapanMessage.decode(frame).summary().number()).contains("0312345678");
        assertThat(JapanMessage.ofAbsence(Absence.PRIVATE).encode())
                .isEqualTo(Bytes.fromHex("90 81 87 90 82 C0 03 84 81 50 90 03 1E EE"));
    }

    @Test
    void aJapaneseLengthThatEqualsDleIsDoubled() throws Exception {
        JapanMessage message = JapanMessage.ofNumber("01234567890123");
        assertThat(message.encode().toHex()).contains("C0909082");
        assertThat(JapanMessage.decode(message.encode())).isEqualTo(message);
    }

    @Test
    void anyFlippedBitSpoilsAJapaneseFrame() {
        byte[] frame = JapanMessage.ofNumber("0312345678").encode().toArray();
        for (int bit = 0; bit < 8 * frame.length; bit++) {
            byte[] flipped = frame.clone();
            flipped[bit / 8] ^= (byte) (1 << (bit % 8));
            assertThatThrownBy(() -> JapanMessage.decode(Bytes.copyOf(flipped))).isInstanceOf(MalformedException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "A0201234567C, 0201234567,",
        "A0201234567D555123C, 0201234567,",
        "D555123A0201234567C, 0201234567,",
        "D0223456789C, 0223456789,",
        "D123456789A, 123456789,",
        "A20123456#, 20123456,",
        "B10C,, PRIVATE",
        "B00C,, UNAVAILABLE",
        "D2#,, INTERNATIONAL",
        "D0000000000A,, UNAVAILABLE"
    })
    void readsTheDtmfVariants(String symbols, String number, Absence absence) {
        Summary summary = DtmfCallerId.parse(symbols).orElseThrow().summary();
        assertThat(summary.number()).isEqualTo(Optional.ofNullable(number));
        assertThat(summary.numberAbsence()).isEqualTo(Optional.ofNullable(absence));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1234#", "0201234567", "ACAB", "*21*555#", "D", "D1"})
    void diallingIsNoCallerId(String symbols) {
        assertThat(DtmfCallerId.parse(symbols)).isEmpty();
    }

    @Test
    void brazilPutsACategoryBeforeTheNumber() {
        assertThat(DtmfVariant.BRAZIL.ofNumber("71155551234").summary().number())
                .contains("1155551234");
    }

    @Test
    void aonSendsTheLastDigitFirstAndMayBeJoinedAnywhere() {
        assertThat(new AonPacket('1', "2345567", 1).symbols()).isEqualTo("K1765R432K");
        AonPacket packet = new AonPacket('1', "7771111", 3);
        assertThat(AonPacket.parse(packet.symbols().substring(4))).contains(new AonPacket('1', "7771111", 2));
        assertThat(AonPacket.parse("K1765R432K1765R433K")).isEmpty();
    }

    @Test
    void readsAModemsReportsInAnyOrderAndForm() {
        String text = "RING\r\nNAME=O\r\nDATE = 0511\r\nTIME = 1852\r\nNMBR = 4075550000\r\nRING\r\nNMBR=P\r\n"
                + Samples.BT_EXAMPLE.toHex();
        List<Summary> calls =
                ModemReport.parse(text).stream().map(CallerId::summary).toList();
        assertThat(calls).hasSize(3);
        assertThat(calls.get(0).time().orElseThrow()).hasToString("11 May 18:52");
        assertThat(calls.get(0).nameAbsence()).contains(Absence.UNAVAILABLE);
        assertThat(calls.get(1).numberAbsence()).contains(Absence.PRIVATE);
        assertThat(calls.get(2).number()).contains("0351-3210");
        assertThat(ModemReport.parse(ModemReport.of(calls.get(0)).toText())
                        .get(0)
                        .summary())
                .isEqualTo(calls.get(0));
    }
}
