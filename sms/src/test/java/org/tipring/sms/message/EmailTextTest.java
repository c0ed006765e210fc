package org.tipring.sms.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Field;
import org.tipring.sms.Address;
import org.tipring.sms.tpdu.ProtocolId;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.Validity;

class EmailTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            Just text                   | '' | ''                | ''  | ''    | Just text
            '#1 fan'                    | '' | ''                | ''  | ''    | '#1 fan'
            a@b.org Hi (there)          | '' | a@b.org           | ''  | ''    | Hi (there)
            A Name <a@b.org> Hi         | '' | A Name <a@b.org>  | ''  | ''    | Hi
            a$z*b.org,c@d.org Hi        | '' | a_z@b.org;c@d.org | ''  | ''    | Hi
            a@b.org (Lunch) At 1        | '' | a@b.org           | ''  | Lunch | At 1
            a@b.org##Lunch#At #1        | '' | a@b.org           | ''  | Lunch | At #1
            a@b.org#Ann#Hi              | '' | a@b.org           | Ann | ''    | Hi
            a@b.org #Ann ##Lunch # At 1 | '' | a@b.org           | Ann | Lunch | At 1
            '#R#a@b.org Hi'             | R  | a@b.org           | ''  | ''    | Hi
            """)
    void readsAndWritesEachForm(
            String text, String flag, String addresses, String name, String subject, String message) {
        EmailText mail = new EmailText(
                flag, addresses.isEmpty() ? List.of() : List.of(addresses.split(";")), name, subject, message);
        assertThat(EmailText.parse(text)).isEqualTo(mail);
        assertThat(EmailText.parse(mail.toText())).isEqualTo(mail);
    }

    @Test
    void refusesWhatWouldBeMisread() {
        assertThatIllegalArgumentException()
                .isThrownBy(new EmailText("", List.of("a@b.org"), "", "No. #1", "Hi")::toText);
    }

    @Test
    void onlyAMessageMarkedAsEmailHasFields() {
        assertThat(EmailText.in(submit(ProtocolId.PLAIN))).isEmpty();
        assertThat(EmailText.in(submit(ProtocolId.EMAIL)).orElseThrow().fields())
                .extracting(Field::value)
                .containsExactly("a@b.org", "Lunch");
    }

    private static Submit submit(ProtocolId protocol) {
        return new Submit(
                Set.of(),
                0,
                Address.of("1"),
                protocol,
                Validity.NONE,
                Splitter.NO_SHIFT_TABLES
                        .split(Content.of("a@b.org(Lunch)Hi"), 0)
                        .get(0));
    }
}
