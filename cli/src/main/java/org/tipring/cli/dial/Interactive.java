package org.tipring.cli.dial;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import org.tipring.cli.console.SafeFiles;
import org.tipring.core.Printable;
import org.tipring.formats.render.Painter;
import org.tipring.videotex.Controls;
import org.tipring.videotex.Service;
import org.tipring.videotex.draw.TextArt;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Outcome;

/** Draws the screen in the user's console, and sends their keys. */
final class Interactive {
    private static final int FRAME_MILLIS = 40;
    private static final int QUIT = 0x03;
    private static final int DOWNLOAD = 0x04;
    private static final int SAVE = 0x10;
    private static final Map<String, FunctionKey> KEYS = Map.ofEntries(
            Map.entry("\r", FunctionKey.ENVOI),
            Map.entry("\n", FunctionKey.ENVOI),
            Map.entry("\177", FunctionKey.CORRECTION),
            Map.entry("\b", FunctionKey.CORRECTION),
            Map.entry("\t", FunctionKey.SUITE),
            Map.entry("\033[B", FunctionKey.SUITE),
            Map.entry("\033[6~", FunctionKey.SUITE),
            Map.entry("\033[A", FunctionKey.RETOUR),
            Map.entry("\033[5~", FunctionKey.RETOUR),
            Map.entry("\033[H", FunctionKey.SOMMAIRE),
            Map.entry("\033[1~", FunctionKey.SOMMAIRE),
            Map.entry("\033[P", FunctionKey.GUIDE),
            Map.entry("\033[11~", FunctionKey.GUIDE),
            Map.entry("\022", FunctionKey.REPETITION),
            Map.entry("\025", FunctionKey.ANNULATION),
            Map.entry("\033[F", FunctionKey.CONNEXION_FIN),
            Map.entry("\033[4~", FunctionKey.CONNEXION_FIN));
    private static final List<String> MINITEL_HELP = List.of(
            "Enter   Envoi",
            "Down    Suite",
            "Up      Retour",
            "Home    Sommaire",
            "F1      Guide",
            "Bksp    Correction",
            "Ctrl-U  Annulation",
            "Ctrl-R  Répétition",
            "End     Connexion/Fin");
    private static final List<String> PRESTEL_HELP = List.of(
            "Enter   #",
            "Up      *#   back",
            "Home    *0#  index",
            "Ctrl-R  *00  repeat",
            "End     *90# leave",
            "Ctrl-D  download");

    private static final List<String> NAPLPS_HELP = List.of(
            "Enter   send",
            "Down    next",
            "Up      back",
            "Home    first page",
            "F1      help",
            "Ctrl-U  cancel",
            "Ctrl-R  redisplay",
            "End     leave");

    /** The columns that are kept for the keys, beside a picture. */
    private static final int SIDE = 25;

    private final Seat seat;
    private final String address;
    private final Painter painter = new Painter(View.DEFAULT);
    private List<String> drawn = List.of();
    private Optional<CompletableFuture<Outcome>> download = Optional.empty();
    private String notice = "";
    private int pictureRows;

    Interactive(Seat seat, String address) {
        this.seat = seat;
        this.address = address;
    }

    void run() throws IOException {
        boolean quit = false;
        try (org.jline.terminal.Terminal keyboard = TerminalBuilder.builder()
                .system(true)
                .dumb(false)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            org.jline.terminal.Attributes before = keyboard.enterRawMode();
            org.jline.terminal.Attributes raw = keyboard.getAttributes();
            raw.setLocalFlag(org.jline.terminal.Attributes.LocalFlag.ISIG, false);
            keyboard.setAttributes(raw);
            // The other screen, with no wrapping, so that a small window only hides what does not fit.
            seat.console().print("\033[?1049h\033[?7l\033[2J");
            try {
                int height = keyboard.getHeight();
                // A NAPLPS picture is 8 columns wide for every 3 rows, and needs 40 columns for its text.
                pictureRows = Math.max(20, Math.min(height - 1, (keyboard.getWidth() - SIDE) * 3 / 8));
                while (!quit && !seat.terminal().ended().isDone()) {
                    draw(height);
                    quit = !readKey(keyboard.reader());
                }
            } finally {
                seat.console().print("\033[?7h\033[?25h\033[?1049l");
                keyboard.setAttributes(before);
            }
        } catch (IllegalStateException noKeyboard) {
            throw new IOException("there is no keyboard to read; give steps with --do or --script", noKeyboard);
        }
        if (!quit && !seat.terminal().connected().join()) {
            throw seat.hungUp();
        }
        seat.console().print(ansi(seat.screen()));
        if (!quit) {
            seat.console().complain(String.valueOf(seat.hungUp().getMessage()));
        }
    }

