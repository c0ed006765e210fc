package org.tipring.cli.convert;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.page.Entities;
import org.tipring.formats.page.Page;
import org.tipring.formats.page.PageFormat;
import org.tipring.formats.page.PageMaker;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.MosaicArt;
import org.tipring.videotex.draw.Palette;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes page files from pictures, text and other pages. */
final class PageConversion {

    @Option(
            names = "--as",
            paramLabel = "SYSTEM",
            description = "minitel, prestel or naplps: what a page is, or what to make of a picture or text.")
    @Nullable
    Service named;

    @Option(
            names = "--for",
            paramLabel = "SYSTEM",
            description = "The system of a .vdt output, which may be either (the input's, or minitel).")
    @Nullable
    Service wanted;

    @Option(
            names = {"--grey", "--gray"},
            description = "Choose a picture's colours for a monochrome Minitel.")
    boolean grey;

    @Option(names = "--dither", description = "Make mosaics of a picture and dither them, which suits photographs.")
    boolean dither;

    @Option(names = "--mosaic", description = "Make mosaics of a JPEG, which any Minitel shows, and not a photograph.")
    boolean mosaic;

    @Option(names = "--markdown", description = "Read text as Markdown whatever its name.")
    boolean markdown;

    @Option(names = "--shorten", description = "Keep only a page's final screen, in as few bytes as can be.")
    boolean shorten;

    @Mixin
    PhotoOptions photo = new PhotoOptions();

    /** Returns as many files as the pages need. */
    List<Bytes> convert(String name, Bytes file, String extension, Consumer<String> warnings)
            throws IOException, MalformedException {
        PageFormat suggested = PageFormat.forName("." + extension).orElseThrow();
        boolean either = suggested == PageFormat.MINITEL;
        if (wanted != null && wanted != suggested.service() && !(either && wanted == Service.PRESTEL)) {
            String system = wanted == Service.MINITEL ? "Minitel" : wanted == Service.PRESTEL ? "Prestel" : "NAPLPS";
            throw new IllegalArgumentException("a ." + extension + " file cannot hold a " + system + " page");
        }
        Service fresh = !either
                ? suggested.service()
                : wanted != null ? wanted : Objects.requireNonNullElse(named, Service.MINITEL);
        if (wantsPhotograph(file, fresh)) {
            if (!photo.isGiven()) {
                warnings.accept("made a photograph, which only a Minitel Photo shows; for any other, give --mosaic");
            }
            return List.of(photo.page(PictureFiles.read(file, 0), grey));
        }
        List<Page> pages = new PageMaker(fresh, new MosaicArt(grey ? Palette.GREY : Palette.COLOUR, dither), markdown)
                .make(new File(name).getName(), file, Optional.ofNullable(named), warnings);
        Service service = either && wanted == null ? pages.get(0).service() : fresh;
        PageFormat format = either && service == Service.PRESTEL ? PageFormat.WIRE : suggested;
        if (pages.get(0).service() != service) {
            warnings.accept("the systems differ, so the page is the nearest that the other can show");
        }
        if (pages.get(0).service() != service || shorten) {
            Entities.omissions(pages.get(0), service == Service.MINITEL).forEach(warnings);
        }
        List<Page> ready =
                pages.stream().map(page -> shorten ? page.shortened() : page).toList();
        List<Bytes> files = new ArrayList<>();
        for (int from = 0; from < ready.size(); from += format.capacity()) {
            files.add(format.write(ready.subList(from, Math.min(ready.size(), from + format.capacity()))));
        }
        return files;
    }

    private boolean wantsPhotograph(Bytes file, Service service) {
        boolean possible = service == Service.MINITEL && PictureFiles.isPicture(file) && !mosaic && !dither;
        if (photo.isGiven() && !possible) {
            throw new IllegalArgumentException(
                    "the options for a photograph need a picture and a Minitel page, without --mosaic or --dither");
        }
        return possible && (photo.isGiven() || file.startsWith(Bytes.fromHex("FFD8")));
    }
}
