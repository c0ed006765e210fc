package org.tipring.videotex.minitel;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundHeader;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.MinitelTerminal;
import org.tipring.videotex.minitel.terminal.Port;
import org.tipring.videotex.minitel.terminal.TerminalInput;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Jpegs;
import org.tipring.videotex.photo.ParameterType;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.Profile;
import org.tipring.videotex.photo.Value;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;

class PhotoScreenTest {
    private static final Photo PHOTO = Jpegs.at(new Area(8, 10, 16, 20), 300);
    private static final Bytes ENTITIES = PHOTO.toEntities(Translation.NONE);

    /** Its data clears the screen and hangs up, if it is taken for codes. */
    private static final Bytes SOUND =
            new Clip(SoundHeader.DEFAULT, Bytes.fromHex("0C 00 00 1B3967 81 41"), true).toEntities();

    @ParameterizedTest
    @EnumSource
    void aTerminalShowsOrSkipsEntities(Model model) {
        MinitelTerminal terminal = connected(model);
        Bytes page = Bytes.ofLatin1("\fONE").concat(SOUND).concat(ENTITIES).concat(Bytes.ofLatin1(" TWO"));
        assertThat(terminal.receive(new TerminalInput.Octets(page), Duration.ZERO)
                        .events())
                .isEmpty();
        Bytes words = EvenParity.add(SOUND.concat(Bytes.ofLatin1(" THREE")));
        terminal.receive(new TerminalInput.Received(Port.MODEM, words), Duration.ZERO);
        assertThat(terminal.screen().words()).containsExactly("C", "ONE TWO THREE");
        assertThat(terminal.screen().photos()).hasSize(model == Model.EMULATOR ? 1 : 0);
    }

    @Test
    void theNextCallDoesNotFinishThisOnesPhotograph() {
        MinitelTerminal terminal = connected(Model.EMULATOR);
        terminal.receive(new TerminalInput.Octets(ENTITIES.slice(0, 100)), Duration.ZERO);
        for (int press = 0; press < 3; press++) {
            terminal.receive(new TerminalInput.Press(FunctionKey.CONNEXION_FIN), Duration.ZERO);
        }
        terminal.receive(new TerminalInput.Carrier(true), Duration.ZERO);
        terminal.receive(new TerminalInput.Octets(Bytes.ofLatin1("\fNEXT")), Duration.ZERO);
        assertThat(terminal.screen().words()).contains("NEXT");
    }

    @Test
    void whatComesLaterLiesOnTop() {
        Screen screen =
                PageViewer.show(Bytes.ofLatin1("\037BBxx").concat(ENTITIES).concat(Bytes.ofLatin1("\037CBy")));
        assertThat(screen.photos().get(0).cells())
                .containsExactly(new Position(2, 1), new Position(2, 2), new Position(3, 2));
        assertThat(PageViewer.show(ENTITIES.concat(Bytes.ofLatin1("\f"))).photos())
                .isEmpty();
        assertThat(PageViewer.show(ENTITIES.concat(Bytes.ofLatin1("\033[2J"))).photos())
                .isEmpty();
    }

    @Test
    void aPageMayNameItsDataSyntax() {
        Screen screen =
                PageViewer.show(Bytes.ofLatin1("\033%DONE\033%Aother\033%D TWO").concat(ENTITIES));
        assertThat(screen.words()).containsExactly("ONE TWO");
        assertThat(screen.photos()).hasSize(1);
    }

    @Test
    void aHeaderClearsItsArea() {
        assertThat(PageViewer.show(ENTITIES.concat(clearing(Area.DISPLAY))).photos())
                .isEmpty();
        assertThat(PageViewer.show(ENTITIES.concat(clearing(new Area(0, 0, 12, 12))))
                        .photos()
                        .get(0)
                        .cleared())
                .containsExactly(new Area(16, 20, 8, 4));
    }

    @Test
    void aPhotographShowsWhileItArrives() {
        assertThat(PageViewer.show(ENTITIES.slice(0, ENTITIES.length() - 50)).photos())
                .hasSize(1);
    }

    @Test
    void aScreenHoldsOnlySoMany() {
        ByteWriter page = new ByteWriter();
        IntStream.range(0, 100)
                .forEach(x -> page.bytes(Jpegs.at(new Area(x, 0, 8, 8), 40).toEntities(Translation.NONE)));
        assertThat(PageViewer.show(page.toBytes()).photos()).hasSize(64);
    }

    @Test
    void aScreenHoldsOnlySoManyPixels() {
        ByteWriter page = new ByteWriter();
        IntStream.range(0, 6)
                .forEach(x ->
                        page.bytes(Photo.of(Profile.P1.header(new Area(8 * x, 0, 8, 8)), Jpegs.grey(1024, 1024, 40))
                                .toEntities(Translation.NONE)));
        assertThat(PageViewer.show(page.toBytes()).photos())
                .extracting(inset -> inset.cells().get(0).column())
                .containsExactly(2, 3, 4, 5);
    }

    private static Bytes clearing(Area area) {
        return Profile.P1
                .header(area)
                .with(ParameterType.CPA.of(Value.of(true)))
                .toEntity();
    }

    private static MinitelTerminal connected(Model model) {
        MinitelTerminal terminal = new MinitelTerminal(model);
        terminal.receive(new TerminalInput.Press(FunctionKey.CONNEXION_FIN), Duration.ZERO);
        terminal.receive(new TerminalInput.Carrier(true), Duration.ZERO);
        return terminal;
    }
}
