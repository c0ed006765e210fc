package org.tipring.telemetry.biis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tipring.telemetry.biis.Air.A;
import static org.tipring.telemetry.biis.Air.B;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.Bits;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Packing;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;
import org.tipring.telemetry.biis.frame.Radix40;

class MessageFormatTest {
    @Test
    void addressBlocksHaveTheirLayout() {
        assertThat(hex(Message.of(OperatingMode.NORMAL_CALL, A, B))).isEqualTo("2901230014560F49");
        assertThat(hex(Message.of(OperatingMode.NORMAL_CALL, A, B).reply(OperatingMode.GENERAL_ACK)))
                .isEqualTo("4901234560015BEB");
        assertThat(hex(Message.of(OperatingMode.status(1), A, B))).isEqualTo("81012300145601C8");
        assertThat(hex(Message.telephoneCall(A, B, "0199001234"))).isEqualTo("2D0123001456150B00199001234FD93E");
        assertThat(hex(Message.of(OperatingMode.NORMAL_CALL, A, Address.parse("15/0ab/456"))))
                .isEqualTo("3D0123001FFFC87528F0ABFFF4560826");
        assertThat(hex(Message.systemControl(A, 0xABCDEF))).startsWith("610123ABCDEF");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "EXTERNAL_ADDRESSING")
    void everyModeIsReadBack(OperatingMode mode) throws MalformedException {
        for (Address to : List.of(B, new Address(63, 0xFFF, 0xFFF))) {
            Message message = Message.of(mode, A, to);
            assertThat(Message.decode(message.blocks())).isEqualTo(message);
        }
        assertThat(OperatingMode.values()).hasSize(64);
    }

    @Test
    void halfAnExternalAddressIsRefused() {
        List<Codeword> blocks =
                Message.of(OperatingMode.NORMAL_CALL, A, new Address(1, 2, 3)).blocks();
        assertThatThrownBy(() -> Message.decode(blocks.subList(0, 1)))
                .hasMessage("at byte 8: expected an address block, found the end");
        assertThatThrownBy(() -> Message.decode(List.of(blocks.get(0), blocks.get(0))))
                .hasMessageContaining("again");
    }

    @Test
    void countedBlocksHoldEveryLength() {
        for (int length = 1; length <= 95; length++) {
            Bytes data = Bytes.of(IntStream.rangeClosed(1, length).toArray());
            List<Codeword> body = CountedBlocks.ofData(data);
            assertThat(body).hasSize(length / 6 + 1).hasSize(CountedBlocks.length(body.get(0)));
            assertThat(CountedBlocks.data(body).slice(0, length)).isEqualTo(data);
            String number = "0*9#".repeat(24).substring(0, length);
            assertThat(CountedBlocks.number(CountedBlocks.ofNumber(number))).isEqualTo(number);
        }
        assertThatThrownBy(() -> CountedBlocks.ofData(Bytes.copyOf(new byte[96])))
                .hasMessageContaining("0 to 95, not 96");
    }

    @Test
    void controlBlocksHaveTheAssumedLayout() {
        assertThat(polled(Frame.command(FrameType.SABM)).control()).hasToString("03FC00000000D9AB");
        assertThat(polled(Frame.response(FrameType.UA)).control()).hasToString("02CE000000003D10");
        assertThat(polled(Frame.command(FrameType.DISC)).control()).hasToString("03CA00000000EF1A");
        assertThat(polled(Frame.response(FrameType.RR).with(ControlField.RECEIVE_NUMBER, 1))
                        .control())
                .hasToString("0289000000008D41");
        assertThat(hex(polled(Packet.of(Bytes.ofLatin1("HELLO")).toFrame(false)).toMessage(A, B)))
                .isEqualTo("6901230014567B42" + "03080280000088AE" + "48454C4C4F006F69");
        Frame selective = Frame.response(FrameType.SREJ).wanting(Set.of(0, 31, 32, 63), true);
        assertThat(selective.control().toString()).startsWith("00B080000001");
        assertThat(selective.blocks().get(0).toString()).startsWith("800000010000");
        assertThat(selective.wanted()).containsExactly(0, 31, 32, 63);
    }

    @Test
    void theIntegrityCheckCoversAnyNumberOfBits() throws MalformedException {
        Frame frame = Packet.of(Bytes.ofLatin1("123456789")).toFrame(true);
        assertThat(Packing.bytes(frame.data()).toHex()).endsWith("39D64E");
        Frame spoilt =
                new Frame(frame.control(), List.of(Codeword.ZERO, frame.blocks().get(1)));
        assertThatThrownBy(() -> Packet.in(spoilt)).hasMessageContaining("integrity check");
        for (int length : new int[] {0, 1, 31, 32, 33, 3056}) {
            Packet packet = new Packet(Bits.alternating(length), false);
            assertThat(Packet.in(packet.toFrame(true))).isEqualTo(packet);
        }
    }

    @ParameterizedTest
    @CsvSource({"EFS, 7398", "ZZZ, F9FF", "HELLO, 8629A0A2", "H=1.25 M, 8388237E38B9A2D2"})
    void radix40PacksThreeCharactersInAWord(String text, String hex) throws MalformedException {
        assertThat(Radix40.encode(text).toHex()).isEqualTo(hex);
        assertThat(Radix40.decode(Bytes.fromHex(hex))).isEqualTo(text);
    }

    @Test
    void radix40CarriesAllItsCharactersAndNamesOthers() throws MalformedException {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            String text = Bytes.of(random.ints(round % 20, 0, 0x60)
                            .filter(code -> code != '@')
                            .toArray())
                    .toLatin1();
            assertThat(Radix40.decode(Radix40.encode(text))).isEqualTo(text);
        }
        assertThatThrownBy(() -> Radix40.encode("Ab")).hasMessageContaining("no 'b' (character 2)");
        assertThatThrownBy(() -> Radix40.decode(Bytes.fromHex("7398FA20"))).hasMessageStartingWith("at byte 2");
    }

    private static Frame polled(Frame frame) {
        return frame.with(ControlField.ADR, 1).with(ControlField.POLL_FINAL, true);
    }

    private static String hex(Message message) {
        return message.toBytes().toHex();
    }
}
