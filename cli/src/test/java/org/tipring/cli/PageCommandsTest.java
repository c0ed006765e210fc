package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.piped;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;

class PageCommandsTest {
    private static final String MINITEL = "\f\037CE\033CM\031Bet\031Beo <b>&\037EA\016\033B\177\022I";
    private static final String PRESTEL = "\f\n\033A\033]\033GRiver levels\r\n\033R,,,,\033Cat noon, <b>& rising\r\n";

    @TempDir
    Path folder;

    @Test
    void tellsTheSystemsApartByContent() throws IOException {
        assertThat(tipring("render", file("a.vdt", MINITEL)).succeeded().out()).contains("    Météo <b>&");
        assertThat(tipring("render", file("b.vdt", PRESTEL)).succeeded().out()).contains("   River levels");
        assertThat(tipring("decode", "--json", folder.resolve("a.vdt"), folder.resolve("b.vdt"))
                        .values("screen", "service"))
                .containsExactly("minitel", "prestel");
    }

    @Test
    void drawsAMinitelAtItsOwnSize() throws Exception {
        Picture picture = PictureFiles.read(
                piped(Bytes.ofLatin1(MINITEL), words("render --scale 1 --format png -"))
                        .bytes(),
                0);
        assertThat(List.of(picture.width(), picture.height(), picture.rgb(79, 55), picture.rgb(80, 55)))
                .containsExactly(320, 250, 0x00FF00, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "html"})
    void pageTextStaysText(String format) throws IOException {
        assertThat(tipring("render", "--format", format, file("<i>.vdt", MINITEL))
                        .succeeded()
                        .out())
                .doesNotContain("<b>", "<i>")
                .contains("&#60;");
    }

    @Test
    void aPageCannotSendEscapeCodesToTheTerminal() throws IOException {
        Path page = file("a.vdt", MINITEL + "\033]0;title\007\033[2Jx\033[31m\033c");
        assertThat(tipring("render", "--format", "ansi", page).out().replaceAll("\033\\[[0-9;]*m", ""))
                .doesNotContainPattern("[\\x00-\\x09\\x0B-\\x1F]");
        assertThat(tipring("decode", page).out()).doesNotContain("\033");
    }

