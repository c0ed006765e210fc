package org.tipring.cli.plq;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Progress;
import org.tipring.telemetry.plq.central.CentralEvent;

/** A progress bar for each long reply. */
final class TransferBar implements AutoCloseable {
    /** Fewer take under ten seconds at 2400 bit/s. */
    private static final int WORTH_SHOWING = 5;

    private final Console console;
    private final boolean wanted;
    private @Nullable Progress bar;
    private int shown;

    TransferBar(Console console, boolean wanted) {
        this.console = console;
        this.wanted = wanted;
    }

    /** Shows an event that is progress, and returns any other. */
    synchronized Optional<CentralEvent> unlessProgress(CentralEvent event) {
        if (!(event instanceof CentralEvent.Progress progress)) {
            return Optional.of(event);
        }
        if (bar == null
                && wanted
                && progress.expected() >= WORTH_SHOWING
                && progress.received() < progress.expected()) {
            bar = Progress.ofSteps(console, progress.expected());
            shown = 0;
        }
        if (bar != null) {
            bar.advance((long) progress.received() - shown);
            shown = progress.received();
        }
        if (progress.received() == progress.expected()) {
            close();
        }
        return Optional.empty();
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
        }
        bar = null;
    }
}
