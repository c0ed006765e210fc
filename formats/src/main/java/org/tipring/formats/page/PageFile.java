package org.tipring.formats.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.text.Texts;
import org.tipring.videotex.Service;
import org.tipring.videotex.naplps.listing.Assembler;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.FrameId;

/**
 * What a page file holds.
 *
 * @param pages at least one
 * @param warnings what the file has that the pages do not
 */
public record PageFile(PageFormat format, List<Page> pages, List<String> warnings) {
    /** No page is longer, nor any log of a call: it is more than a day and a half at 1200 baud. */
    public static final int MAX_LENGTH = 16 << 20;

    public PageFile {
        pages = List.copyOf(pages);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads a file of any {@link PageFormat}.
     *
     * @param name the file's name without its folder; a frame with no number of its own gets one from a name like 101c
     * @param service the system that it is known to be for, in which case any bytes are taken as a page
     */
    public static PageFile read(String name, Bytes file, Optional<Service> service) throws MalformedException {
        PageFormat format = Recognition.format(name, file, service);
        List<String> warnings = new ArrayList<>();
        List<? extends Page> pages = switch (format) {
            case MINITEL, WIRE, NAPLPS -> List.of(Page.of(format.service(), file));
            case LISTING -> List.of(new Page.Naplps(assemble(file)));
            case RAW -> pages(List.of(Cells.frame(file, warnings)));
            case TTI -> pages(Tti.read(file, warnings));
            case EP1 -> pages(Ep1.read(file, warnings));
            case EDIT_TF -> pages(EditTf.readAll(Texts.characters(file), warnings));
            case TELSTAR -> TelstarJson.read(Texts.characters(file), warnings);
        };
        Optional<FrameId> named =
                FrameId.parse(name.replaceFirst("\\.[^.]*$", "")).filter(id -> name.matches("[0-9]+[a-zA-Z](\\..*)?"));
        if (named.isPresent()
                && pages.size() == 1
                && pages.get(0) instanceof Page.Prestel frame
                && frame.id().isEmpty()) {
            pages = List.of(frame.withId(named.get()));
        }
        return new PageFile(
                format, List.copyOf(pages), warnings.stream().distinct().toList());
    }

    /** Tells whether a file is surely a page, as opposed to any bytes that could be shown as one. */
    public static boolean isPage(String name, Bytes file) {
        return Recognition.isSure(name, file);
    }

    /** Tells whether a file is NAPLPS or its forerunner, by its content or else by its name. */
    public static boolean isNaplps(String name, Bytes file) {
        return Recognition.isNaplps(name, file);
    }

    private static Bytes assemble(Bytes listing) throws MalformedException {
        try {
            return Assembler.assemble(Texts.characters(listing).replaceFirst("[\\x00\\x1A]+\\z", ""));
        } catch (Assembler.Mistake mistake) {
            throw new MalformedException(0, "a NAPLPS listing", "a mistake on " + mistake.getMessage());
        }
    }

    private static List<Page.Prestel> pages(List<Frame> frames) {
        return frames.stream().map(Page.Prestel::of).toList();
    }
}
