package org.tipring.videotex.photo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.Controls;
import org.tipring.videotex.entity.Entity;
import org.tipring.videotex.entity.EntityScanner;
import org.tipring.videotex.entity.Translation;

/**
 * Lifts the photographs out of a stream, passes over its sound, and leaves the text.
 *
 * <p>A photograph ends with its JPEG, at its last block, at the next header, or when the screen is cleared. Data that
 * then follows without a header is another picture with the same parameters (6.2).
 */
public final class PhotoReader {
    /** What a page can begin with. */
    private static final Set<Integer> PAGE_CODES =
            Set.of(Controls.ESC, Controls.US, Controls.FF, Controls.RS, Controls.CON, Controls.COFF);

    /** Is told the parts of the stream in order. */
    public interface Listener {
        /** An octet that is no part of an entity, as it came. */
        default void text(int octet) {}

        /** An octet that is. */
        default void lifted(int octet) {}

        /** A header has come, and these are the parameters in force. */
        default void header(PhotoHeader header) {}

        void photo(Photo photo);
    }

    private final Listener listener;
    private final EntityScanner scanner = new EntityScanner(new Parts());
    private final Tables tables = new Tables();
    private PhotoHeader header = PhotoHeader.DEFAULT;
    private Optional<String> headerFault = Optional.empty();
    private ByteWriter headerOctets = new ByteWriter();
    private Translation translation = Translation.NONE;
    private @Nullable Assembly assembly;

    /** Of the present entity: its PI, whether its first octet is to come, what that said, and the data to translate. */
    private int identifier;

    private boolean opening;
    private @Nullable Block block;
    private ByteWriter translated = new ByteWriter();

    /** Whether octets of eight bits have followed the JPEG's end, which are then no page. */
    private boolean binaryTail;

    /** Whether a JPEG has ended before its last block, which may bring padding. */
    private boolean padding;

    public PhotoReader(Listener listener) {
        this.listener = listener;
    }

    /** Returns every photograph in a page, with those that cannot be shown. */
    public static List<Photo> photos(Bytes page) {
        List<Photo> found = new ArrayList<>();
        PhotoReader reader = new PhotoReader(found::add);
        reader.accept(page);
        reader.finish();
        return List.copyOf(found);
    }

    public void accept(Bytes octets) {
        for (int at = 0; at < octets.length(); at++) {
            accept(octets.get(at));
        }
    }

    public void accept(int octet) {
        // When a line loses bytes, the entity's length runs on past the JPEG's end and into the next page.
        if (assembly != null && scanner.owed() > 0 && assembly.hasEnded() && !binaryTail) {
            binaryTail = octet > Controls.DEL;
            if (PAGE_CODES.contains(octet)) {
                assembly.note("it lacks " + scanner.owed() + " of the bytes that were declared");
                finish();
            }
        }
        scanner.accept(octet);
    }

    /** Returns what has come of a photograph that has not ended. */
    public Optional<Photo> arriving() {
        return Optional.ofNullable(assembly)
                .map(part ->
                        part.followedBy(translation.undo(translated.toBytes())).photo());
    }

    /** Takes for text whatever has come of an entity's opening, as when the next octet is known to be wrong. */
    public void releaseOpening() {
        if (scanner.owed() == 0) {
            scanner.abandon();
        }
    }

    /** Ends the stream, and gives what came of a photograph that it cuts short. Parameters and tables stay. */
    public void finish() {
        if (assembly != null && scanner.owed() > 0 && block != null) {
            assembly.note("it is cut short");
        }
        translate();
        scanner.abandon();
        endPhoto();
    }

    private void begin(int code) {
        block = Block.withCode(code).orElse(identifier == Block.JPEG ? null : Block.LAST_DATA);
        if (block != null && block.isHeader()) {
            endPhoto();
        } else if (block != null && headerOctets.length() > 0) {
            endHeader();
        }
    }

    private void readData(int octet) {
        if (assembly == null) {
            assembly = new Assembly(header, identifier, tables);
            headerFault.ifPresent(assembly::note);
            binaryTail = false;
        }
        if (translation == Translation.NONE) {
            assembly.accept(octet);
        } else {
            translated.u8(octet);
        }
    }

    private void translate() {
        if (assembly != null) {
            assembly.accept(translation.undo(translated.toBytes()));
        }
        translated = new ByteWriter();
    }

    private void endBlock() {
        translate();
        if (block == Block.LAST_HEADER) {
            endHeader();
        } else if (block == Block.LAST_DATA) {
            endPhoto();
        } else if (assembly != null && assembly.hasEnded()) {
            endPhoto();
            padding = true;
        }
    }

    private void endHeader() {
        List<Parameter> parameters = new ArrayList<>();
        headerFault = Optional.empty();
        try {
            PhotoHeader.read(headerOctets.toBytes(), parameters::add);
        } catch (MalformedException malformed) {
            headerFault = Optional.of("its header is damaged: " + malformed.getMessage());
        }
        headerOctets = new ByteWriter();
        PhotoHeader sent = new PhotoHeader(parameters);
        tables.obey(sent);
        header = header.updatedBy(sent);
        translation = header.translation().orElse(Translation.NONE);
        listener.header(header);
        header = header.without(ParameterType.CPA);
    }

    private void endPhoto() {
        Optional<Photo> photo = Optional.ofNullable(assembly).flatMap(Assembly::finish);
        boolean expected = padding;
        assembly = null;
        padding = false;
        photo.filter(found -> found.isJpeg() || !expected).ifPresent(listener::photo);
    }

    private final class Parts implements EntityScanner.Listener {
        @Override
        public void text(int octet) {
            if ((octet & Controls.DEL) == Controls.FF) {
                endPhoto();
            }
            listener.text(octet);
        }

        @Override
        public void open(int mode, int itsIdentifier, Bytes octets) {
            octets.stream().forEach(listener::lifted);
            identifier = itsIdentifier;
            opening = mode == Entity.PHOTO;
            block = null;
        }

        @Override
        public void data(int octet) {
            listener.lifted(octet);
            if (opening) {
                opening = false;
                begin(octet & Controls.DEL);
            } else if (block != null && !block.isHeader()) {
                readData(scanner.value(octet));
            } else if (block != null && headerOctets.length() <= PhotoHeader.MAX_LENGTH) {
                headerOctets.u8(octet);
            }
        }

        @Override
        public void close() {
            endBlock();
        }
    }
}
