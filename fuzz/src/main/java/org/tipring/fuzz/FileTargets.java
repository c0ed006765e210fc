package org.tipring.fuzz;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tipring.analyser.Analyser;
import org.tipring.analyser.Report;
import org.tipring.analyser.Settings;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.view.JsonView;
import org.tipring.analyser.view.TextView;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.Config;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.ems.EmsFiles;
import org.tipring.formats.naplps.NaplpsRenderer;
import org.tipring.formats.naplps.SvgPage;
import org.tipring.formats.page.Page;
import org.tipring.formats.page.PageFile;
import org.tipring.formats.page.PageFormat;
import org.tipring.formats.photo.PhotoDecoder;
import org.tipring.formats.render.RenderFormat;
import org.tipring.formats.render.Renderer;
import org.tipring.formats.series.SeriesFile;
import org.tipring.formats.text.Texts;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.naplps.listing.Assembler;
import org.tipring.videotex.naplps.listing.Listing;
import org.tipring.videotex.photo.PhotoReader;

/** What people give the command: recordings, captures, dumps, pages, series, sites and configuration. */
final class FileTargets {
    private static final Report SHOW_EVERYTHING = new Report() {
        @Override
        public void event(Event event) {
            new TextView("input").show(event);
            new JsonView("input").show(event);
            event.finding().attachments().stream()
                    .limit(1)
                    .forEach(file -> requireNonNull(file.content().get()));
        }

        @Override
        public void warn(String problem) {}
    };

    private FileTargets() {}

    static void addTo(Map<String, Target> targets) {
        // They differ only in their seeds.
        Stream.of("audio", "capture", "hex")
                .forEach(name -> targets.put(name, input -> decode(input, Optional.empty())));
        Analyser.kinds().stream()
                .filter(kind -> !kind.contains("-"))
                .forEach(kind -> targets.put("as-" + kind, input -> decode(input, Optional.of(kind))));
        targets.put("page", FileTargets::page);
        targets.put("series", input -> SeriesFile.read(input, SeriesFile.Hints.NONE));
        targets.put("configuration", input -> Config.parse(Texts.characters(input), Path.of("no such folder")));
        targets.put("site", FileTargets::site);
        targets.put(
                "photo",
                input -> PhotoReader.photos(input).stream()
                        .limit(2)
                        .forEach(photo -> requireNonNull(PhotoDecoder.decode(photo))));
        targets.put("naplps", FileTargets::naplps);
        targets.put(
                "naplps-text", MessageTargets.anyOf(FileTargets::listing, input -> SvgPage.of(input, warning -> {})));
        targets.put("melody", FileTargets::melody);
    }

    static void decode(Bytes input, Optional<String> kind) throws IOException {
        Settings settings = new Settings(kind, Optional.empty(), Optional.empty(), false, OptionalDouble.empty());
        try (Input file = Input.of("input", new ByteArrayInputStream(input.toArray()))) {
            new Analyser(settings, SHOW_EVERYTHING).analyse(file);
        }
    }

    private static void page(Bytes input) throws IOException, MalformedException {

        String name = "page."
                + MessageTargets.pick(PageFormat.values(), input).extensions().get(0);
        for (Page page : PageFile.read(name, input, Optional.empty()).pages().stream()
                .limit(2)
                .toList()) {
            if (page instanceof Page.Naplps) {
                NaplpsRenderer.DEFAULT.render(page.bytes(), RenderFormat.HTML, name, warning -> {});
            } else {
                Renderer.DEFAULT.render(page, RenderFormat.HTML, name);
            }
        }
    }

    /** Any bytes at all must survive being listed and assembled again. */
    private static void naplps(Bytes input) {
        new NaplpsRenderer(Optional.of(MessageTargets.pick(Profile.values(), input)), 64, 48)
                .picture(input, warning -> {});
        try {
            MessageTargets.same(input, Assembler.assemble(Listing.text(input)));
        } catch (Assembler.Mistake own) {
            throw new AssertionError("its own listing is refused", own);
        }
    }

    private static void listing(Bytes input) throws UnreadableException {
        try {
            Assembler.assemble(input.toLatin1());
        } catch (Assembler.Mistake refusal) {
            throw new UnreadableException(String.valueOf(refusal.getMessage()));
        }
    }

    private static void melody(Bytes input) throws IOException, MalformedException {
        EmsFiles.files(EmsFiles.read(input, "tune.imy", 0, Optional.empty()))
                .values()
                .forEach(file -> requireNonNull(file.get()));
    }

    private static void site(Bytes input) throws IOException {
        Path folder = Files.createTempDirectory("tipring-fuzz");
        List<Path> files = Stream.of("index.md", "site.toml", "plain.txt")
                .map(folder::resolve)
                .toList();
        try {
            List<Bytes> parts = Pieces.of(input);
            for (int index = 0; index < Math.min(files.size(), parts.size()); index++) {
                Files.write(files.get(index), parts.get(index).toArray());
            }
            Config.parse(
                            "[numbers.1]\nservice = 'minitel'\nsite = '.'\n[numbers.2]\nservice = 'prestel'\nsite = '.'",
                            folder)
                    .inspect();
        } finally {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.delete(folder);
        }
    }
}
