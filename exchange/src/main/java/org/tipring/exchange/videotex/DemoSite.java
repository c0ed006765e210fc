package org.tipring.exchange.videotex;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.exchange.pages.PageSource;
import org.tipring.exchange.store.Store;
import org.tipring.formats.page.Markdown;
import org.tipring.transport.Caller;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.Alphabet;
import org.tipring.videotex.compose.PageBuilder;
import org.tipring.videotex.compose.Typesetter;
import org.tipring.videotex.host.Blank;
import org.tipring.videotex.host.Form;
import org.tipring.videotex.host.HostFrame;
import org.tipring.videotex.host.MinitelHost;
import org.tipring.videotex.host.PageReply;
import org.tipring.videotex.prestel.FrameEncoder;
import org.tipring.videotex.prestel.FrameId;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.telesoftware.Packer;
import org.tipring.videotex.telesoftware.TelesoftwareFile;

/** The site that an exchange serves until it is given one. It shows a menu, text, a form, a live page, and a download or a photograph. */
final class DemoSite implements PageSource {
    private static final int SHOWN_ENTRIES = 5;
    private static final List<String> MENU = List.of(
            "What this is",
            "Sign the visitors' book",
            "Read the visitors' book",
            "Test card",
            "About your call",
            "Download a program");
    private static final String ABOUT = """
            # What this is

            You have reached **Tipring**, a telephone exchange for machines that have outlived their networks.

            In 1982 this page would have come down a copper pair as two tones: *1300 Hz* for a one and *2100 Hz* for a nought,
            1200 of them a second. Your keys went back on two lower tones, sixteen times slower, since nobody types faster.

            If you came by telephone, that is just what is happening now.

            ## A site of your own

            A site is a folder. Put Markdown, text, pictures or old pages in it, and each file becomes a page. Save a file, and
            the next caller sees it.

            For pages that change, point Tipring at a web server, or write one Java method.

            See `docs/sites.md`.
            """;
    private static final String MINITEL_GUIDE = """
            # The keys

            - **Envoi** sends a choice or a form
            - **Suite** and **Retour** turn the page, or move between fields
            - **Sommaire** returns to the menu
            - **Correction** rubs out a letter
            - **Annulation** clears the field
            - **Répétition** draws the page again
            - **Connexion/Fin** hangs up

            On a poor line, *Fnct M* and then *C* turn on error correction.
            """;
    private static final String PROGRAM =
            "10 REM DOWNLOADED FROM TIPRING\r20 FOR I=1 TO 7\r30 PRINT CHR$(128+I);\"HELLO FROM THE EXCHANGE\"\r40 NEXT\r";

    private final Service system;
    private final String site;
    private final Entries entries;
    private final DemoArt art;
    private final Map<String, PageReply> fixed = new ConcurrentHashMap<>();

    DemoSite(Service system, String site, Entries entries) {
        this.system = system;
        this.site = site;
        this.entries = entries;
        art = new DemoArt(system);
    }

    @Override
    public PageReply page(PageRequest request) throws IOException {
        return switch (request.page()) {
            case "0", "1" -> once("1", this::menu);
            case "11" -> once("11", () -> text(ABOUT));
            case "12" -> once("12", this::form);
            case "13" -> book(request.form().isPresent());
            case "14" -> once("14", () -> withMenuKey(art.testCard()));
            case "15" -> call(request);
            case "16" -> once("16", system == Service.PRESTEL ? this::download : this::photograph);
            case MinitelHost.GUIDE -> once(MinitelHost.GUIDE, () -> text(MINITEL_GUIDE));
            default -> PageReply.MISSING;
        };
    }

    private PageReply once(String page, Supplier<PageReply> maker) {
        return fixed.computeIfAbsent(page, unused -> maker.get());
    }

    private PageReply menu() {
        PageBuilder page = art.masthead().at(9, 4).ink(Colour.CYAN).text("Welcome to the TIPRING exchange");
        Map<String, String> links = new HashMap<>();
        boolean minitel = system == Service.MINITEL;
        for (int digit = 1; digit <= MENU.size(); digit++) {
            String label = minitel && digit == MENU.size() ? "A photograph (Minitel Photo)" : MENU.get(digit - 1);
            art.choice(page, 10 + digit + (digit - 1) / 2, digit, label);
            links.put("" + digit, "1" + digit);
        }
        art.footer(page, minitel ? "Your choice .. then" : "Key a number, or to leave", "ENVOI", "*90#");
        if (minitel) {
            page.at(24, 23)
                    .ink(Colour.GREEN)
                    .text("The keys")
                    .at(24, 32)
                    .with(Effect.INVERSE)
                    .text(" GUIDE ");
        }
        return PageReply.of(HostFrame.of(page.toBytes()).withLinks(links).withPrompt(Blank.of("choice", 22, 24, 2)));
    }