    @Test
    void noDrawingReplacesAnotherOrItsInput() throws IOException {
        Path out = folder.resolve("out");
        Run run = tipring(
                "render",
                file("a.vdt", MINITEL),
                file("a.vd", PRESTEL),
                file("empty.vdt", ""),
                file("b.1.vd", PRESTEL),
                "--out-dir",
                out);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("a.vd: not drawn", "empty.vdt");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.png", "b.1.png");

        Path json = folder.resolve("frame.json");
        tipring("convert", folder.resolve("a.vd"), "-o", json).succeeded();
        assertThat(tipring("render", json, "--format", "json", "--out-dir", folder)
                        .err())
                .contains("would replace the input");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vd", "vdt", "tt8", "tti", "ep1", "url", "json"})
    void aFrameSurvivesEveryFormat(String extension) throws IOException {
        Path original = file("a.vd", PRESTEL);
        Path copy = folder.resolve("b." + extension);
        tipring("convert", original, "-o", copy).succeeded();
        assertThat(tipring("render", "--format", "json", copy).succeeded().out())
                .isEqualTo(tipring("render", "--format", "json", original).out());
    }

    @Test
    void decodeShowsEverySubpage() throws IOException {
        Path file = file("a.tti", "PN,10001\r\nOL,2,First\r\nPN,10002\r\nOL,3,Second\r\nPN,10003\r\nOL,2,Third\r\n");
        assertThat(tipring("decode", "--json", file).values("screen", "text"))
                .map(String::strip)
                .containsExactly("First", "Second", "Third");
    }

    @Test
    void longMarkdownBecomesNumberedPages() throws IOException {
        Path text = Files.writeString(
                folder.resolve("a.md"), "# Crue\n\n" + "La rivière **déborde** à l'aube. ".repeat(40) + "Fin");
        assertThat(tipring("convert", text, "-o", folder.resolve("a.vdt"))
                        .succeeded()
                        .err())
                .contains("wrote 2 files");
        assertThat(tipring("render", folder.resolve("a.vdt")).out())
                .contains("Crue", "La rivière déborde à l'aube.")
                .doesNotContain("#", "*");
        assertThat(tipring("render", folder.resolve("a-2.vdt")).out()).contains("Fin");
    }

    @Test
    void textThatCannotBeShownIsWarnedOf() throws IOException {
        Path page = folder.resolve("a.vdt");
        assertThat(tipring(
                                "convert",
                                Files.writeString(folder.resolve("a.txt"), "\033[1mRiver\033[0m 河\0!"),
                                "-o",
                                page)
                        .succeeded()
                        .err())
                .contains("question marks: 河");
        assertThat(tipring("render", page).out()).contains("River ? !");
        assertThat(tipring("convert", file("b.txt", "café"), "-o", page)
                        .succeeded()
                        .err())
                .contains("Windows-1252");
        assertThat(tipring("render", page).out()).contains("café");
    }

    @ParameterizedTest
    @ValueSource(strings = {"minitel", "prestel"})
    void aPictureBecomesMosaics(String system) throws Exception {
        Path page = folder.resolve("a.vdt");
        tipring("convert", flag(), "--as", system, "-o", page).succeeded();
        Picture drawn =
                PictureFiles.read(tipring("render", "--format", "png", page).bytes(), 0);
        assertThat(drawn.rgb(drawn.width() / 3, drawn.height() / 2)).isEqualTo(0xFF0000);
        assertThat(drawn.rgb(2 * drawn.width() / 3, drawn.height() / 2)).isEqualTo(0x0000FF);
    }

    @Test
    void aPictureGoesIntoAMessageAndComesOut() throws Exception {
        Path message = folder.resolve("a.hex");
        tipring("convert", flag(), "-o", message).succeeded();
        Bytes png = tipring("convert", message, "--format", "png", "-o", "-")
                .succeeded()
                .bytes();
        assertThat(PictureFiles.read(png, 0)).isEqualTo(PictureFiles.read(read(flag()), 0));
        assertThat(tipring("convert", message, "-o", folder.resolve("a.wav")).err())
                .contains("try png");
    }

    @Test
    void aMelodyIsPlayed() throws IOException {
        Path tune = file("a.imy", "BEGIN:IMELODY\nVERSION:1.2\nFORMAT:CLASS1.0\nMELODY:*5a1\nEND:IMELODY\n");
        tipring("convert", tune, "-o", folder.resolve("a.wav")).succeeded();
        assertThat(tipring("decode", folder.resolve("a.wav")).out()).contains("1760 Hz");
    }

    @ParameterizedTest
    @CsvSource({"a.wav, --answer", "a.wav, --mixed --snr 12", "a.pcap, --answer"})
    void aCallShowsBothDirections(String name, String options) throws IOException {
        Path call = folder.resolve(name);
        Path second = file("b.vdt", "\f\037BBPluie sur la Loire");
        tipring(words("encode page --keys LOIRE[Envoi] " + options), file("a.vdt", MINITEL), second, "-o", call)
                .succeeded();
        Run run = tipring("decode", "--json", "--extract", folder, call).succeeded();
        assertThat(run.values("keys", "text")).containsExactly("LOIRE[Envoi]");
        assertThat(run.values("screen", "text")).containsExactly("Météo <b>&", "Pluie sur la Loire");
        assertThat(run.events("serial")).isEmpty();
        assertThat(run.events("tone")).isEmpty();
        assertThat(read(folder.resolve("a-screen-002.vdt"))).isEqualTo(read(second));
        assertThat(read(folder.resolve("a-screen-002.png")))
                .isEqualTo(tipring("render", "--format", "png", second).bytes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"wire", "raw", "tti", "ep1", "edit-tf", "telstar"})
    void anyBytesSurviveAsTelesoftware(String format) throws IOException {
        Path original = pack(30_000, "--format", format);
        tipring("telesoftware", "unpack", folder.resolve("frames"), "--out-dir", folder.resolve("out"))
                .succeeded();
        assertThat(folder.resolve("out/GAME")).hasSameBinaryContentAs(original);
    }

    @Test
    void aMissingFrameIsNamedAndNothingIsWritten() throws IOException {
        pack(3000);
        Files.delete(folder.resolve("frames/100c.vd"));
        Run run = tipring("telesoftware", "unpack", folder.resolve("frames"), "--out-dir", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("GAME was not written: frame 100c is missing");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aNameCannotLeaveTheFolder() throws IOException {
        pack(10, "--name", "../../x");
        tipring("telesoftware", "unpack", folder.resolve("frames"), "--out-dir", folder.resolve("a/b/out"))
                .succeeded();
        assertThat(folder.resolve("a/b/out").toFile().list()).containsExactly("_._.._x");
    }

    @Test
    void aDownloadIsFoundInARecording() throws IOException {
        Path original = pack(1200);
        Path call = folder.resolve("a.wav");
        try (Stream<Path> frames = Files.list(folder.resolve("frames"))) {
            tipring(
                            words("encode page --keys # --keys # --mixed --snr 10"),
                            frames.sorted().toList(),
                            "-o",
                            call)
                    .succeeded();
        }
        Run run = tipring("decode", "--json", "--extract", folder, call).succeeded();
        assertThat(run.values("keys", "text")).containsExactly("#", "#");
        assertThat(folder.resolve("a-GAME")).hasSameBinaryContentAs(original);
    }

    private Path pack(int length, Object... options) throws IOException {
        byte[] content = new byte[length];
        new Random(length).nextBytes(content);
        Path original = Files.write(folder.resolve("GAME"), content);
        tipring("telesoftware", "pack", original, List.of(options), "--out-dir", folder.resolve("frames"))
                .succeeded();
        return original;
    }

    private Path flag() throws IOException {
        return Files.write(
                folder.resolve("flag.png"),
                PictureFiles.png(Picture.of(40, 30, (x, y) -> x < 20 ? 0xFF0000 : 0x0000FF))
                        .toArray());
    }

    private Path file(String name, String codes) throws IOException {
        return Files.write(folder.resolve(name), Bytes.ofLatin1(codes).toArray());
    }

    private static Bytes read(Path file) throws IOException {
        return Bytes.copyOf(Files.readAllBytes(file));
    }
}
