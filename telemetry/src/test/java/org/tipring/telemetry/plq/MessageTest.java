package org.tipring.telemetry.plq;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.message.Envelope;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.message.MessageReader;
import org.tipring.telemetry.plq.parameter.ParameterTable;
import org.tipring.telemetry.plq.parameter.Scale;
import org.tipring.telemetry.plq.station.DemoStation;

class MessageTest {
    private static final Address CENTRAL = DemoStation.CENTRAL;
    private static final Address STATION = DemoStation.ADDRESS;
    private static final LocalDateTime DAY = Bench.START;
    private static final StationStatus CHANGED = new StationStatus(1);

    /** These were worked out apart from this code, but from the same assumptions. */
    private static Map<String, Envelope> vectors() {
        return Map.of(
                "E10123001456A7D3", down(Message.Signal.POLL),
                "E50123001456BD91", down(Message.Signal.ALARM_ACK),
                "5D0123001456DA18", down(Message.Signal.NAK),
                "650123456001A73D 138001B1360E4B48 1F04D20000009E6D",
                        up(new Message.PollReply(true, CHANGED, Bytes.fromHex("B1360E1F04D2"))),
                "6501230014565584 1001B1360000B90E B1360E1E20FF5231",
                        down(new Message.ReadFile(
                                StationFile.ROLLING, DAY, DAY.plusMinutes(870), List.of(Bench.HEIGHT))),
                "69012345600189FB 03000E0000009FDC 8100000000009A8D 2020B1360E1EF1B1 04D22020B13606AE 0E18FFF80000B806",
                        up(part(Message.Content.ROLLING, "2020B1360E1E04D22020B1360E18FFF8")),
                "6501230014565584 00040000804236E2", down(new Message.ReadParameter(ParameterTable.CLOCK)),
                "6901230014567B42 0300060000001F80 03000000000097AD 808200060000FFF1",
                        down(part(Message.Content.WRITE, "80820006")),
                "69012345600189FB 030003000000D3BA 8300000000007FB8", up(new Message.Accepted()),
                "650123456001A73D 1005B1360E1F2660 2000000BB800E42B",
                        up(new Message.Alarm(
                                DAY.plusMinutes(871), Optional.of(Bench.HEIGHT), Bytes.fromHex("00000BB8"))));
    }

    @Test
    void eachVectorIsWrittenAndRead() {
        vectors().forEach((hex, envelope) -> {
            assertThat(envelope.toBytes(SerialFormat.CODEWORDS)).isEqualTo(Bytes.fromHex(hex));
            assertThat(read(Bytes.fromHex(hex), SerialFormat.CODEWORDS)).containsExactly(envelope);
        });
    }

    @Test
    void theLongFormOfAShortPollReplyIsRead() {
        Bytes bytes = Bytes.fromHex("69012345600189FB 0300058000001D9D 800103B1360E6C85 1F04D20000009E6D");
        assertThat(read(bytes, SerialFormat.CODEWORDS))
                .containsExactly(up(new Message.PollReply(true, CHANGED, Bytes.fromHex("B1360E1F04D2"))));
    }

    @Test
    void everyLengthGoesInEveryFormatAndToAnotherNetwork() {
        for (SerialFormat format : SerialFormat.values()) {
            for (int length = 0; length <= Message.PollReply.MAX_DATA; length++) {
                Bytes data = Bytes.of(new Random(length).ints(length, 0, 256).toArray());
                Envelope sent =
                        new Envelope(STATION, Address.parse("0F-0AB-001"), new Message.PollReply(false, CHANGED, data));
                assertThat(read(sent.toBytes(format), format)).containsExactly(sent);
            }
        }
    }

    @Test
    void aMessageCutShortOrWithAWrongBitIsDamageAndTheNextIsRead() {
        vectors().forEach((hex, envelope) -> {
            Bytes bytes = Bytes.fromHex(hex);
            MessageReader reader = new MessageReader(SerialFormat.CODEWORDS);
            for (int index = 1; index < bytes.length(); index++) {
                assertThat(reader.read(bytes.slice(0, index))).isEmpty();
                assertThat(reader.pause()).isPresent();
                byte[] wrong = bytes.toArray();
                wrong[index] ^= (byte) (1 << index % 8);
                assertThat(reader.read(Bytes.copyOf(wrong))).singleElement().isInstanceOf(MessageReader.Broken.class);
                assertThat(reader.pause()).isEmpty();
            }
            assertThat(reader.read(bytes)).containsExactly(new MessageReader.Intact(envelope, bytes));
        });
    }

    @Test
    void datesAndNumbersAreThoseOfTheSpecification() {
        assertThat(Timestamps.encode(LocalDateTime.of(2078, 12, 31, 14, 31))).isEqualTo(Bytes.fromHex("FF640E1F"));
        assertThat(ValueFormat.FLOAT.encode(0.75)).isEqualTo(Bytes.fromHex("3F400000"));
        assertThat(new Scale(ValueFormat.S16, 3).read(Bytes.fromHex("202B"))).contains(new BigDecimal("8.235"));
        assertThat(new Scale(ValueFormat.S16, 3).read(Bytes.fromHex("7FFF"))).isEmpty();
        assertThat(new Scale(ValueFormat.FLOAT, 0).read(Bytes.fromHex("7FC00000")))
                .isEmpty();
    }

    private static List<Envelope> read(Bytes bytes, SerialFormat format) {
        MessageReader reader = new MessageReader(format);
        return bytes.stream()
                .boxed()
                .flatMap(octet -> reader.read(Bytes.of(octet)).stream())
                .map(result -> ((MessageReader.Intact) result).envelope())
                .toList();
    }

    private static Message part(Message.Content content, String hex) {
        return new Message.Part(content, StationStatus.NORMAL, 0, 1, Bytes.fromHex(hex));
    }

    private static Envelope down(Message message) {
        return new Envelope(CENTRAL, STATION, message);
    }

    private static Envelope up(Message message) {
        return new Envelope(STATION, CENTRAL, message);
    }
}
