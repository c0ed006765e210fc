package org.tipring.exchange.videotex;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.exchange.pages.PageSource;
import org.tipring.exchange.store.Store;
import org.tipring.videotex.host.Blank;
import org.tipring.videotex.host.Form;
import org.tipring.videotex.host.HostFrame;
import org.tipring.videotex.host.NaplpsHost;
import org.tipring.videotex.host.PageReply;
import org.tipring.videotex.naplps.CellPages;
import org.tipring.videotex.naplps.FillTexture;
import org.tipring.videotex.naplps.LineTexture;
import org.tipring.videotex.naplps.NaplpsBuilder;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.draw.Point;

/** The NAPLPS demonstration: a telephone line at dusk, what the code can draw, and a visitors' book. */
final class NaplpsDemo implements PageSource {
    private static final int BLACK = 0;
    private static final int NIGHT = 1;
    private static final int SUN = 6;
    private static final int WHITE = 7;
    private static final int FAR_HILL = 8;
    private static final int NEAR_HILL = 9;
    private static final int TEAL = 10;
    private static final int MIST = 11;

    /** Four entries that blink in turn, so that what is drawn in them seems to move. */
    private static final int FIRST_PULSE = 12;

    private static final int PULSES = 4;

    /** The sky is entries 1 to 5, from the top. */
    private static final int[] COLOURS = {
        0x000000, 0x141038, 0x38205C, 0x7C3068, 0xCC4C5C, 0xF48C4C, 0xFFD870, 0xFFFFFF,
        0x482454, 0x0C0C24, 0x48D0C8, 0xB0A8D8, 0x6C5C8C, 0x6C5C8C, 0x6C5C8C, 0x6C5C8C
    };

    private static final List<String> MENU =
            List.of("About NAPLPS", "What it draws", "Sign the book", "Who has called");

    private static final List<Blank> FIELDS = List.of(
            Blank.of("name", 8, 2, 20).asRequired(), Blank.of("place", 12, 2, 20), Blank.of("message", 16, 2, 36));

    private static final List<String> LABELS = List.of("Your name", "Where you are", "A word for the next caller");
    private static final int SHOWN_ENTRIES = 5;

    private static final String ABOUT = """
            A NAPLPS page is not a grid of cells but a small program. It draws lines, arcs and polygons on a screen \
            of no fixed size, so this one is as sharp on a wall as on a set of 1983.

            It grew from Canada's Telidon, and carried Viewtron, Alex and Prodigy. The first page here takes about \
            ten seconds at 1200 bit/s.""";

    private static final String HELP = """
            Type a number, and then Send.

            With no keys for them, type these:
            *  the first page
            -  back
            +  next
            /  this page again
            bye  hang up""";

    private final String site;
    private final Entries entries;

    NaplpsDemo(String site, Entries entries) {
        this.site = site;
        this.entries = entries;
    }

    @Override
    public PageReply page(PageRequest request) throws IOException {
        return switch (request.page()) {
            case "0", "1" ->
                PageReply.of(HostFrame.of(menu())
                        .withLinks(Map.of("1", "11", "2", "12", "3", "13", "4", "14"))
                        .withPrompt(Blank.of("choice", 23, 36, 3)));
            case "11" -> leaf(prose(MENU.get(0), ABOUT));
            case "12" -> leaf(sampler());
            case "13" -> PageReply.of(HostFrame.of(form()).withForm(new Form(FIELDS, "14")));
            case "14" -> leaf(book(request.form().isPresent()));
            case NaplpsHost.HELP -> leaf(prose("Help", HELP));
            default -> PageReply.MISSING;
        };
    }

