package org.tipring.formats.page;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.naplps.SvgPage;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.formats.text.Texts;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.Alphabet;
import org.tipring.videotex.compose.MosaicArt;
import org.tipring.videotex.compose.Paragraph;
import org.tipring.videotex.compose.Typesetter;

/**
 * Makes pages of a picture, of text or of a page file, whichever a file is.
 *
 * @param service the system for which pictures and text are laid out
 * @param markdown whether text is Markdown whatever its name
 */
public record PageMaker(Service service, MosaicArt art, boolean markdown) {
    private static final int MAX_TEXT = 1 << 20;
    private static final Pattern MARKDOWN_HEADING = Pattern.compile("(?m)^#{1,6} \\S");

    /** Returns at least one page. Those of a page file stay in their own system, which {@code known} may name. */
    public List<Page> make(String name, Bytes file, Optional<Service> known, Consumer<String> warnings)
            throws IOException, MalformedException {
        if (PictureFiles.isPicture(file)) {
            return List.of(PicturePage.of(PictureFiles.read(file, 0), service, art));
        }
        if (service == Service.NAPLPS && SvgPage.isSvg(file)) {
            return List.of(new Page.Naplps(SvgPage.of(file, warnings)));
        }
        String extension = Input.extensionOf(name);
        boolean marked = markdown || extension.matches("md|markdown");
        boolean plain =
                Texts.decode(file).isPresent() && PageFormat.forName(name).isEmpty();
        if (!marked && (PageFile.isPage(name, file) || !(plain || extension.equals("txt")))) {
            PageFile pages = PageFile.read(name, file, known);
            pages.warnings().forEach(warnings);
            return pages.pages();
        }
        String text = text(file, warnings);
        List<Paragraph> paragraphs =
                marked || (extension.isEmpty() && MARKDOWN_HEADING.matcher(text).find())
                        ? Markdown.parse(text)
                        : Paragraph.ofPlainText(text);
        return new Typesetter(service)
                .set(paragraphs).stream()
                        .map(page -> Page.of(service, page.toBytes()))
                        .toList();
    }

    private String text(Bytes file, Consumer<String> warnings) throws UnreadableException {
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
}
