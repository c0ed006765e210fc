package org.tipring.sms.smpp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.message.Joiner;

class SmppTest {
    private static final Bytes SUBMIT = Bytes.fromHex(
            "0000002E 00000004 00000000 00000007 00 0101 343400 0001 353500 40 00 00 00 00 01 00 03 00 09 050003010101 4361E9");

    @Test
    void explainsEveryOctetOfAPdu() throws MalformedException {
        SmppPdu pdu = SmppPdu.read(SUBMIT);
        assertThat(pdu.name()).isEqualTo("submit_sm");
        assertThat(pdu.text()).contains("Caé");
        assertThat(pdu.fields().stream().mapToInt(Field::length).sum()).isEqualTo(SUBMIT.length());
    }

    @Test
    void refusesAPduCutAtAnyLength() {
        for (int length = 16; length < SUBMIT.length(); length++) {
            Bytes cut = Bytes.of(0, 0, 0, length).concat(SUBMIT.slice(4, length));
            assertThatThrownBy(() -> SmppPdu.read(cut)).isInstanceOf(MalformedException.class);
        }
    }

    @Test
    void textOfAnyLengthAndCodingIsKeptWhole() throws MalformedException {
        String text = "😀é€{".repeat(100);
        Bytes septets = GsmAlphabet.DEFAULT.encode("a€".repeat(200)).orElseThrow();
        assertThat(Joiner.contentOf(new SmppText(8, false, Bytes.copyOf(text.getBytes(StandardCharsets.UTF_16BE)))
                                .segments(SmppText.DefaultAlphabet.GSM))
                        .text())
                .isEqualTo(text);
        assertThat(Joiner.contentOf(new SmppText(0, false, septets).segments(SmppText.DefaultAlphabet.GSM))
                        .text())
                .isEqualTo("a€".repeat(200));
        assertThat(Joiner.contentOf(
                                new SmppText(0, false, Bytes.ofLatin1("@$_")).segments(SmppText.DefaultAlphabet.LATIN1))
                        .text())
                .isEqualTo("@$_");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id:17 sub:001 dlvrd:001 submit date:2703151030 done date:2703151031 stat:DELIVRD err:000 text:x | DELIVERED     | 000
            id:17 submit date:270315103000 done date:270315103100 stat:UNDELIV err:0034                     | UNDELIVERABLE | 0034
            ID:17 STAT:Rejected ERR:blacklist TEXT:id:18 stat:DELIVRD                                       | REJECTED      | blacklist
            stat=3&id=17                                                                                    | EXPIRED       | ''
            """)
    void readsReceiptsAsVendorsWriteThem(String text, Receipt.State state, String error) {
        assertThat(Receipt.read(text, Optional.empty(), Optional.empty())).contains(new Receipt("17", state, error));
    }

    @Test
    void readsAbsoluteAndRelativeTimes() {
        Instant now = Instant.parse("2027-03-15T10:30:00Z");
        assertThat(SmppTime.parse("270315123000008+", now)).contains(now);
        assertThat(SmppTime.parse("000101000130000R", now)).contains(Instant.parse("2027-04-16T10:31:30Z"));
        assertThat(SmppTime.parse(SmppTime.format(now), now)).contains(now);
        assertThatThrownBy(() -> SmppTime.parse("271315123000008+", now)).isInstanceOf(IllegalArgumentException.class);
    }
}