    private static Bytes menu() {
        NaplpsBuilder page = begin();
        // Each band of the sky is hatched into the one above.
        for (int band = 1; band <= 4; band++) {
            int top = 172 - 19 * band;
            page.ink(NIGHT + band)
                    .pel(1, 1)
                    .texture(LineTexture.SOLID, FillTexture.HORIZONTAL)
                    .rectangle(0, top, 255, 6);
            page.texture(LineTexture.SOLID, FillTexture.SOLID).rectangle(0, top, 255, -26);
        }
        page.pel(0, 0).ink(SUN).disc(176, 88, 24);
        page.ink(FAR_HILL)
                .pel(1, 0)
                .polygon(0, 60, 0, 92, 22, 101, 48, 90, 76, 97, 112, 82, 150, 78, 188, 84, 222, 79, 255, 94, 255, 60);
        page.ink(NEAR_HILL)
                .rectangle(0, 0, 255, 62)
                .segment(0, 62, 60, 74, 150, 62)
                .segment(110, 62, 200, 70, 255, 62);
        telephoneLine(page);
        page.ink(WHITE)
                .dot(14, 190)
                .dot(70, 194)
                .dot(204, 186)
                .dot(238, 193)
                .dot(226, 168)
                .dot(30, 164);
        page.font(24, 36);
        double left = (Point.UNITS - page.widthOf("TIPRING")) / 2;
        page.ink(NIGHT + 3).text(left + 1, 159, "TIPRING").ink(SUN).text(left, 160, "TIPRING");
        page.font(6, 10).ink(WHITE);
        centre(page, 152, "Welcome to the NAPLPS exchange");
        page.font(7, 11);
        for (int index = 0; index < MENU.size(); index++) {
            int row = index % 2;
            int column = index / 2;
            int x = 20 + 118 * column;
            int y = 42 - 17 * row;
            page.ink(TEAL)
                    .disc(x + 3, y + 5.5, 6)
                    .ink(NEAR_HILL)
                    .text(x + (7 - page.widthOf("" + (index + 1))) / 2, y, "" + (index + 1));
            page.ink(WHITE).text(x + 15, y, MENU.get(index));
        }
        page.font(6, 9).ink(MIST).text(14, 7, "Type a number and Send, or ? for help");
        return page.ink(TEAL).frame(222, 7, 22, 10).toBytes();
    }

    /** Poles that recede to the right, and a wire along which the pulses run. */
    private static void telephoneLine(NaplpsBuilder page) {
        double[][] poles = {{0, 140, 0}, {34, 144, 12}, {116, 122, 8}, {206, 106, 5}, {255, 100, 0}};
        int pulse = 0;
        for (int index = 0; index + 1 < poles.length; index++) {
            double x = poles[index][0];
            double top = poles[index][1];
            double arm = poles[index][2];
            double span = poles[index + 1][0] - x;
            double drop = poles[index + 1][1] - top;
            double sag = span / 12;
            if (arm > 0) {
                page.ink(NEAR_HILL).pel(Math.ceil(arm / 5), 1).line(x - 1, 62, x - 1, top);
                page.line(x - arm, top - 5, x + arm - 2, top - 5).line(x - arm + 2, top - 11, x + arm - 4, top - 11);
            }
            page.ink(NEAR_HILL).pel(0, 0).arc(x, top, x + span / 2, top + drop / 2 - sag, x + span, top + drop);
            page.arc(x, top - 5, x + span / 2, top + drop / 2 - sag - 6, x + span, top + drop - 5)
                    .pel(1, 1);
            for (double along = 6; along < span - 3; along += 11) {
                double share = along / span;
                page.ink(FIRST_PULSE + pulse++ % PULSES)
                        .dot(x + along, top + drop * share - 4 * sag * share * (1 - share) - 0.5);
            }
        }
        for (int entry = 0; entry < PULSES; entry++) {
            page.ink(FIRST_PULSE + entry)
                    .blink(SUN, Duration.ofMillis(500), Duration.ofMillis(1500), Duration.ofMillis(500));
        }
        page.pel(0, 0);
    }

