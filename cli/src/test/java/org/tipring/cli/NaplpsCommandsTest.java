package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Rig;
import org.tipring.exchange.RigTest;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.videotex.Service;

class NaplpsCommandsTest extends RigTest {
    private static final String LISTING = """
            NSR 0 0
            SET-COLOR #FF0000
            SET-RECT-FILLED 0,0 128,100   ; the lower left quarter
            WAIT 28 20
            POINT-SET-ABS 10,150
            BLINK-START
            PRINT "Café <b>"
            """;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path convert(Path input, String output) {
        tipring("convert", input, "-o", folder.resolve(output)).succeeded();
        return folder.resolve(output);
    }

    private static Picture picture(Path page, Object... options) throws MalformedException {
        return PictureFiles.read(
                tipring("render", "--format", "png", page, List.of(options))
                        .succeeded()
                        .bytes(),
                0);
    }

    @Test
    void whatDecodePrintsConvertsBackToTheSameBytes() throws Exception {
        Path page = convert(write("page.lst", LISTING), "page.nap");
        String printed = tipring("decode", page).succeeded().out();
        assertThat(printed).contains("byte 4  SET-COLOR #FF0000");
        Path saved =
                Files.writeString(folder.resolve("saved.txt"), printed.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(convert(saved, "again.nap")).hasSameBinaryContentAs(page);
        assertThat(tipring("decode", "--json", page).values("naplps", "hex")).startsWith("1F4040");
        Run mistaken = tipring("convert", write("bad.lst", "NSR\nLINE-ABS 1\n"), "-o", folder.resolve("bad.nap"));
        assertThat(mistaken.status()).isEqualTo(2);
        assertThat(mistaken.err()).contains("bad.lst", "line 2");
    }

    @Test
    void aPageIsDrawnInEveryFormat() throws Exception {
        Path page = write("page.lst", LISTING);
        Picture small = picture(page, "--size", "100x50");
        assertThat(List.of(small.width(), small.rgb(25, 40), small.rgb(75, 40))).containsExactly(100, 0xFF0000, 0);
        assertThat(tipring("render", page).out()).isEqualTo("Café <b>\n");
        assertThat(tipring("render", "--format", "ansi", page).out()).contains("Café <b>", "48;2;255;0;0");
        assertThat(tipring("render", "--format", "svg", page).out()).contains("@keyframes", "Café &#60;b&#62;");
        assertThat(tipring("render", "--format", "json", page).out()).contains("\"lines\":[\"Café <b>\"]");
        ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
        gif.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(
                tipring("render", "--format", "gif", "--scale", 1, page).bytes().toArray())));
        assertThat(gif.getNumImages(true)).isBetween(12, 18);
        assertThat(tipring("render", "--size", "9999x1", page).err()).contains("1 to 4096");
    }

    @Test
    void aPageIsFoundInARecording() throws Exception {
        Path page = convert(write("page.lst", "NSR 0 0\nRESET [screen=black] []\n" + LISTING), "page.nap");
        tipring("encode", "page", page, "-o", folder.resolve("call.wav")).succeeded();
        assertThat(tipring("decode", "--json", folder.resolve("call.wav")).values("naplps-page", "text"))
                .containsExactly("Café <b>");
    }

    @Test
    void telidonIsNamedAndNotDrawn() throws Exception {
        Path page = Files.write(
                folder.resolve("old.nap"),
                Bytes.fromHex("0E 3D42 3E40 24404040 3D54").toArray());
        assertThat(tipring("render", page).status()).isEqualTo(2);
        assertThat(tipring("render", "--as", "naplps", page).err()).contains("Telidon 699");
        assertThat(tipring("decode", page).err()).contains("Telidon 699");
    }

    @Test
    void aPageThatPassesALimitIsDrawnSoFarWithAWarning() throws Exception {
        Run run = tipring(
                "render",
                write("loop.lst", "DESIGNATE G3 MACRO\nDEF-MACRO 21\nMACRO 21\nEND\nMACRO 21\nPRINT \"after\""));
        assertThat(run.succeeded().out()).contains("after");
        assertThat(run.err()).contains("32 deep");
    }

    @Test
    void svgKeepsItsHolesTransformsAndText() throws Exception {
        Path svg = write("ring.svg", """
                <?xml version="1.0"?>
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 128 100">
                  <g transform="translate(40 50)" style="fill:#00f">
                    <circle r="5" display="none"/>
                    <path fill-rule="evenodd" d="M-30 0a30 30 0 1 1 60 0a30 30 0 11-60 0zM-10-10h20v20h-20z"/>
                  </g>
                  <line x1="100" y1="0" x2="100" y2="100" stroke="red" stroke-width="4"/>
                  <path d="M120 50a10 10 0 0 1-10 10" fill="none" stroke="lime" stroke-width="8"/>
                  <text x="5" y="12" font-size="8">Ring</text>
                  <image href="x.png"/>
                  <text x="5" y="95" font-size="8">日</text>
                </svg>""");
        assertThat(tipring("convert", svg, "-o", folder.resolve("ring.nap"))
                        .succeeded()
                        .err())
                .contains("<image>", "such as 日");
        Picture picture = picture(folder.resolve("ring.nap"));
        assertThat(List.of(
                        picture.rgb(200, 240),
                        picture.rgb(200, 120),
                        picture.rgb(200, 360),
                        picture.rgb(70, 110),
                        picture.rgb(500, 9)))
                .containsExactly(0xFFFFFF, 0x0000FF, 0x0000FF, 0xFFFFFF, 0xFF0000);
        assertThat(List.of(picture.rgb(610, 245), picture.rgb(610, 235)))
                .as("a butt cap")
                .containsExactly(0x00FF00, 0xFFFFFF);
        assertThat(tipring("render", folder.resolve("ring.nap")).out()).isEqualTo("Ring\n?\n");
    }

    @Test
    void svgCannotReadOtherFiles() throws Exception {
        Path svg = write(
                "leak.svg",
                "<!DOCTYPE svg [<!ENTITY x SYSTEM '"
                        + write("own.txt", "private").toUri()
                        + "'>]><svg viewBox='0 0 9 9'><text y='5'>&x;</text></svg>");
        assertThat(tipring("convert", svg, "-o", folder.resolve("leak.nap")).status())
                .isEqualTo(2);
    }

    @Test
    void picturesAndTextBecomePages() throws Exception {
        Picture board = Picture.of(5, 4, (x, y) -> (x + y) % 2 == 0 ? 0xFFFF00 : 0x00FFFF);
        Picture drawn = picture(convert(
                Files.write(folder.resolve("board.png"), PictureFiles.png(board).toArray()), "board.nap"));
        assertThat(Picture.of(5, 4, (x, y) -> drawn.rgb(70 + 125 * x, 60 + 120 * y)))
                .isEqualTo(board);
        assertThat(tipring("render", convert(write("news.md", "# Été\n\nSome *news* today."), "news.nap"))
                        .out())
                .contains("Some news today.");
    }

    @Test
    void dialSignsTheDemonstrationsBook() throws Exception {
        int port = rig.start("[ports.a]\nlisten = {tcp}\nnumber = 709\n").port("tcp");
        Path script = write(
                "script",
                "wait Type a number\nsend 3\nwait Send signs\ntype Zoé\npress suite\nsend Ottawa\nwait Send returns\nprint\nsave "
                        + folder.resolve("book.png"));
        assertThat(tipring("dial", "127.0.0.1:" + port, "--as", "naplps", "--script", script)
                        .succeeded()
                        .out())
                .contains("Thank you", "Zoé Ottawa");
        assertThat(PictureFiles.read(Bytes.copyOf(Files.readAllBytes(folder.resolve("book.png"))), 0)
                        .width())
                .isEqualTo(640);
        String call = rig.endedCall().path("id").asText();
        Loopback.eventually(() ->
                assertThat(rig.api("/calls/" + call + "/timeline").toString()).contains("naplps-page", "Thank you"));
    }

    @Test
    void aFolderOfAnyKindOfPageIsServed() throws Exception {
        Files.createDirectory(folder.resolve("site"));
        write("site/index.lst", "BITS 8\nPOINT-SET-ABS 20,100\nPRINT \"In eight bits\"");
        write("site/1.md", "Some prose");
        Terminal terminal = rig.start(
                        "[ports.a]\nlisten = {tcp}\nnumber = 1\n[numbers.1]\nservice = 'naplps'\nsite = 'site'\npace = 9600")
                .dial(Service.NAPLPS, "tcp", "tcp");
        Rig.see(terminal, "In eight bits");
        terminal.type("1\r");
        Rig.see(terminal, "Some prose");
    }
}
