package org.tipring.cli.render;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Batch;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.SafeFiles;
import org.tipring.core.Bytes;
import org.tipring.core.Printable;
import org.tipring.formats.render.RenderFormat;

/** Decides where each drawing goes, so that none replaces an input or another drawing. */
final class Destinations {
    private final Console console;
    private final List<String> inputs;
    private final String output;
    private final @Nullable Path folder;
    private final RenderFormat format;

    /** Each output and the input that it is for. First pages are claimed at once, so that the order of work is no matter. */
    private final Map<String, String> owners = new ConcurrentHashMap<>();

    Destinations(
            Console console, List<String> inputs, @Nullable String output, @Nullable Path folder, RenderFormat format)
            throws IOException {
        this.console = console;
        this.inputs = inputs;
        this.output = output == null ? Console.STANDARD : output;
        this.folder = folder;
        this.format = format;
        if (folder == null && inputs.size() > 1 && (!isPrinted() || format.isBinary())) {
            throw new IllegalArgumentException("several pages need --out-dir");
        }
        if (isPrinted() && format.isBinary() && console.watched().out()) {
            throw new IllegalArgumentException("a picture cannot be printed; give -o or --out-dir");
        }
        if (folder != null) {
            SafeFiles.createFolder(folder);
        }
        inputs.forEach(input -> owners.putIfAbsent(nameFor(input), input));
    }

    /** Writes the drawing of an input's page, counted from 0. */
    void write(String input, int page, Bytes drawing, Batch.Output job) throws IOException {
        if (!isPrinted()) {
            String name = SafeFiles.numbered(nameFor(input), page);
            String owner = owners.computeIfAbsent(name, unused -> input);
            if (!owner.equals(input)) {
                throw new IOException("not drawn, since " + name + " is the output for " + owner);
            }
            SafeFiles.requireDistinct(input, name);
            SafeFiles.replace(Path.of(name), drawing);
        } else if (!format.isBinary()) {
            boolean titled = inputs.size() > 1 && (format == RenderFormat.TEXT || format == RenderFormat.ANSI);
            job.print((titled ? Printable.escape(input) + ":\n" : "") + drawing.toText(StandardCharsets.UTF_8));
        } else if (page == 0) {
            console.print(drawing);
        } else if (page == 1) {
            job.warn("only its first page was drawn; --out-dir draws them all");
        }
    }

    private boolean isPrinted() {
        return folder == null && output.equals(Console.STANDARD);
    }

    private String nameFor(String input) {
        String stem = input.equals(Console.STANDARD)
                ? "page"
                : new File(input).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
        return folder == null
                ? output
                : folder.resolve(stem + "." + format.extension()).toString();
    }
}
