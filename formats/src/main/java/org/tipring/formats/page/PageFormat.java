package org.tipring.formats.page;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Service;
import org.tipring.videotex.naplps.listing.Listing;
import org.tipring.videotex.prestel.Frame;

/** The kinds of page file. */
public enum PageFormat {
    /** The bytes that a Minitel is sent. */
    MINITEL("vdt"),
    /** The bytes that a viewdata terminal is sent. */
    WIRE("vd seq cept3"),
    /** Cells, row by row, as in the memory of a BBC Micro. */
    RAW("tt8 bin raw"),
    /** The text format of teletext inserters. */
    TTI("tti ttix"),
    /** The format of the Softel teletext editor; several frames make an EPX. */
    EP1("ep1 epx"),
    /** A link to the edit.tf or zxnet editor, which holds the whole frame. */
    EDIT_TF("url"),
    /** A frame of the Telstar viewdata server. */
    TELSTAR("json"),
    /** The bytes that a NAPLPS terminal is sent. */
    NAPLPS("nap plp"),
    /** A NAPLPS page as text, an instruction to a line. */
    LISTING("lst");

    private final String extensions;

    PageFormat(String extensions) {
        this.extensions = extensions;
    }

    /** Returns the format that a file's name suggests. */
    public static Optional<PageFormat> forName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    /** Returns its extensions, the usual one first. */
    public List<String> extensions() {
        return List.of(extensions.split(" ", -1));
    }

    public Service service() {
        return switch (this) {
            case MINITEL -> Service.MINITEL;
            case NAPLPS, LISTING -> Service.NAPLPS;
            default -> Service.PRESTEL;
        };
    }

    /** Returns how many pages one file can hold. */
    public int capacity() {
        return switch (this) {
            case MINITEL, WIRE, RAW, TELSTAR, NAPLPS, LISTING -> 1;
            case TTI, EP1, EDIT_TF -> Tti.MOST_SUBPAGES;
        };
    }

    /**
     * Returns a file of the pages, which are {@linkplain Page#on converted} if they are the other system's.
     *
     * @throws IllegalArgumentException if there are none, or more than its {@link #capacity}
     */
    public Bytes write(List<? extends Page> pages) {
        if (pages.isEmpty() || pages.size() > capacity()) {
            throw new IllegalArgumentException(this + " holds 1 to " + capacity() + " pages, not " + pages.size());
        }
        List<Page> own = pages.stream().map(page -> page.on(service())).toList();
        return switch (this) {
            case MINITEL, WIRE, NAPLPS -> own.get(0).bytes();
            case LISTING -> Bytes.copyOf(Listing.text(own.get(0).bytes()).getBytes(StandardCharsets.UTF_8));
            case RAW -> Cells.withRow24(frames(own).get(0));
            case TTI -> Tti.write(frames(own));
            case EP1 -> Ep1.write(frames(own));
            case EDIT_TF -> {
                ByteWriter links = new ByteWriter();
                frames(own).forEach(frame -> links.bytes(Bytes.ofLatin1(EditTf.link(frame) + "\n")));
                yield links.toBytes();
            }
            case TELSTAR -> TelstarJson.write((Page.Prestel) own.get(0));
        };
    }

    private static List<Frame> frames(List<Page> pages) {
        return pages.stream().map(page -> ((Page.Prestel) page).frame()).toList();
    }
}
