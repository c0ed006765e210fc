package org.tipring.videotex.telesoftware;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tipring.core.Bytes;
import org.tipring.videotex.prestel.FrameId;

/** Gets files out of saved frames. Frames with numbers may come in any order; others are read in the order given. */
public final class Unpacker {
    /**
     * A frame as it was saved.
     *
     * @param routeZero the page that key 0 leads to, if that was saved
     * @param content its wire bytes, or its cells
     */
    public record Saved(Optional<FrameId> id, OptionalInt routeZero, Bytes content) {}

    private final SortedMap<FrameId, Saved> frames;
    private final LineEnd lineEnd;
    private final Set<FrameId> used = new HashSet<>();

    private Unpacker(SortedMap<FrameId, Saved> frames, LineEnd lineEnd) {
        this.frames = frames;
        this.lineEnd = lineEnd;
    }

    /** Returns an outcome for each file that the frames hold or begin. */
    public static List<Outcome> unpack(List<Saved> saved, LineEnd lineEnd) {
        SortedMap<FrameId, Saved> numbered = new TreeMap<>();
        List<Outcome> outcomes = new ArrayList<>();
        Collector collector = new Collector(lineEnd, outcomes::add);
        for (Saved frame : saved) {
            long starts = Block.scan(frame.content()).stream()
                    .filter(block -> block.damage().isEmpty())
                    .filter(block -> block.label().map(Block.Label::index).orElse(0) == 0)
                    .count();
            if (frame.id().isPresent() && starts <= 1) {
                numbered.putIfAbsent(frame.id().get(), frame);
            } else {
                collector.accept(frame.content());
            }
        }
        collector.finish();
        outcomes.addAll(new Unpacker(numbered, lineEnd).files());
        return outcomes;
    }

    private List<Outcome> files() {
        List<Outcome> outcomes = new ArrayList<>();
        for (Map.Entry<FrameId, Saved> entry : frames.entrySet()) {
            FrameId id = entry.getKey();
            if (!used.contains(id)) {
                Assembly.begin(blocks(id), lineEnd).ifPresent(assembly -> outcomes.add(follow(assembly, id)));
            }
        }
        if (outcomes.stream().allMatch(Outcome.Whole.class::isInstance)) {
            frames.keySet().stream()
                    .filter(id -> !used.contains(id) && isTelesoftware(blocks(id)))
                    .findFirst()
                    .ifPresent(id -> outcomes.add(new Outcome.Failed("", orphan(id))));
        }
        return outcomes;
    }

    private Outcome follow(Assembly assembly, FrameId header) {
        FrameId id = header;
        used.add(id);
        while (assembly.outcome().isEmpty()) {
            id = after(id);
            if (!frames.containsKey(id) || !used.add(id)) {
                return assembly.fail("frame " + id + " is missing");
            }
            List<Block> frame = blocks(id);
            Optional<String> damage = Assembly.damage(frame);
            if (damage.isPresent()) {
                return assembly.fail("frame " + id + " is damaged: " + damage.get());
            }
            if (assembly.place(frame) != Assembly.Place.NEXT) {
                char found = frame.get(0).label().orElseThrow().letter();
                return assembly.fail("frame " + id + " holds the blocks of a frame " + found);
            }
            assembly.add(frame);
        }
        return assembly.outcome().orElseThrow();
    }

    /** Telstar gives every frame the routes of the file's first page, so route 0 may lead back to one that was read. */
    private FrameId after(FrameId id) {
        Saved frame = frames.get(id);
        if (id.letter() == 'z' && frame != null && frame.routeZero().isPresent()) {
            FrameId routed = new FrameId(frame.routeZero().getAsInt(), 'a');
            if (frames.containsKey(routed) && !used.contains(routed)) {
                return routed;
            }
        }
        return id.next();
    }

    private String orphan(FrameId id) {
        return Assembly.damage(blocks(id))
                .map(damage -> "frame " + id + " is damaged: " + damage)
                .orElse("the header frame before " + id + " is missing");
    }

    private List<Block> blocks(FrameId id) {
        Saved frame = frames.get(id);
        return frame == null ? List.of() : Block.scan(frame.content());
    }

    private static boolean isTelesoftware(List<Block> frame) {
        return frame.stream()
                .anyMatch(block -> block.damage().isEmpty() || block.label().isPresent());
    }
}
