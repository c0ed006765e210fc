package org.tipring.cli.console;

import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.tipring.core.MalformedException;
import org.tipring.formats.Input;

/**
 * Works on several inputs at once, and prints their results in the order given. The first input's results are printed
 * as they come. One that fails is reported, and the rest are still done.
 */
public final class Batch {
    private static final int MAX_QUEUED = 512;
    private static final long MEMORY_A_WORKER = 24 << 20;

    /** The work on one input. */
    public interface Job {
        /** Returns an exit status. */
        int run(String name, Output output) throws IOException, MalformedException;
    }

    /** Where one job prints. It waits while too much is queued behind an earlier job. */
    public final class Output {
        private final BlockingQueue<Piece> pieces = new ArrayBlockingQueue<>(MAX_QUEUED);
        private final String name;

        private Output(String name) {
            this.name = name;
        }

        public void print(String text) {
            put(new Piece(text, false, OptionalInt.empty()));
        }

        public void warn(String problem) {
            put(new Piece(name + ": " + problem, true, OptionalInt.empty()));
        }

        /** Opens the input, and counts what is read from it towards the progress bar. */
        public Input open() throws IOException {
            Input input = console.open(name);
            input.onProgress(progress::advance);
            return input;
        }

        private void put(Piece piece) {
            try {
                pieces.put(piece);
            } catch (InterruptedException cancelled) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    private record Piece(String text, boolean warning, OptionalInt status) {}

    private final Console console;
    private final Progress progress;

    private Batch(Console console, Progress progress) {
        this.console = console;
        this.progress = progress;
    }

    /** Returns each job's exit status. */
    public static List<Integer> run(Console console, List<String> names, Job job)
            throws IOException, InterruptedException {
        Runtime runtime = Runtime.getRuntime();
        int workers = (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / MEMORY_A_WORKER));
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try (Progress progress = new Progress(
                console,
                names.stream().mapToLong(name -> new File(name).length()).sum())) {
            Batch batch = new Batch(console, progress);
            Deque<Output> started = new ArrayDeque<>();
            List<Integer> statuses = new ArrayList<>();
            for (Iterator<String> next = names.iterator(); next.hasNext() || !started.isEmpty(); ) {
                while (next.hasNext() && started.size() < 4 * workers) {
                    Output output = batch.new Output(next.next());
                    started.add(output);
                    pool.execute(() -> batch.work(job, output));
                }
                statuses.add(batch.drain(started.remove()));
            }
            return statuses;
        } finally {
            pool.shutdownNow();
        }
    }

    private void work(Job job, Output output) {
        int status = Status.UNUSABLE;
        try {
            try {
                status = job.run(output.name, output);
            } catch (IOException | MalformedException | RuntimeException | VirtualMachineError | LinkageError failure) {
                output.warn(console.explain(failure));
            } finally {
                output.put(new Piece("", false, OptionalInt.of(status)));
            }
        } catch (CancellationException cancelled) {
            // Nobody is reading the results any more.
        }
    }

    private int drain(Output output) throws IOException, InterruptedException {
        while (true) {
            Piece piece = output.pieces.take();
            if (piece.status().isPresent()) {
                return piece.status().getAsInt();
            }
            if (piece.warning()) {
                progress.aside(() -> console.complain(piece.text()));
            } else {
                progress.aside(() -> console.print(piece.text()));
            }
        }
    }
}
