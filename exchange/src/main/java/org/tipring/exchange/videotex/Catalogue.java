package org.tipring.exchange.videotex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.config.NearMiss;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.formats.Input;
import org.tipring.formats.page.Page;
import org.tipring.formats.page.PageFormat;
import org.tipring.formats.page.PageMaker;
import org.tipring.videotex.Controls;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.MosaicArt;
import org.tipring.videotex.draw.Palette;
import org.tipring.videotex.host.HostFrame;
import org.tipring.videotex.prestel.FrameEncoder;
import org.tipring.videotex.prestel.FrameId;
import org.tipring.videotex.telesoftware.Packer;
import org.tipring.videotex.telesoftware.TelesoftwareFile;

/**
 * What a site's folder held at one moment. A page is found only by looking its name up here, so no name that a caller
 * types ever becomes a path.
 */
final class Catalogue {
    static final String SETTINGS = "site.toml";

    private static final int MAX_FILE = 16 << 20;
    private static final Pattern CONTENT = Pattern.compile("md|markdown|txt|png|jpe?g|gif");
    /** 101b, or news-2, is the second frame of its page. */
    private static final Pattern FRAME = Pattern.compile("(\\d{1,9})([a-z])|(.+)-(\\d{1,4})");

    private final Service system;
    private final Map<String, SortedMap<Integer, Path>> files = new TreeMap<>();
    private final Map<String, Path> downloads = new HashMap<>();
    private final Map<String, PageRules> rules = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Path root;
    private final MosaicArt art;
    private final boolean oldAccents;
    private final Site.Front front;

    Catalogue(Path folder, List<Path> listing, Service system) throws IOException {
        this.system = system;
        root = folder.toRealPath();
        for (Path file : listing) {
            add(file);
        }
        Path settingsFile = folder.resolve(SETTINGS);
        Table settings = Files.exists(settingsFile) ? Table.read(settingsFile) : Table.parse(SETTINGS, folder, "");
        for (Map.Entry<String, Table> page : settings.named("pages").entrySet()) {
            String name = page.getKey().toLowerCase(Locale.ROOT);
            rules.put(name, PageRules.read(page.getValue(), system));
            Setting download = page.getValue().get("download");
            if (download.isPresent()) {
                downloads.put(name, download(download));
            }
        }
        art = new MosaicArt(
                settings.get("grey").flag(false) ? Palette.GREY : Palette.COLOUR,
                settings.get("dither").flag(false));
        oldAccents = settings.get("old_accents").flag(false);
        String first = Stream.of("index", "0", "1")
                .filter(files::containsKey)
                .findFirst()
                .or(() -> files.keySet().stream().findFirst())
                .orElse("index");
        front = new Site.Front(
                settings.get("title").text("Tipring"),
                settings.get("start").text(first).toLowerCase(Locale.ROOT));
        settings.requireAllRead();
    }

    Site.Front front() {
        return front;
    }

    boolean has(String page) {
        return files.containsKey(page) || downloads.containsKey(page);
    }

    List<Path> downloads() {
        return List.copyOf(downloads.values());
    }

    /** Reads and lays out a page that it {@linkplain #has has}. */
    List<HostFrame> frames(String page) throws IOException {
        List<HostFrame> frames = new ArrayList<>();
        for (Path file : files.getOrDefault(page, Collections.emptySortedMap()).values()) {
            String name = String.valueOf(file.getFileName());
            // Both systems use .vdt, so the site's own is the one meant.
            Optional<Service> known = Optional.of(system)
                    .filter(unused ->
                            system != Service.NAPLPS && Input.extensionOf(name).equals("vdt"));
            parse(
                    file,
                    bytes -> new PageMaker(system, art, false)
                            .make(name, bytes, known, problem -> {})
                            .forEach(made -> frames.add(frame(page, made))));
        }
        Path download = downloads.get(page);
        if (download != null) {
            char letter = (char) ('a' + frames.size() % 26);
            parse(
                    download,
                    bytes -> Packer.DEFAULT
                            .pack(
                                    new TelesoftwareFile(String.valueOf(download.getFileName()), bytes),
                                    new FrameId(page.matches("[1-9]\\d{0,5}") ? Integer.parseInt(page) : 1, letter))
                            .values()
                            .forEach(packed -> frames.add(HostFrame.of(FrameEncoder.encode(packed)))));
        }
        return rules.getOrDefault(page, PageRules.NONE).applyTo(frames);
    }