    private PageReply text(String markdown) {
        return new PageReply.Found(new Typesetter(system)
                .set(Markdown.parse(markdown)).stream().map(this::frame).toList());
    }

    private PageReply form() {
        PageBuilder page = art.titled("The visitors' book");
        page.at(5, 2)
                .ink(Colour.CYAN)
                .text("Your name")
                .at(9, 2)
                .text("Where you are")
                .at(13, 2)
                .text("A word for the next caller");
        page.at(18, 2)
                .ink(Colour.GREEN)
                .text(
                        system == Service.MINITEL
                                ? "Suite moves to the next line."
                                : "Key *# on an empty line to go back.");
        art.footer(page, system == Service.MINITEL ? "To sign" : "End each line with", "ENVOI", "#");
        List<Blank> fields = List.of(
                Blank.of("name", 6, 2, 20).asRequired(), Blank.of("place", 10, 2, 15), Blank.of("message", 14, 2, 36));
        return PageReply.of(HostFrame.of(page.toBytes()).withForm(new Form(fields, "13")));
    }

    private PageReply book(boolean signed) throws IOException {
        PageBuilder page = art.titled(signed ? "Thank you" : "Who has called");
        List<Entries.Entry> latest = Store.await(entries.list(site, "", SHOWN_ENTRIES));
        if (latest.isEmpty()) {
            page.at(10, 6).text("Nobody has signed it yet.");
        }
        for (int index = 0; index < latest.size(); index++) {
            Map<String, String> values = latest.get(index).values();
            int row = 5 + 3 * index;
            page.at(row, 2)
                    .ink(Colour.YELLOW)
                    .text(fit(values.getOrDefault("name", ""), 20))
                    .at(row, 24)
                    .ink(Colour.CYAN)
                    .text(fit(values.getOrDefault("place", ""), 15));
            page.at(row + 1, 2).ink(Colour.WHITE).text(fit(values.getOrDefault("message", ""), 37));
        }
        return withMenuKey(page);
    }

    private PageReply call(PageRequest request) {
        PageBuilder page = art.titled("About your call");
        Caller caller = request.caller();
        List<List<String>> facts = List.of(
                List.of("Your number", caller.withheld() ? "withheld" : caller.number()),
                List.of("Your name", caller.name()),
                List.of(
                        "The time here",
                        ZonedDateTime.now(ZoneId.systemDefault())
                                .format(DateTimeFormatter.ofPattern("HH:mm:ss, d MMMM yyyy", Locale.ENGLISH))),
                List.of("In the call log as", request.call()));
        int row = 5;
        for (List<String> fact : facts) {
            page.at(row, 4)
                    .ink(Colour.CYAN)
                    .text(fact.get(0))
                    .at(row + 1, 4)
                    .ink(Colour.WHITE)
                    .text(fact.get(1).isEmpty() ? "not given" : fit(fact.get(1), 35));
            row += 4;
        }
        return withMenuKey(page);
    }

    private PageReply photograph() {
        PageBuilder page = art.titled("A photograph").at(20, 6).ink(Colour.CYAN).text("A JPEG, sent by ETS 300 177");
        return PageReply.of(HostFrame.of(
                art.footer(page, "Main menu", "SOMMAIRE", "0").toBytes().concat(DemoPhoto.entities())));
    }

    private PageReply download() {
        PageBuilder page = art.titled("Telesoftware")
                .at(6, 2)
                .text("The next frames hold HELLO.BAS, four")
                .at(7, 2)
                .text("lines of BASIC for a BBC Micro.")
                .at(10, 2)
                .ink(Colour.CYAN)
                .text("Start your terminal's downloader now.");
        List<HostFrame> frames = new ArrayList<>(List.of(frame(art.footer(page, "Main menu", "SOMMAIRE", "0"))));
        try {
            Packer.DEFAULT
                    .pack(new TelesoftwareFile("HELLO.BAS", Bytes.ofLatin1(PROGRAM)), new FrameId(16, 'b'))
                    .values()
                    .forEach(packed -> frames.add(HostFrame.of(FrameEncoder.encode(packed))));
        } catch (MalformedException impossibleForSoShortAFile) {
            throw new IllegalStateException(impossibleForSoShortAFile);
        }
        return new PageReply.Found(frames);
    }

    private PageReply withMenuKey(PageBuilder page) {
        return PageReply.of(frame(art.footer(page, "Main menu", "SOMMAIRE", "0")));
    }

    private HostFrame frame(PageBuilder page) {
        return HostFrame.of(page.toBytes())
                .withLinks(system == Service.PRESTEL ? Map.of("0", "1", "#", "1") : Map.of());
    }

    private String fit(String text, int width) {
        String fitted = Alphabet.fit(text, system);
        return fitted.substring(0, Math.min(width, fitted.length()));
    }
}
