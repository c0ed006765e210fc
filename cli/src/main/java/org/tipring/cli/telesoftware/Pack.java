package org.tipring.cli.telesoftware;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.SafeFiles;
import org.tipring.cli.console.Status;
import org.tipring.core.Printable;
import org.tipring.formats.page.Page;
import org.tipring.formats.page.PageFormat;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.FrameId;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Packer;
import org.tipring.videotex.telesoftware.TelesoftwareFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a file as frames. */
@Command(
        description = "Write a file as frames, each named for its page and letter.",
        footer = {"%nExample:", "  tipring telesoftware pack SORT.BAS --page 800 --format telstar --out-dir frames"})
final class Pack implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The file; - is standard input.")
    String file = "";

    @Option(names = "--out-dir", paramLabel = "DIR", required = true, description = "The folder for the frames.")
    Path folder = Path.of("");

    @Option(names = "--name", paramLabel = "NAME", description = "The name in the header (the file's).")
    @Nullable
    String name;

    @Option(names = "--page", paramLabel = "FRAME", description = "The header's page, or page and letter (100a).")
    String first = "100a";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "wire (the default), raw, tti, ep1, edit-tf or telstar.")
    PageFormat format = PageFormat.WIRE;

    @Option(names = "--edition", paramLabel = "YEAR", description = "1986, or 1981 for text alone (1986).")
    int edition = 1986;

    @Option(names = "--blocks", paramLabel = "N", description = "Blocks in each frame, 1 to 10 (1).")
    int blocks = 1;

    @Option(
            names = "--eol",
            paramLabel = "END",
            description = "cr, lf or crlf: send it as a line end. Without this, every byte goes as it is.")
    @Nullable
    LineEnd lineEnd;

    Pack(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (format == PageFormat.MINITEL || (edition != 1981 && edition != 1986)) {
            throw new IllegalArgumentException(
                    format == PageFormat.MINITEL ? "telesoftware needs a Prestel format" : "--edition is 1981 or 1986");
        }
        if (name == null && file.equals(Console.STANDARD)) {
            throw new IllegalArgumentException("standard input needs --name");
        }
        FrameId id = FrameId.parse(first)
                .orElseThrow(() -> new IllegalArgumentException(
                        "--page is up to nine digits and perhaps a letter, not '" + first + "'"));
        Packer packer = new Packer(
                edition == 1981 ? Packer.Edition.CET_1981 : Packer.Edition.CET_1986,
                Optional.ofNullable(lineEnd),
                blocks);
        String title = name == null ? new File(file).getName() : name;
        SortedMap<FrameId, Frame> frames = console.parse(
                file, Packer.MAX_LENGTH, content -> packer.pack(new TelesoftwareFile(title, content), id));
        SafeFiles.createFolder(folder);
        for (Map.Entry<FrameId, Frame> frame : frames.entrySet()) {
            Path path =
                    folder.resolve(frame.getKey() + "." + format.extensions().get(0));
            SafeFiles.requireDistinct(file, path.toString());
            SafeFiles.replace(
                    path, format.write(List.of(Page.Prestel.of(frame.getValue()).withId(frame.getKey()))));
            console.print(Printable.escape(path.toString()) + "\n");
        }
        return Status.DONE;
    }
}
