package org.tipring.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on the terminal's last line, shown only for long work and only to a person. */
public final class Progress implements AutoCloseable {
    /** Less is done in about a second. */
    private static final long WORTH_SHOWING = 8 << 20;

    private static final int WIDTH = 72;
    private static final String CLEAR = "\r" + " ".repeat(WIDTH) + "\r";

    private final PrintWriter err;
    private final @Nullable ProgressBar bar;
    private boolean drawn;

    /** Prints something with the bar out of the way. */
    public interface Printing {
        void run() throws IOException;
    }

    public Progress(Console console, long totalBytes) {
        this(console, totalBytes, totalBytes > WORTH_SHOWING, " MiB", 1 << 20);
    }

    private Progress(Console console, long total, boolean worthShowing, String unit, int unitSize) {
        err = console.err();
        bar = console.watched().err() && worthShowing
                ? new ProgressBarBuilder()
                        .setInitialMax(total)
                        .setUnit(unit, unitSize)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                        .build()
                : null;
    }

    /** Returns one for work that is slow however few its steps are. */
    public static Progress ofSteps(Console console, long steps) {
        return new Progress(console, steps, true, "", 1);
    }

    public void advance(long bytes) {
        if (bar != null) {
            bar.stepBy(bytes);
        }
    }

    public synchronized void aside(Printing printing) throws IOException {
        erase();
        printing.run();
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
        erase();
    }

    private synchronized void draw(String line) {
        err.append('\r').append(line).flush();
        drawn = true;
    }

    private synchronized void erase() {
        if (drawn) {
            err.append(CLEAR).flush();
            drawn = false;
        }
    }
}
