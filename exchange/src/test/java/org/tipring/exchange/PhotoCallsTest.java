package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.exchange.Loopback.eventually;
import static org.tipring.exchange.Rig.see;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.formats.photo.PhotoEncoder;
import org.tipring.formats.picture.Picture;
import org.tipring.transport.Framing;
import org.tipring.transport.socket.Remote;
import org.tipring.videotex.Service;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundHeader;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.photo.PhotoReader;

class PhotoCallsTest extends RigTest {
    private static final Bytes PHOTOGRAPH =
            PhotoEncoder.DEFAULT.encode(Picture.of(320, 240, (x, y) -> 0x008000 + (x * y & 0x3F)), 30);

    @ParameterizedTest
    @ValueSource(strings = {"none", "even"})
    void aPhotographArrivesWithOrWithoutParity(String parity) throws Exception {
        Terminal terminal = dial(PHOTOGRAPH, "parity = '" + parity + "'");
        eventually(() -> assertThat(Loopback.get(terminal.screen()).photos())
                .extracting(inset -> inset.photo().data())
                .containsExactly(PhotoReader.photos(PHOTOGRAPH).get(0).data()));
        assertThat(Loopback.get(terminal.picture(true)).rgb(160, 120) >> 8 & 0xFF)
                .isBetween(0x70, 0x90);
    }

    /** The page takes over three minutes, so the next page can only be seen if it was cut short. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKeyWithinAnEntityDoesNotCostTheNextPage(boolean photographs) throws Exception {
        Bytes sound = new Clip(SoundHeader.DEFAULT, Bytes.copyOf(new byte[960]), true).toEntities();
        ByteWriter page = new ByteWriter();
        while (page.length() < 100_000) {
            page.bytes(photographs ? PHOTOGRAPH : sound);
        }
        Terminal terminal = dial(page.toBytes(), "pace = 480");
        ByteWriter came = new ByteWriter();
        eventually(
                () -> assertThat(came.bytes(Loopback.get(terminal.captured())).length())
                        .isGreaterThan(60));
        terminal.type("*next");
        terminal.press(FunctionKey.ENVOI);
        see(terminal, "SECOND");
        assertThat(String.join(" ", Loopback.get(terminal.screen()).words())).doesNotContain("FIRST");
        assertThat(Loopback.get(terminal.screen()).photos()).isEmpty();
    }

    @Test
    void theDemonstrationHasOne() throws Exception {
        rig.start(Rig.DEMO + "[ports.tcp]\nlisten = {tcp}\nnumber = '3615'\n");
        Terminal terminal = rig.dial(Service.MINITEL, "tcp", "tcp");
        see(terminal, "6 A photograph");
        terminal.type("6");
        terminal.press(FunctionKey.ENVOI);
        eventually(() -> assertThat(Loopback.get(terminal.screen()).photos())
                .extracting(inset -> inset.photo().problem())
                .containsExactly(Optional.empty()));
    }

    private Terminal dial(Bytes entities, String setting) throws IOException {
        Path site = Files.createDirectory(folder.resolve("site"));
        Files.write(
                site.resolve("index.vdt"),
                Bytes.ofLatin1("\fFIRST").concat(entities).toArray());
        Files.writeString(site.resolve("next.txt"), "SECOND");
        rig.start("[numbers.1]\nservice = 'minitel'\nsite = 'site'\n[ports.tcp]\nlisten = {tcp}\nnumber = '1'\n"
                + setting);
        Terminal terminal = Terminal.dial(
                Service.MINITEL,
                Remote.parse("tcp://127.0.0.1:" + rig.port("tcp"))
                        .call(rig.network().nextLoop(), Framing.RAW),
                setting.contains("even"));
        terminal.capture();
        return terminal;
    }
}
