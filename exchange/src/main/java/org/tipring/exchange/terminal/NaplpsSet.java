package org.tipring.exchange.terminal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.Workers;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.draw.Blink;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.Key;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Raster;
import org.tipring.videotex.naplps.draw.Sketch;
import org.tipring.videotex.naplps.terminal.NaplpsTerminal;
import org.tipring.videotex.naplps.terminal.ServiceKey;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Style;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Outcome;

/** A NAPLPS terminal with a VGA's screen. A Minitel's keys stand for an Alextel's. */
final class NaplpsSet extends Terminal {
    private static final Map<Key, ServiceKey> KEYS = Map.of(
            FunctionKey.ENVOI, ServiceKey.SEND,
            FunctionKey.SUITE, ServiceKey.NEXT,
            FunctionKey.RETOUR, ServiceKey.BACK,
            FunctionKey.REPETITION, ServiceKey.REDISPLAY,
            FunctionKey.SOMMAIRE, ServiceKey.TOP,
            FunctionKey.ANNULATION, ServiceKey.CANCEL,
            FunctionKey.GUIDE, ServiceKey.HELP,
            FunctionKey.CONNEXION_FIN, ServiceKey.EXIT);

    private final Raster raster = new Raster(Raster.VGA_WIDTH, Raster.VGA_HEIGHT);
    private final Sketch sketch = new Sketch();
    private final NaplpsTerminal terminal =
            new NaplpsTerminal(Profile.STANDARD, raster.andThen(sketch).andThen(drawing -> touch()));
    private final Driver<Bytes, NaplpsTerminal.Event> driver;

    NaplpsSet(DataCall call, boolean parity) {
        super(call, parity);
        driver = new Driver<>(call, terminal, codes -> sendWords(EvenParity.add(codes)), event -> {
            if (event == NaplpsTerminal.Event.ALLOWANCE_RENEWED) {
                raster.renewAllowance();
                sketch.renewAllowance();
            }
        });
    }

    @Override
    public CompletableFuture<Outcome> download(LineEnd lineEnd) {
        return CompletableFuture.completedFuture(new Outcome.Failed("", "telesoftware is for Prestel terminals"));
    }

    @Override
    public CompletableFuture<Optional<String>> sketch(int columns, int rows) {
        return Workers.submit(call.loop(), () -> Optional.of(String.join("\n", sketch.rows(columns, rows)) + "\n"));
    }

    @Override
    void onConnected() {
        driver.apply(terminal::start);
    }

    /** A line with no parity carries all eight bits. */
    @Override
    Bytes withoutParity(Bytes data) {
        return parity ? EvenParity.strip(data) : data;
    }

    @Override
    void onWords(Bytes words) {
        onOctets(EvenParity.strip(words));
    }

    @Override
    void onOctets(Bytes octets) {
        driver.apply(now -> terminal.receive(octets, now));
    }

    @Override
    void onLetter(char letter) {
        driver.apply(now -> terminal.type(String.valueOf(letter), now));
    }

    @Override
    void onKey(Key key) {
        ServiceKey own = KEYS.get(key);
        if (own != null) {
            driver.apply(now -> terminal.press(own, now));
        } else if (key == FunctionKey.CORRECTION) {
            onLetter('\b');
        }
    }

    /** There are no cells, so this is the text alone, a line to a row. */
    @Override
    Screen show() {
        List<String> lines = sketch.transcript().lines();
        return Screen.of(
                Layout.MINITEL_80,
                (row, column) -> row < lines.size() && column < lines.get(row).length()
                        ? new Cell(' ', new Glyph.Letter(lines.get(row).charAt(column)), Style.PLAIN, Part.WHOLE)
                        : Cell.BLANK);
    }

    @Override
    Picture paint(Optional<Blink> phase) {
        int[] colours = phase.isPresent()
                ? raster.colours().at(call.now())
                : raster.colours().steady();
        Raster cursor = new Raster(raster.width(), raster.height());
        for (Box box :
                phase.map(blink -> terminal.cursorShape(blink == Blink.ON)).orElse(List.of())) {
            cursor.accept(new Drawing.Block(box, 1));
        }
        return Picture.of(
                raster.width(),
                raster.height(),
                (x, y) -> colours[raster.address(x, y)] ^ (cursor.address(x, y) * 0xFFFFFF));
    }
}