    /** Tells whether to go on. */
    private boolean readKey(NonBlockingReader keys) throws IOException {
        int first = keys.read(FRAME_MILLIS);
        FunctionKey function =
                first < 0 ? null : KEYS.get(first == Controls.ESC ? sequence(keys) : Character.toString(first));
        try {
            if (function != null) {
                seat.terminal().press(function);
            } else if (first >= Controls.SPACE) {
                seat.terminal().type(Character.toString(first));
            } else if (first == SAVE) {
                notice = "Saved "
                        + SafeFiles.addTo(Path.of("."), "screen.png", seat.picture("screen.png"))
                                .getFileName();
            } else if (first == DOWNLOAD && download.isEmpty()) {
                download = Optional.of(seat.terminal().download(LineEnd.CR));
                notice = "Downloading...";
            } else if (download.filter(CompletableFuture::isDone).isPresent()) {
                Outcome outcome = download.get().join();
                download = Optional.empty();
                notice = "Saved " + seat.keep(outcome, Path.of(".")).getFileName();
            }
        } catch (IOException failed) {
            notice = Printable.escape(String.valueOf(failed.getMessage()));
        }
        return first != QUIT && first != NonBlockingReader.EOF;
    }

    /** Consoles send the same keys after ESC [ or ESC O. */
    private static String sequence(NonBlockingReader keys) throws IOException {
        StringBuilder sequence = new StringBuilder("\033[");
        int next = keys.read(FRAME_MILLIS);
        while (next >= 0 && sequence.length() < 16 && (sequence.length() == 2 || next < '@')) {
            next = keys.read(FRAME_MILLIS);
            sequence.append((char) next);
        }
        return sequence.toString();
    }

    private String ansi(Screen screen) {
        return seat.terminal().sketch(pictureRows * 8 / 3, pictureRows).join().orElseGet(() -> painter.ansi(screen));
    }

    private void draw(int height) throws IOException {
        Screen screen = seat.screen();
        List<String> side = new ArrayList<>(List.of(
                Printable.escape(address), seat.terminal().connected().isDone() ? "Connected" : "Calling...", ""));
        side.addAll(
                switch (seat.system()) {
                    case MINITEL -> MINITEL_HELP;
                    case PRESTEL -> PRESTEL_HELP;
                    case NAPLPS -> NAPLPS_HELP;
                });
        side.addAll(List.of("", "Ctrl-P  save a picture", "Ctrl-C  hang up", "", notice));
        // A console of 24 rows has no room for a Minitel's status row, so that goes at the side.
        boolean cells = seat.system() != Service.NAPLPS;
        int skipped = cells && height > 0 && height < screen.layout().rows() ? 1 : 0;
        side.add(
                skipped == 0
                        ? ""
                        : TextArt.plain(screen, View.DEFAULT)
                                .lines()
                                .findFirst()
                                .orElse(""));
        List<String> rows = ansi(screen).lines().skip(skipped).toList();
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            lines.add("\033[" + (row + 1) + "H" + rows.get(row) + "  "
                    + (row < side.size() && (!cells || screen.layout().columns() == 40) ? side.get(row) : "")
                    + "\033[K");
        }
        lines.add(screen.cursor()
                .map(at -> "\033[" + (at.row() + 1 - skipped) + ";" + (at.column() + 1) + "H\033[?25h")
                .orElse("\033[?25l"));
        if (!lines.equals(drawn)) {
            List<String> before = drawn;
            seat.console()
                    .print("\033[?25l"
                            + IntStream.range(0, lines.size())
                                    .filter(row -> row == rows.size()
                                            || row >= before.size()
                                            || !before.get(row).equals(lines.get(row)))
                                    .mapToObj(lines::get)
                                    .collect(Collectors.joining()));
            drawn = lines;
        }
    }
}
