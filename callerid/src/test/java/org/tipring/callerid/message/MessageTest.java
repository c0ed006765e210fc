package org.tipring.callerid.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.callerid.Samples;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;

class MessageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            80 15 0108 3033313531303330 0209 303335312D33323130 0E | Calling line identity | 0351-3210
            80 15 0108 3033313531303330 0209 303335312D33323130 0E | Date and time | 15 March 10:30
            80 1E 0108 3037333030383332 0707 54656C656E6574 0209 303135333333303030 19 | Calling party name | Telenet
            80 10 0108 3037333030383334 080150 040150 20 | Reason for absence of name | private
            82 03 0B01FF 70 | Visual indicator | on
            82 03 0B0100 6F | Visual indicator | off
            86 10 200E 465246 00 303030303032332C3435 74 | Charge | 23.45 FRF
            86 10 200E 2D2D2D 10 3030303233 2D2D2D2D2D CF | Charge | 23 units
            86 10 200E 44454D 10 3030303738 30302C3132 68 | Charge | 78 units at 0.12 DEM
            04 12 3035313131383532 34303735353530303030 59 | Calling line identity | 4075550000
            04 09 3039333031323234 50 0E | Reason for absence of number | private
            06 03 424242 31 | Visual indicator | on
            06 03 6F6F6F AA | Visual indicator | off
            """)
    void readsAndWritesThePublishedExamples(String hex, String field, String value) throws Exception {
        Message message = Message.decode(Bytes.fromHex(hex), Dialect.ETSI);
        assertThat(message.fields()).extracting(Field::name, Field::value).contains(tuple(field, value));
        assertThat(message.encode()).isEqualTo(Bytes.fromHex(hex));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0D | FF0102 | message 258, added
            0F | 30333135313033303435 | 15 March 10:30:45
            11 | 02 | ring back when free
            13 | 07 | 7
            15 | 03 | unconditional
            16 | 0F | payphone
            17 | 6B | national number, E.164, network provided
            23 | 303130323033 | 01:02:03
            40 | 0102 | connection type: fax
            40 | 033132 | subaddress 12
            50 | 844869 | Hi (advertisement, stored)
            55 | 81 | network operator value 81
            E0 | 33332031202020322020 | country 33, operator 1, version 2
            01 | 3133333231303330 | "13321030" (ill-formed)
            E7 | 0001 | 00 01
            """)
    void explainsEachKindOfParameter(String code, String value, String meaning) {
        Parameter parameter = Parameter.decode(Integer.parseInt(code, 16), Bytes.fromHex(value), Dialect.ETSI);
        assertThat(Samples.call(parameter).bodyFields().get(0).value()).isEqualTo(meaning);
    }

    @Test
    void parameterThreeIsTheCallerOnlyForBellcore() throws Exception {
        Bytes frame = Samples.call(Parameter.text(ParameterType.CALLED_NUMBER, "5551212"))
                .encode();
        assertThat(Message.decode(frame, Dialect.BELLCORE).summary().number()).contains("5551212");
        assertThat(Message.decode(frame, Dialect.ETSI).summary().number()).isEmpty();
    }

    @Test
    void namesAWrongChecksum() {
        assertThatThrownBy(() -> Message.decode(Bytes.fromHex("04 09 3039333031323234 50 12"), Dialect.BELLCORE))
                .hasMessage("at byte 11: expected checksum 0E, found 12");
    }

    @Test
    void refusesEveryShortenedFrame() {
        for (int length = 0; length < Samples.BT_EXAMPLE.length(); length++) {
            Bytes cut = Samples.BT_EXAMPLE.slice(0, length);
            assertThatThrownBy(() -> Message.decode(cut, Dialect.ETSI)).isInstanceOf(MalformedException.class);
        }
    }

    @Test
    void anyParametersComeBackAsTheSameBytesWithFieldsThatCoverThem() {
        Random random = new Random(1);
        List<ParameterType> types = List.of(ParameterType.values());
        String alphabet = "0123456789012301230123-,OP\0\1\2\u00ff";
        for (int trial = 0; trial < 5000; trial++) {
            ByteWriter body = new ByteWriter();
            for (int count = random.nextInt(4); count > 0; count--) {
                int length = random.nextInt(15);
                body.u8(types.get(random.nextInt(types.size())).code()).u8(length);
                random.ints(length, 0, alphabet.length()).forEach(index -> body.u8(alphabet.charAt(index)));
            }
            Message message = Message.of(
                    random.nextBoolean() ? 0x80 : 4, body.toBytes(), trial % 2 == 0 ? Dialect.ETSI : Dialect.BELLCORE);
            assertThat(message.body()).isEqualTo(body.toBytes());
            assertThat(message.summary()).isNotNull();
            assertThat(message.fields().stream().mapToInt(Field::length).sum())
                    .isEqualTo(message.encode().length());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            80 | 020131 040150  | Calling line identity with a reason for its absence
            80 | 08014F 070141  | Calling party name with a reason for its absence
            80 | 020131 020132  | Calling line identity twice, with different values
            80 | 020531         | a body that fits the message type
            83 | 020131         | a standard message type
            """)
    void aStrictTerminalDiscardsWhatAnyOtherKeeps(String type, String body, String complaint) throws Exception {
        Bytes frame = new RawMessage(Integer.parseInt(type, 16), Bytes.fromHex(body)).encode();
        assertThat(Message.decode(frame, Dialect.ETSI).encode()).isEqualTo(frame);
        assertThatThrownBy(() -> Message.decodeStrictly(frame, Dialect.ETSI))
                .isInstanceOf(MalformedException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aStrictTerminalTakesRepeatsAndUnknownParameters() throws Exception {
        Bytes frame = new RawMessage(0x80, Bytes.fromHex("020131 7701FF 020131")).encode();
        assertThat(Message.decodeStrictly(frame, Dialect.ETSI).summary().number())
                .contains("1");
    }
}
