package org.tipring.videotex.telesoftware;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.Controls;
import org.tipring.videotex.prestel.Attributes;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.FrameId;
import org.tipring.videotex.screen.Colour;

/**
 * Turns a file into frames.
 *
 * @param lineEnd the bytes to send as {@code |L}; with none, every byte comes back as it was on any computer
 * @param blocksPerFrame 1 to 10; few downloaders take more than 1
 */
public record Packer(Edition edition, Optional<LineEnd> lineEnd, int blocksPerFrame) {
    public static final Packer DEFAULT = new Packer(Edition.CET_1986, Optional.empty(), 1);

    /** The most bytes in a file. At 1200 baud that many take ten hours or more. */
    public static final int MAX_LENGTH = 4 << 20;

    /** 1981 3.2 allows this much content. Like Telstar we count the markers too. */
    private static final int FRAME_CAPACITY = 859;

    /** 1981 4.4 calls it line 23. */
    private static final int HEADER_ROW = 22;

    /** The two editions of the recommendations. */
    public enum Edition {
        /** Text only, with no frame letters. A name has at most 12 characters (4.3). */
        CET_1981(12),
        CET_1986(24);

        private final int longestName;

        Edition(int longestName) {
            this.longestName = longestName;
        }
    }

    public Packer {
        if (blocksPerFrame < 1 || blocksPerFrame > (edition == Edition.CET_1981 ? 1 : 10)) {
            throw new IllegalArgumentException("a frame holds 1 block, or under the 1986 edition up to 10");
        }
    }

    /**
     * Returns the header frame, at {@code first}, and the frames that follow it by {@link FrameId#next}.
     *
     * @throws MalformedException if the file is too long, or is not text and the edition is 1981
     * @throws IllegalArgumentException if the name does not fit, or the page numbers run out
     */
    public SortedMap<FrameId, Frame> pack(TelesoftwareFile file, FrameId first) throws MalformedException {
        if (!file.name().matches("[ -~]{1," + edition.longestName + "}")) {
            throw new IllegalArgumentException("a name is 1 to " + edition.longestName + " characters of ASCII");
        }
        if (edition == Edition.CET_1981 && first.letter() != 'a') {
            throw new IllegalArgumentException("the 1981 edition starts on frame a");
        }
        List<String> contents = cut(file.content());
        SortedMap<FrameId, Frame> frames = new TreeMap<>();
        FrameId id = first;
        for (int start = 0; start < contents.size(); start += blocksPerFrame) {
            id = id.next();
            if (id.compareTo(first) < 0) {
                throw new IllegalArgumentException("the file runs past the last page; start at a lower one");
            }
            List<String> share = contents.subList(start, Math.min(contents.size(), start + blocksPerFrame));
            frames.put(id, titled(file, id).with(1, blocks(id, share)));
        }
        Coding coding = new Coding();
        String name = file.name().chars().mapToObj(coding::encode).collect(Collectors.joining());
        String count = String.format(Locale.ROOT, "%03d", Math.min(frames.size(), Assembly.UNKNOWN_COUNT));
        Bytes header = blocks(first, List.of(name + Coding.END_OF_LINE + count));
        frames.put(first, titled(file, first).with(edition == Edition.CET_1981 ? HEADER_ROW : 1, header));
        return frames;
    }

    /** Returns the content of each block. No escape is split between two. */
    private List<String> cut(Bytes file) throws MalformedException {
        if (file.length() > MAX_LENGTH) {
            throw new MalformedException(MAX_LENGTH, "the end of the file", file.length() + " bytes in all");
        }
        String overhead = Block.encode(new Block.Label('a', 0, blocksPerFrame - 1).encode());
        int capacity = FRAME_CAPACITY / blocksPerFrame - overhead.length();
        List<String> contents = new ArrayList<>();
        StringBuilder content = new StringBuilder();
        Coding coding = new Coding();
        int offset = 0;
        while (offset <= file.length()) {
            int lineEndLength = lineEndAt(file, offset);
            String coded = lineEndLength > 0 ? Coding.END_OF_LINE : code(file, offset, coding);
            if (content.length() + coded.length() > capacity) {
                contents.add(content.toString());
                content.setLength(0);
            }
            content.append(coded);
            offset += Math.max(1, lineEndLength);
        }
        contents.add(content.toString());
        return contents;
    }

    private int lineEndAt(Bytes file, int offset) {
        return lineEnd.map(LineEnd::bytes)
                .filter(end -> file.slice(offset, Math.min(file.length(), offset + end.length()))
                        .equals(end))
                .map(Bytes::length)
                .orElse(0);
    }

    private String code(Bytes file, int offset, Coding coding) throws MalformedException {
        if (offset == file.length()) {
            return Coding.END_OF_FILE;
        }
        int octet = file.get(offset);
        if (edition == Edition.CET_1981 && (octet < Controls.SPACE || octet >= Controls.DEL)) {
            throw new MalformedException(
                    offset,
                    "printable ASCII or the chosen line end, as the 1981 edition requires",
                    Bytes.of(octet).toHex());
        }
        return coding.encode(octet);
    }

    private Bytes blocks(FrameId id, List<String> contents) {
        StringBuilder blocks = new StringBuilder();
        for (int index = 0; index < contents.size(); index++) {
            String label = new Block.Label(id.letter(), index, contents.size() - 1).encode();
            blocks.append(Block.encode((edition == Edition.CET_1981 ? "" : label) + contents.get(index)));
        }
        return Bytes.ofLatin1(blocks.toString());
    }

    private static Frame titled(TelesoftwareFile file, FrameId id) {
        String title = String.format(
                Locale.ROOT,
                "%c%-24s%c%s",
                Attributes.TEXT + Colour.CYAN.code(),
                file.name().replace('|', ' '),
                Attributes.TEXT + Colour.WHITE.code(),
                id);
        return Frame.BLANK.with(0, Bytes.ofLatin1(title));
    }
}
