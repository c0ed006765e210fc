package org.tipring.cli.convert;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.PageInput;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.page.Markdown;
import org.tipring.formats.page.Page;
import org.tipring.formats.page.PageFile;
import org.tipring.formats.page.PageFormat;
import org.tipring.formats.page.PicturePage;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.formats.text.Texts;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.Alphabet;
import org.tipring.videotex.compose.MosaicArt;
import org.tipring.videotex.compose.Paragraph;
import org.tipring.videotex.compose.Typesetter;
import org.tipring.videotex.draw.Palette;
import picocli.CommandLine.Option;

/** Makes page files from pictures, text and other pages. */
final class PageConversion {
    private static final int MAX_TEXT = 1 << 20;
    private static final Pattern MARKDOWN_HEADING = Pattern.compile("(?m)^#{1,6} \\S");

    @Option(
            names = "--as",
            paramLabel = "SYSTEM",
            description = "minitel or prestel: what a page is, or what to make of a picture or text.")
    @Nullable
    Service named;

    @Option(
            names = "--for",
            paramLabel = "SYSTEM",
            description = "The system of a .vdt output, which may be either (the input's, or minitel).")
    @Nullable
    Service wanted;

    @Option(
            names = {"--grey", "--gray"},
            description = "Choose a picture's colours for a monochrome Minitel.")
    boolean grey;

    @Option(names = "--dither", description = "Dither a picture, which suits photographs.")
    boolean dither;

    @Option(names = "--markdown", description = "Read text as Markdown whatever its name.")
    boolean markdown;

    @Option(names = "--shorten", description = "Keep only a page's final screen, in as few bytes as can be.")
    boolean shorten;

    /** Returns as many files as the pages need. */
    List<Bytes> convert(String name, Bytes file, String extension, Consumer<String> warnings)
            throws IOException, MalformedException {
        PageFormat suggested = PageFormat.forName("." + extension).orElseThrow();
        boolean either = suggested == PageFormat.MINITEL;
        if (wanted == Service.MINITEL && !either) {
            throw new IllegalArgumentException("a ." + extension + " file cannot hold a Minitel page");
        }
        Service fresh = !either
                ? Service.PRESTEL
                : wanted != null ? wanted : Objects.requireNonNullElse(named, Service.MINITEL);
        List<Page> pages = pages(name, file, fresh, warnings);
        Service service = either && wanted == null ? pages.get(0).service() : fresh;
        PageFormat format = either && service == Service.PRESTEL ? PageFormat.WIRE : suggested;
        if (pages.get(0).service() != service) {
            warnings.accept("the systems differ, so the page is the nearest that the other can show");
        }
        List<Page> ready =
                pages.stream().map(page -> shorten ? page.shortened() : page).toList();
        List<Bytes> files = new ArrayList<>();
        for (int from = 0; from < ready.size(); from += format.capacity()) {
            files.add(format.write(ready.subList(from, Math.min(ready.size(), from + format.capacity()))));
        }
        return files;
    }

    private static String text(Bytes file, Service service, Consumer<String> warnings) throws UnreadableException {
        String text = Texts.characters(file)
                .replaceAll("\r\n?", "\n")
                .replaceAll("\\e\\[[0-9;]*m|[\\x00\\x1A]+\\z", "")
                .replaceAll("(?m)^(#{1,6})\\h", "$1 ");
        if (text.isBlank() || text.length() > MAX_TEXT) {
            throw new UnreadableException(
                    text.isBlank() ? "it holds only blank space" : "it has over a million characters");
        }
        if (Texts.unicode(file).isEmpty()) {
            warnings.accept("it is not Unicode, and was read as Windows-1252");
        }
        String lacking = text.codePoints()
                .distinct()
                .mapToObj(Character::toString)
                .filter(letter ->
                        !letter.equals("?") && Alphabet.fit(letter, service).contains("?"))
                .limit(20)
                .collect(Collectors.joining(" "));
        if (!lacking.isEmpty()) {
            warnings.accept("the terminal lacks these, which became question marks: " + lacking);
        }
        return text;
    }

    private List<Page> pages(String name, Bytes file, Service service, Consumer<String> warnings)
            throws IOException, MalformedException {
        if (PictureFiles.isPicture(file)) {
            MosaicArt art = new MosaicArt(grey ? Palette.GREY : Palette.COLOUR, dither);
            return List.of(PicturePage.of(PictureFiles.read(file, 0), service, art));
        }
        String extension = Input.extensionOf(name);
        boolean marked = markdown || extension.matches("md|markdown");
        boolean plain =
                Texts.decode(file).isPresent() && PageFormat.forName(name).isEmpty();
        if (!marked && (PageFile.isPage(name, file) || !(plain || extension.equals("txt")))) {
            return PageInput.parse(name, file, named, warnings);
        }
        String text = text(file, service, warnings);
        List<Paragraph> paragraphs =
                marked || (extension.isEmpty() && MARKDOWN_HEADING.matcher(text).find())
                        ? Markdown.parse(text)
                        : Paragraph.ofPlainText(text);
        return new Typesetter(service)
                .set(paragraphs).stream()
                        .map(page -> Page.of(service, page.toBytes()))
                        .toList();
    }
}