    private static NaplpsBuilder sampler() {
        NaplpsBuilder page = titled(MENU.get(1)).font(6, 9).ink(MIST);
        page.text(16, 146, "Figures")
                .text(136, 146, "Textures")
                .text(16, 80, "Text of any size")
                .text(136, 80, "A bitmap");
        page.ink(NIGHT + 3)
                .disc(36, 120, 20)
                .ink(SUN)
                .polygon(48, 100, 70, 140, 92, 100)
                .ink(TEAL)
                .pel(1, 1)
                .frame(78, 108, 36, 26);
        for (int index = 0; index < 4; index++) {
            page.texture(
                            List.of(LineTexture.values()).get(index),
                            List.of(FillTexture.values()).get(index))
                    .ink(NIGHT + 4)
                    .rectangle(136 + 27 * index, 120, 21, 20);
            page.ink(TEAL).line(136, 113 - 5 * index, 238, 113 - 5 * index);
        }
        page.texture(LineTexture.SOLID, FillTexture.SOLID).pel(0, 0);
        page.ink(SUN).font(20, 32).text(16, 44, "Aa").ink(WHITE).font(10, 16).text(56, 47, "Télidon");
        page.ink(TEAL).font(6, 10).text(16, 30, "façade · Ångström ¾ ♪");
        return page.pel(4, 4)
                .bitmap(
                        136,
                        76,
                        26,
                        12,
                        (x, y) -> SUN - (int) Math.min(SUN - NIGHT - 1, Math.hypot(x - 12.5, y - 8) / 2.8));
    }

    private static Bytes form() {
        NaplpsBuilder page = titled(MENU.get(2)).font(7, 11);
        for (int index = 0; index < FIELDS.size(); index++) {
            Point corner = CellPages.corner(FIELDS.get(index).position());
            page.ink(WHITE).text(corner.x(), corner.y() + 11, LABELS.get(index));
            page.ink(BLACK)
                    .rectangle(
                            corner.x() - 2, corner.y() - 2, FIELDS.get(index).length() * CellPages.CELL_WIDTH + 4, 12);
            page.ink(TEAL)
                    .frame(corner.x() - 2, corner.y() - 2, FIELDS.get(index).length() * CellPages.CELL_WIDTH + 4, 12);
        }
        return page.font(6, 9)
                .ink(MIST)
                .text(16, 12, "Next moves down a line, and Send signs")
                .toBytes();
    }

    private NaplpsBuilder book(boolean signed) throws IOException {
        NaplpsBuilder page = titled(signed ? "Thank you" : MENU.get(3)).font(6, 10);
        List<Entries.Entry> latest = Store.await(entries.list(site, "", SHOWN_ENTRIES));
        if (latest.isEmpty()) {
            centre(page.ink(WHITE), 100, "Nobody has signed it yet.");
        }
        int y = 144;
        for (Entries.Entry entry : latest) {
            page.ink(SUN).text(16, y, value(entry, "name")).ink(TEAL).text(" " + value(entry, "place"));
            page.ink(WHITE).text(22, y - 11, value(entry, "message"));
            y -= 26;
        }
        return page;
    }

    private static String value(Entries.Entry entry, String field) {
        return entry.values().getOrDefault(field, "");
    }

    private static NaplpsBuilder prose(String title, String text) {
        NaplpsBuilder page = titled(title).ink(WHITE).font(7, 12).field(16, 24, 226, 134);
        return page.control(Control.WORD_WRAP_ON).text(16, 142, text).control(Control.WORD_WRAP_OFF);
    }

    private static PageReply leaf(NaplpsBuilder page) {
        Bytes content = page.font(6, 9)
                .ink(MIST)
                .text(16, 12, "Send returns to the first page")
                .toBytes();
        return PageReply.of(HostFrame.of(content).withLinks(Map.of("#", "1")));
    }

    private static NaplpsBuilder titled(String title) {
        NaplpsBuilder page = begin().pel(1, 1)
                .ink(NIGHT + 1)
                .rectangle(0, 168, 255, 31)
                .ink(SUN)
                .segment(212, 168, 228, 184, 244, 168);
        page.ink(NIGHT + 3).rectangle(0, 166, 255, 2).pel(0, 0);
        return page.ink(WHITE).font(12, 20).text(16, 173, title);
    }

    private static NaplpsBuilder begin() {
        NaplpsBuilder page = new NaplpsBuilder().reset();
        for (int address = NIGHT; address < COLOURS.length; address++) {
            page.define(address, COLOURS[address]);
        }
        return page.ink(NIGHT).wash();
    }

    private static void centre(NaplpsBuilder page, double y, String text) {
        page.text((Point.UNITS - page.widthOf(text)) / 2, y, text);
    }
}
