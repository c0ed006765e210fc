package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;
import static org.tipring.interop.Peers.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tipring.analyser.Analyser;
import org.tipring.analyser.Report;
import org.tipring.analyser.Settings;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.videotex.ScreenFinding;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.page.Equipment;
import org.tipring.formats.page.Page;
import org.tipring.formats.page.PageFile;
import org.tipring.formats.page.PageFormat;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.PageEncoder;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.FrameEncoder;
import org.tipring.videotex.prestel.ViewdataDisplay;
import org.tipring.videotex.screen.Screen;

/** Real pages, and minimodem at the other end of the line. */
class VideotexPeersTest {
    @TempDir
    Path folder;

    @Test
    void everyRealMinitelScreenIsEncodedAgainInFewerBytes() throws Exception {
        long before = 0;
        long after = 0;
        for (Path file : files("minitel/pages")) {
            Bytes original = read(file);
            Screen screen = PageViewer.show(original);
            Bytes encoded = PageEncoder.encode(screen);
            assertThat(PageViewer.show(encoded)).as("%s", file).isEqualTo(screen);
            before += original.length();
            after += encoded.length();
        }
        System.out.printf("Minitel pages: %d bytes, encoded again in %d%n", before, after);
        assertThat(after).isLessThan(before);
    }

    @Test
    void everyRealFrameIsEncodedAgainInFewerBytes() throws Exception {
        long before = 0;
        long after = 0;
        for (Path file : files("prestel/wire", "prestel/raw1000", "prestel/tti", "prestel/telstar-json")) {
            PageFile pages = PageFile.read(file.getFileName().toString(), read(file), Optional.of(Service.PRESTEL));
            for (Page page : pages.pages()) {
                Frame frame = ((Page.Prestel) page).frame();
                Bytes encoded = FrameEncoder.encode(frame);
                assertThat(ViewdataDisplay.show(encoded)).as("%s", file).isEqualTo(frame);
                before += pages.format() == PageFormat.WIRE ? page.bytes().length() : 0;
                after += pages.format() == PageFormat.WIRE ? encoded.length() : 0;
            }
        }
        System.out.printf("Prestel wire frames: %d bytes, encoded again in %d%n", before, after);
        assertThat(after).isLessThan(before);
    }

    @Test
    void theSystemOfEveryRealPageIsToldFromItsContent() throws Exception {
        for (Path file : files("minitel/pages", "prestel/wire")) {
            assertThat(PageFile.read("page.vdt", read(file), Optional.empty())
                            .pages()
                            .get(0)
                            .service())
                    .as("%s", file)
                    .isEqualTo(system(file));
        }
    }

    @Test
    void everyRealPageThatMinimodemSendsGivesTheSameScreen() throws Exception {
        Path words = folder.resolve("words");
        Path call = folder.resolve("call.wav");
        for (Path file : files("minitel/pages", "prestel/wire")) {
            Files.write(words, EvenParity.add(read(file)).toArray());
            shell("minimodem --tx -R 48000 -v 0.3 -M 1300 -S 2100 -f \"$2\" 1200 <\"$1\"", words, call);
            List<Screen> heard = new ArrayList<>();
            try (Input input = Input.open(call)) {
                new Analyser(Settings.DEFAULT, screensInto(heard)).analyse(input);
            }
            Screen expected =
                    Page.of(system(file), read(file)).screen(Equipment.DEFAULT).withCursor(Optional.empty());
            if (!expected.isBlank()) {
                assertThat(!heard.isEmpty() && heard.get(heard.size() - 1).equals(expected))
                        .as("%s", file)
                        .isTrue();
            }
        }
    }

    @Test
    void minimodemReadsBothDirectionsOfOurCall() throws Exception {
        Path page = Peers.corpus("minitel/pages/meteo.vdt");
        Path call = folder.resolve("call.wav");
        tipring("encode", "page", page, "--keys", "LOIRE[Envoi]", "--rate", 48_000, "-o", call)
                .succeeded();
        String listen = "sox \"$1\" \"$1.wav\" remix $2; minimodem --rx -q -M $3 -S $4 -f \"$1.wav\" $5";
        assertThat(shell(listen, call, 2, 1300, 2100, 1200).toHex())
                .contains(EvenParity.add(read(page)).toHex());
        assertThat(shell(listen, call, 1, 390, 450, 75).toHex())
                .contains(EvenParity.add(Bytes.ofLatin1("LOIRE\023A")).toHex());
    }

    private static Report screensInto(List<Screen> screens) {
        return new Report() {
            @Override
            public void event(Event event) {
                if (event.finding() instanceof ScreenFinding found) {
                    screens.add(found.screen());
                }
            }

            @Override
            public void warn(String problem) {
                throw new AssertionError(problem);
            }
        };
    }

    private static Service system(Path file) {
        return file.toString().endsWith(".vdt") ? Service.MINITEL : Service.PRESTEL;
    }

    private static List<Path> files(String... folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : folders) {
            try (Stream<Path> listing = Files.list(Peers.corpus(name))) {
                listing.sorted().forEach(files::add);
            }
        }
        assertThat(files).isNotEmpty();
        return files;
    }

    private static Bytes read(Path file) throws IOException {
        return Bytes.copyOf(Files.readAllBytes(file));
    }
}
