package org.tipring.videotex.host;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.videotex.Controls;

/** What the hosts of all the systems share: where the caller is and has been, and the wait for a page. */
public abstract sealed class Host implements Protocol<Bytes, HostOutput, HostEvent>
        permits MinitelHost, NaplpsHost, PrestelHost {
    /** Prestel itself kept three. */
    private static final int HISTORY = 16;

    private static final int MAX_TYPED_AHEAD = 256;

    final Step.Builder<HostOutput, HostEvent> step = new Step.Builder<>();
    private final String startPage;
    private final Deque<Visit> history = new ArrayDeque<>();
    private final ByteQueue typedAhead = new ByteQueue(MAX_TYPED_AHEAD);
    private HostEvent.@Nullable Wanted awaited;
    private @Nullable Visit current;
    private boolean ended;

    Host(String startPage) {
        this.startPage = startPage;
    }

    /** Takes one of the terminal's codes. */
    abstract void key(int code, Visit visit);

    abstract void draw(Visit visit);

    /** Says that a page could not be had. */
    abstract void apologise(PageReply reply);

    /** Returns the codes in what came from the line. */
    Bytes hear(Bytes received, Duration now) {
        return received;
    }

    /** Runs whatever lies between the host and the line. */
    void flush(Duration now) {}

    @Override
    public final Step<HostOutput, HostEvent> start(Duration now) {
        goHome();
        return wake(now);
    }

    /** Takes codes, with SUB in place of any whose parity was wrong. */
    @Override
    public final Step<HostOutput, HostEvent> receive(Bytes received, Duration now) {
        hear(received, now).stream().forEach(code -> {
            typedAhead.offer(Bytes.of(code & Controls.DEL));
            readKeys();
        });
        return wake(now);
    }

    @Override
    public final Step<HostOutput, HostEvent> wake(Duration now) {
        flush(now);
        return step.drain();
    }

    /** Says that the line has sent all that it was given. Only a host that obeys flow control needs to be told. */
    public Step<HostOutput, HostEvent> drained(Duration now) {
        return wake(now);
    }

    /**
     * Gives the page that was last {@linkplain HostEvent.Wanted wanted}.
     *
     * @throws IllegalStateException if none is
     */
    public final Step<HostOutput, HostEvent> answer(PageReply reply, Duration now) {
        if (awaited == null) {
            throw new IllegalStateException("no page is wanted");
        }
        String page = awaited.page();
        boolean submitted = awaited.submission().isPresent();
        awaited = null;
        if (reply instanceof PageReply.Found found) {
            // Going back to a form that has been sent would only invite sending it twice.
            visit(
                    new Visit(page, found.frames(), 0),
                    !submitted && (current == null || !current.page().equals(page)));
        } else {
            apologise(reply);
            if (current == null) {
                end("the first page, '" + page + "', could not be had");
            }
        }
        readKeys();
        return wake(now);
    }

    final void want(String page, Optional<Submission> submission) {
        awaited = new HostEvent.Wanted(page.toLowerCase(Locale.ROOT), submission);
        step.report(awaited);
    }

    final void goTo(String page) {
        want(page, Optional.empty());
    }

    final void goHome() {
        goTo(startPage);
    }

    final void visit(Visit next, boolean remember) {
        if (remember && current != null) {
            history.push(current);
            if (history.size() > HISTORY) {
                history.removeLast();
            }
        }
        current = next;
        draw(next);
    }

    /** Returns to the latest earlier frame that suits, and tells whether there was one. */
    final boolean goBack(Predicate<Visit> suits) {
        if (history.stream().noneMatch(suits)) {
            return false;
        }
        Visit earlier = history.pop();
        while (!suits.test(earlier)) {
            earlier = history.pop();
        }
        visit(earlier, false);
        return true;
    }

    final void end(String reason) {
        if (!ended) {
            ended = true;
            step.report(new HostEvent.Ended(reason));
        }
    }

    private void readKeys() {
        while (!typedAhead.isEmpty() && awaited == null && current != null && !ended) {
            key(typedAhead.take(1).get(0), current);
        }
    }
}
