package org.tipring.videotex.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.Bytes;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.entity.EntityScanner;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.minitel.Model;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.MinitelTerminal;
import org.tipring.videotex.minitel.terminal.Port;
import org.tipring.videotex.minitel.terminal.TerminalInput;
import org.tipring.videotex.minitel.terminal.Transmission;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Jpegs;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.PhotoReader;

class PassageTest {
    private static final Photo PHOTO = Jpegs.at(Area.DISPLAY, 2000);
    private static final Bytes PAGE = Bytes.ofLatin1("\fONE").concat(PHOTO.toEntities(Translation.NONE));
    private static final Bytes NEXT = Bytes.ofLatin1("\fNEXT");

    @ParameterizedTest
    @EnumSource(names = {"SLOW", "SEVEN_BITS"})
    void aSlowPageCanBeCutAnywhereWithinThreeSeconds(Passage passage) {
        Bytes sent = passage.fit(PAGE);
        assertThat(PhotoReader.photos(passage == Passage.SLOW ? sent : EvenParity.add(sent)))
                .extracting(Photo::data)
                .containsExactly(PHOTO.data());
        for (int cut = 0; cut < sent.length(); cut += cut < 100 ? 1 : 37) {
            EntityScanner scanner = new EntityScanner();
            scanner.accept(sent.slice(0, cut));
            Bytes rest = scanner.completion(sent.slice(cut, sent.length()));
            assertThat(rest.length()).isLessThan(360);
            assertThat(PageViewer.show(sent.slice(0, cut).concat(rest).concat(NEXT)))
                    .isEqualTo(PageViewer.show(NEXT));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileThatIsCutShortDoesNotSwallowTheNextPage(Passage passage) {
        assertThat(PageViewer.show(passage.fit(PAGE.slice(0, 1000)).concat(NEXT)))
                .isEqualTo(PageViewer.show(NEXT));
    }

    /** The key comes after so many blocks, or never. */
    @ParameterizedTest
    @CsvSource({"30, NEXT, 0", "-1, ONE, 1"})
    void errorCorrectionCarriesAPhotographAndFinishesItsEntity(int keyAt, String shown, int photos) {
        MinitelHost host = new MinitelHost("1", Correction.ALWAYS);
        MinitelTerminal terminal = new MinitelTerminal(Model.EMULATOR);
        terminal.receive(new TerminalInput.Press(FunctionKey.CONNEXION_FIN), Duration.ZERO);
        terminal.receive(new TerminalInput.Carrier(true), Duration.ZERO);
        Deque<HostOutput> line = new ArrayDeque<>(host.start(Duration.ZERO).output());
        line.addAll(host.answer(new PageReply.Found(List.of(HostFrame.of(PAGE), HostFrame.of(NEXT))), Duration.ZERO)
                .output());
        for (int tick = 0; tick < 600; tick++) {
            Duration now = Duration.ofMillis(142L * tick);
            List<Transmission> answers = new ArrayList<>();
            while (!line.isEmpty()) {
                if (line.remove() instanceof HostOutput.Codes codes) {
                    answers.addAll(
                            terminal.receive(new TerminalInput.Received(Port.MODEM, EvenParity.add(codes.codes())), now)
                                    .output());
                }
            }
            if (tick == keyAt) {
                answers.addAll(terminal.receive(new TerminalInput.Press(FunctionKey.SUITE), now)
                        .output());
            }
            answers.stream()
                    .filter(answer -> answer.port() == Port.MODEM)
                    .forEach(answer -> line.addAll(
                            host.receive(EvenParity.strip(answer.words()), now).output()));
            line.addAll(host.wake(now).output());
        }
        assertThat(terminal.screen().words()).containsExactly("C", shown);
        assertThat(terminal.screen().photos())
                .hasSize(photos)
                .allMatch(inset -> inset.photo().data().equals(PHOTO.data()));
    }
}
