package org.tipring.videotex.telesoftware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;

/**
 * Picks files out of frames in the order that they were sent, as in a log or a recording of a call. A damaged frame
 * does no harm if it was sent again, and nor do frames that are not telesoftware.
 */
public final class Collector {
    private final LineEnd lineEnd;
    private final Consumer<Outcome> listener;
    private @Nullable Assembly assembly;
    private @Nullable String trouble;

    /** Whether blocks that belong to no file have been accounted for, by a failure that was reported. */
    private boolean explained;

    public Collector(LineEnd lineEnd, Consumer<Outcome> listener) {
        this.lineEnd = lineEnd;
        this.listener = listener;
    }

    /** Takes the bytes of one or more whole frames. */
    public void accept(Bytes frames) {
        List<Block> frame = new ArrayList<>();
        for (Block block : Block.scan(frames)) {
            if (!frame.isEmpty() && block.label().map(Block.Label::index).orElse(0) == 0) {
                take(frame);
                frame = new ArrayList<>();
            }
            frame.add(block);
        }
        if (!frame.isEmpty()) {
            take(frame);
        }
    }

    /** Reports a file that has begun and not ended. */
    public void finish() {
        if (assembly != null) {
            end(assembly.fail(assembly.awaited() + (trouble == null ? " is missing" : " is damaged: " + trouble)));
        } else if (trouble != null && !explained) {
            end(new Outcome.Failed("", trouble));
        }
    }

    private void take(List<Block> frame) {
        Optional<String> damage = Assembly.damage(frame);
        Assembly current = assembly;
        if (damage.isPresent()) {
            // A damaged block with no label may be no block at all, only a frame with |A in it.
            boolean telling = current != null || frame.get(0).label().isPresent();
            trouble = telling ? (current == null ? "a frame is damaged: " : "") + damage.get() : trouble;
            return;
        }
        Optional<Assembly> header = Assembly.begin(frame, lineEnd);
        boolean lettered = frame.get(0).label().isPresent();
        if (current != null && current.place(frame) == Assembly.Place.NEXT && (lettered || header.isEmpty())) {
            current.add(frame);
            trouble = null;
            current.outcome().ifPresent(this::end);
        } else if (header.isPresent()) {
            begin(header.get());
        } else if (current == null && trouble == null) {
            trouble = "there are telesoftware frames, but no header frame before them";
        }
    }

    private void begin(Assembly next) {
        if (assembly != null && !assembly.name().equals(next.name())) {
            finish();
        }
        assembly = next;
        trouble = null;
        next.outcome().ifPresent(this::end);
    }

    private void end(Outcome outcome) {
        assembly = null;
        trouble = null;
        explained = true;
        listener.accept(outcome);
    }
}
