package org.tipring.cli.render;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Batch;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.PageInput;
import org.tipring.cli.console.Status;
import org.tipring.formats.Input;
import org.tipring.formats.naplps.NaplpsRenderer;
import org.tipring.formats.page.Equipment;
import org.tipring.formats.page.Page;
import org.tipring.formats.page.PageFile;
import org.tipring.formats.render.RenderFormat;
import org.tipring.formats.render.Renderer;
import org.tipring.videotex.Service;
import org.tipring.videotex.draw.Palette;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.minitel.Model;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.prestel.Chip;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws pages. */
@Command(
        description = "Draw Minitel, Prestel and NAPLPS pages.",
        footer = {
            "%nExamples:",
            "  tipring render page.vdt",
            "  tipring render page.vdt --grey -o page.gif",
            "  tipring render page.nap --size 1280x960 --profile pp3 -o page.png",
            "  tipring render pages/*.vdt --format svg --out-dir pictures"
        })
public final class RenderCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The pages; - is standard input.")
    List<String> files = new ArrayList<>();

    @Option(names = "--as", paramLabel = "SYSTEM", description = "minitel, prestel or naplps (told from the content).")
    @Nullable
    Service service;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "png, gif, svg, html, text, ansi or json (by the output's name; png in a folder).")
    @Nullable
    RenderFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write; - is standard output.")
    @Nullable
    String output;

    @Option(names = "--out-dir", paramLabel = "DIR", description = "The folder to write in, under each input's name.")
    @Nullable
    Path folder;

    @Option(names = "--scale", paramLabel = "N", description = "Pixels for each dot, 1 to 8 (2).")
    int scale = Renderer.DEFAULT.scale();

    @Option(
            names = {"--grey", "--gray"},
            description = "Use the greys of a monochrome Minitel.")
    boolean grey;

    @Option(names = "--reveal", description = "Show concealed text.")
    boolean reveal;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "minitel-1981, minitel-1b, minitel-2, or emulator, which has every character (emulator).")
    Model model = Equipment.DEFAULT.minitel();

    @Option(names = "--chip", paramLabel = "CHIP", description = "Prestel's display: saa5050 or teletext (saa5050).")
    Chip chip = Equipment.DEFAULT.prestel();

    @Option(names = "--size", paramLabel = "WxH", description = "The pixels of a NAPLPS picture (640x480 at scale 2).")
    @Nullable
    String size;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description = "The NAPLPS decoder: standard, pp3 or prodigy (prodigy for its pages, else standard).")
    @Nullable
    Profile profile;

    public RenderCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (output != null && folder != null) {
            throw new IllegalArgumentException("give -o or --out-dir, not both");
        }
        Renderer renderer =
                new Renderer(new Equipment(model, chip), new View(grey ? Palette.GREY : Palette.COLOUR, reveal), scale);
        NaplpsRenderer naplps = naplpsRenderer();
        RenderFormat chosen = chosenFormat();
        Destinations destinations = new Destinations(console, files, output, folder, chosen);
        List<Integer> statuses = Batch.run(console, files, (name, job) -> {
            List<Page> pages;
            try (Input input = job.open()) {
                pages = PageInput.parse(name, input.readAll(PageFile.MAX_LENGTH), service, job::warn);
            }
            for (int index = 0; index < pages.size(); index++) {
                if (pages.get(index) instanceof Page.Naplps page) {
                    destinations.write(
                            name, index, naplps.render(page.bytes(), chosen, new File(name).getName(), job::warn), job);
                    continue;
                }
                renderer.omissions(pages.get(index), chosen).forEach(job::warn);
                destinations.write(
                        name, index, renderer.render(pages.get(index), chosen, new File(name).getName()), job);
            }
            return Status.DONE;
        });
        return Collections.max(statuses);
    }

    private NaplpsRenderer naplpsRenderer() {
        NaplpsRenderer usual = NaplpsRenderer.DEFAULT;
        if (size == null) {
            int usualScale = Renderer.DEFAULT.scale();
            return new NaplpsRenderer(
                    Optional.ofNullable(profile),
                    usual.width() * scale / usualScale,
                    usual.height() * scale / usualScale);
        }
        Matcher sides = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})").matcher(size);
        if (!sides.matches()) {
            throw new IllegalArgumentException("--size takes a width and a height, such as 640x480, not " + size);
        }
        return new NaplpsRenderer(
                Optional.ofNullable(profile), Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    }

    private RenderFormat chosenFormat() {
        String name = output;
        if (format != null) {
            return format;
        }
        if (name == null || name.equals(Console.STANDARD)) {
            boolean coloured = console.watched().out()
                    && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
            return folder != null ? RenderFormat.PNG : coloured ? RenderFormat.ANSI : RenderFormat.TEXT;
        }
        return RenderFormat.forName(name)
                .orElseThrow(() -> new IllegalArgumentException("cannot tell a format from the name " + name
                        + "; use .png, .gif, .svg, .html, .txt, .ans or .json, or give --format"));
    }
}
