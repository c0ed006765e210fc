package org.tipring.cli.telesoftware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.PageInput;
import org.tipring.cli.console.SafeFiles;
import org.tipring.cli.console.Status;
import org.tipring.core.Printable;
import org.tipring.formats.page.Page;
import org.tipring.videotex.Service;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Outcome;
import org.tipring.videotex.telesoftware.Unpacker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gets files out of frames. */
@Command(
        description = "Get the files out of frames. Only a file that is whole is written.",
        footer = {"%nExample:", "  tipring telesoftware unpack frames --out-dir files"})
final class Unpack implements Callable<Integer> {
    private static final long MAX_TOTAL = 64 << 20;

    private final Console console;

    @Parameters(
            paramLabel = "FRAMES",
            arity = "1..*",
            description = "Frames in any Prestel format, folders of them, or logs of a call.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--out-dir",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the files. None in it is replaced.")
    Path folder = Path.of("");

    @Option(
            names = "--eol",
            paramLabel = "END",
            description = "What a line end becomes: cr, lf or crlf (cr, which keeps Telstar's binary files whole).")
    LineEnd lineEnd = LineEnd.CR;

    private int status = Status.DONE;

    Unpack(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        List<Outcome> outcomes = Unpacker.unpack(frames(), lineEnd);
        if (outcomes.isEmpty()) {
            fail(Status.NEGATIVE, "no telesoftware was found; for a recording, use decode --extract");
        }
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Whole whole) {
                Path saved = SafeFiles.addTo(
                        folder, whole.file().safeName(), whole.file().content());
                console.print(Printable.escape(saved.toString()) + "\n");
            } else if (outcome instanceof Outcome.Failed failed) {
                fail(
                        Status.NEGATIVE,
                        (failed.name().isEmpty() ? "" : failed.name() + " was not written: ") + failed.reason());
            }
        }
        return status;
    }

    private List<Unpacker.Saved> frames() throws IOException {
        List<Unpacker.Saved> frames = new ArrayList<>();
        long total = 0;
        for (String name : files()) {
            try {
                for (Page page : PageInput.read(console, name, Service.PRESTEL)) {
                    frames.add(((Page.Prestel) page).forUnpacking());
                    total += Frame.CELLS + page.bytes().length();
                }
            } catch (IOException failure) {
                fail(Status.UNUSABLE, console.explain(failure));
            }
            if (total > MAX_TOTAL) {
                throw new IOException("there are too many frames to hold; unpack fewer at a time");
            }
        }
        return frames;
    }

    private List<String> files() throws IOException {
        List<String> files = new ArrayList<>();
        for (String input : inputs) {
            if (Files.isDirectory(Path.of(input))) {
                try (Stream<Path> listing = Files.list(Path.of(input))) {
                    listing.filter(Files::isRegularFile)
                            .map(Path::toString)
                            .sorted()
                            .forEach(files::add);
                }
            } else {
                files.add(input);
            }
        }
        return files;
    }

    private void fail(int severity, String message) {
        console.complain(message);
        status = Math.max(status, severity);
    }
}
