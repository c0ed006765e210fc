package org.tipring.videotex.minitel.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.videotex.Noise;
import org.tipring.videotex.minitel.Command;
import org.tipring.videotex.minitel.Operation;
import org.tipring.videotex.screen.Position;

class UplinkReaderTest {
    @Test
    void itReadsEverythingThatATerminalSendsHoweverItIsSplit() {
        Bytes sent = Bytes.fromHex(
                "9353 41 194265 1923 1341 1B21340D 1B4F4D 1B5B41 1B3A7342 0143753C04 1F4559 1543 1A 1B23350D");
        UplinkReader reader = new UplinkReader();

        assertThat(sent.stream().mapToObj(code -> reader.read(Bytes.of(code))).flatMap(List::stream))
                .containsExactly(
                        new Uplink.Signal(0x53),
                        new Uplink.Pressed(new Key.Typed('A')),
                        new Uplink.Pressed(new Key.Typed('é')),
                        new Uplink.Pressed(new Key.Typed('£')),
                        new Uplink.Pressed(FunctionKey.ENVOI),
                        new Uplink.Pressed(FunctionKey.ENVOI),
                        new Uplink.Pressed(FunctionKey.ENVOI),
                        new Uplink.Pressed(EditingKey.UP),
                        new Uplink.Answer(Command.of(Operation.MODE_STATUS, 0x42)),
                        new Uplink.Identity("Cu<"),
                        new Uplink.CursorReport(new Position(5, 24)),
                        new Uplink.Rejection(3),
                        new Uplink.Garbled(Bytes.of(0x1A)),
                        new Uplink.Signal(0x53));
    }

    @Test
    void aFunctionKeyGetsThroughAfterAnyNoise() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            Bytes sent = Noise.sequences(random, 20).concat(Bytes.fromHex("1348"));

            assertThat(new UplinkReader().read(sent)).endsWith(new Uplink.Pressed(FunctionKey.SUITE));
        }
    }
}