    /** Lays out every page, and returns what is wrong. Links are followed only if nothing else could supply a page. */
    List<String> inspect(boolean complete) {
        List<String> problems = new ArrayList<>(warnings);
        for (String page : Stream.concat(files.keySet().stream(), downloads.keySet().stream())
                .distinct()
                .toList()) {
            try {
                frames(page);
            } catch (IOException unreadable) {
                problems.add(String.valueOf(unreadable.getMessage()));
            }
        }
        Stream<String> named = Stream.of(
                        Stream.of(front.startPage()),
                        rules.keySet().stream(),
                        rules.values().stream().flatMap(PageRules::targets))
                .flatMap(pages -> pages);
        named.distinct()
                .filter(page -> complete && !has(page))
                .forEach(page -> problems.add(root + ": there is no page '" + page + "'"
                        + NearMiss.of(page, files.keySet())
                                .map(near -> "; did you mean '" + near + "'?")
                                .orElse("")));
        return problems;
    }

    private interface Parser {
        void parse(Bytes file) throws IOException, MalformedException;
    }

    private void parse(Path file, Parser parser) throws IOException {
        // It may have been swapped for a link since the folder was listed.
        if (!isInside(file)) {
            throw new IOException(file + ": it is not a file within the site's folder");
        }
        try (Input input = Input.open(file)) {
            parser.parse(input.readAll(MAX_FILE));
        } catch (IOException | MalformedException | IllegalArgumentException unreadable) {
            throw new IOException(file + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** By custom a digit leads to the page whose number has that digit added. */
    private HostFrame frame(String page, Page made) {
        Map<String, String> links = new HashMap<>();
        List<Integer> routes = made instanceof Page.Prestel prestel ? prestel.routes() : List.of();
        for (int digit = 0; digit <= 9; digit++) {
            String target = digit < routes.size()
                    ? routes.get(digit).toString()
                    : has(page + digit) || !page.equals(front.startPage()) ? page + digit : "" + digit;
            if (has(target)) {
                links.put("" + digit, target);
            }
        }
        if (routes.size() > 10 && has(routes.get(10).toString())) {
            links.put("#", routes.get(10).toString());
        }
        Bytes content = made.on(system).bytes();
        return HostFrame.of(
                        oldAccents
                                ? Bytes.ofLatin1(content.toLatin1().replace((char) Controls.SYN, (char) Controls.SS2))
                                : content)
                .withLinks(links);
    }

    private void add(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.startsWith(".")
                || Files.isDirectory(file)
                || !(CONTENT.matcher(Input.extensionOf(name)).matches()
                        || PageFormat.forName(name).isPresent()
                        || (system == Service.NAPLPS && name.endsWith(".svg")))) {
            return;
        }
        if (!isInside(file)) {
            warnings.add(file + ": it leads out of the site's folder, and is left out");
            return;
        }
        String stem = name.substring(0, name.lastIndexOf('.'));
        Matcher frame = FRAME.matcher(stem);
        String page = !frame.matches() ? stem : Objects.requireNonNullElse(frame.group(1), frame.group(3));
        int number = !frame.matches()
                ? 1
                : frame.group(2) != null ? frame.group(2).charAt(0) - 'a' + 1 : Integer.parseInt(frame.group(4));
        Path rival = files.computeIfAbsent(page, unused -> new TreeMap<>()).putIfAbsent(number, file);
        if (rival != null) {
            warnings.add(file + ": " + rival.getFileName() + " is the same frame, so this is left out");
        }
    }

    private Path download(Setting setting) throws IOException {
        if (system != Service.PRESTEL) {
            throw setting.mistake("telesoftware is for Prestel sites");
        }
        if (!isInside(setting.path())) {
            throw setting.mistake("it must be a file within the site's folder");
        }
        return setting.path();
    }

    private boolean isInside(Path file) throws IOException {
        return Files.isRegularFile(file) && file.toRealPath().startsWith(root);
    }
}
