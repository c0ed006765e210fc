package org.tipring.videotex.telesoftware;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.ByteWriter;

/** One file being put together. A frame is taken whole or not at all, so fetching it again starts from the same shift. */
final class Assembly {
    /** The count in a header that does not know it. */
    static final int UNKNOWN_COUNT = 999;

    private static final Pattern HEADER = Pattern.compile("([ -~]{0,64})\\r([0-9]{1,3})");
    private static final int LETTERS = 26;

    /** Where a sound frame stands in the sequence. */
    enum Place {
        NEXT,
        REPEATED,
        ELSEWHERE
    }

    private final String name;
    private final int announced;
    private final boolean lettered;
    private final LineEnd lineEnd;
    private final Coding coding = new Coding();
    private final ByteWriter content = new ByteWriter();
    private char letter;
    private int frames;

    private Assembly(String name, int announced, Optional<Block.Label> label, LineEnd lineEnd) {
        this.name = name;
        this.announced = announced;
        this.lettered = label.isPresent();
        this.letter = label.map(Block.Label::letter).orElse('a');
        this.lineEnd = lineEnd;
    }

    /** Starts a file, if the frame is sound and is a header. */
    static Optional<Assembly> begin(List<Block> frame, LineEnd lineEnd) {
        if (damage(frame).isPresent()) {
            return Optional.empty();
        }
        Coding coding = new Coding();
        Matcher header =
                HEADER.matcher(coding.decode(frame.get(0).content(), LineEnd.CR).toLatin1());
        if (!header.matches() || coding.hasEnded()) {
            return Optional.empty();
        }
        Assembly assembly = new Assembly(
                header.group(1).strip(),
                Integer.parseInt(header.group(2)),
                frame.get(0).label(),
                lineEnd);
        assembly.decode(frame.subList(1, frame.size()));
        return Optional.of(assembly);
    }

    /** Returns what is wrong with a frame in itself. */
    static Optional<String> damage(List<Block> frame) {
        if (frame.isEmpty()) {
            return Optional.of("it has no block");
        }
        for (int index = 0; index < frame.size(); index++) {
            Block block = frame.get(index);
            Block.Label label = block.label().orElse(new Block.Label('a', index, frame.size() - 1));
            if (block.damage().isPresent()) {
                return block.damage();
            }
            if (label.index() != index || label.last() != frame.size() - 1) {
                return Optional.of("it has " + frame.size() + " of its " + (label.last() + 1) + " blocks");
            }
        }
        return Optional.empty();
    }

    String name() {
        return name;
    }

    char nextLetter() {
        return letter == 'z' ? 'a' : (char) (letter + 1);
    }

    /** A frame of 1981 has no letter, and is taken to be the next. */
    Place place(List<Block> frame) {
        char found = frame.get(0).label().map(Block.Label::letter).orElse(nextLetter());
        if (found == nextLetter()) {
            return Place.NEXT;
        }
        return found == letter ? Place.REPEATED : Place.ELSEWHERE;
    }

    /** Takes the next frame, which must be sound. */
    void add(List<Block> frame) {
        letter = nextLetter();
        frames++;
        decode(frame);
    }

    /** Returns how it ended, if it has. */
    Optional<Outcome> outcome() {
        if (content.length() > Packer.MAX_LENGTH) {
            return Optional.of(fail("it is longer than " + Packer.MAX_LENGTH + " bytes"));
        }
        if (!coding.hasEnded()) {
            return Optional.empty();
        }
        // Where letters have vouched for the sequence, only whole pages can be missing.
        boolean wrongCount = announced != UNKNOWN_COUNT && announced != frames;
        if (wrongCount && (!lettered || (announced - frames) % LETTERS == 0)) {
            return Optional.of(fail("its header announces " + announced + " frames, but it ends after " + frames));
        }
        return Optional.of(new Outcome.Whole(new TelesoftwareFile(name, content.toBytes()), frames));
    }

    /** Describes the frame that is awaited. */
    String awaited() {
        return "frame " + nextLetter() + " (" + (frames + 1) + (announced == UNKNOWN_COUNT ? "" : " of " + announced)
                + ")";
    }

    Outcome fail(String reason) {
        return new Outcome.Failed(name, reason);
    }

    private void decode(List<Block> blocks) {
        blocks.forEach(block -> content.bytes(coding.decode(block.content(), lineEnd)));
    }
}
