package org.tipring.videotex.host;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.minitel.Repertoire;
import org.tipring.videotex.minitel.terminal.EditingKey;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.Key;
import org.tipring.videotex.minitel.terminal.Uplink;
import org.tipring.videotex.minitel.terminal.UplinkReader;
import org.tipring.videotex.screen.Position;

/**
 * Serves a Minitel, with the meanings that France Télécom recommended for its keys.
 *
 * <p>Whatever is typed before Envoi is a choice of the frame, or else the name of a page. A star before a key makes it
 * reach further: to the first page, to every field, or to fresh data.
 */
public final class MinitelHost extends Host {
    /** The page that Guide shows. */
    public static final String GUIDE = "guide";

    private static final int ASK_TO_START_CORRECTION = 0x4A;
    private static final int ASK_TO_STOP_CORRECTION = 0x4B;
    /** Any page leaves room here. The terminal keeps the last four columns of the row. */
    private static final Blank STATUS_ROW = Blank.of("choice", 0, 0, 30);

    private final UplinkReader uplink = new UplinkReader();
    private final Downlink downlink = new Downlink(step, this::end);
    private final Correction correction;
    private final Passage passage;
    private Typing typing = new Typing(List.of(STATUS_ROW));
    private boolean statusUsed = true;
    private boolean complaining;

    public MinitelHost(String startPage, Correction correction) {
        this(startPage, correction, Passage.FAST);
    }

    public MinitelHost(String startPage, Correction correction, Passage passage) {
        super(startPage);
        this.passage = passage;
        this.correction = correction;
        if (correction == Correction.ALWAYS) {
            downlink.startCorrecting();
        }
    }

    @Override
    Bytes hear(Bytes received, Duration now) {
        return downlink.hear(received, now);
    }

    @Override
    void flush(Duration now) {
        downlink.flush(now);
    }

    @Override
    void key(int code, Visit visit) {
        for (Uplink sent : uplink.read(Bytes.of(code))) {
            if (sent instanceof Uplink.Pressed pressed) {
                press(pressed.key(), visit);
            } else if (sent.equals(new Uplink.Signal(ASK_TO_START_CORRECTION)) && correction != Correction.NEVER) {
                downlink.startCorrecting();
                repeat(visit);
            } else if (sent.equals(new Uplink.Signal(ASK_TO_STOP_CORRECTION))) {
                downlink.stopCorrecting();
            }
        }
    }

    @Override
    void draw(Visit visit) {
        HostFrame frame = visit.frame();
        typing = new Typing(frame.form().map(Form::fields).orElseGet(() -> List.of(prompt(visit))));
        repeat(visit);
    }

    @Override
    void apologise(PageReply reply) {
        complain(reply instanceof PageReply.Missing ? "Choix inconnu" : "Service indisponible");
    }

    private void repeat(Visit visit) {
        downlink.cut();
        downlink.send(Bytes.of(Controls.COFF));
        if (statusUsed) {
            status("");
        }
        downlink.send((downlink.isCorrecting() ? Passage.SEVEN_BITS : passage)
                .fit(visit.frame().content()));
        if (!isOnStatusRow()) {
            eachField(this::showField);
            placeCursor();
        }
    }

    private void press(Key pressed, Visit visit) {
        if (complaining) {
            status("");
        }
        if (visit.frame().form().isEmpty() && typing.value().isEmpty()) {
            // A page's own prompt may be too short for the name of another page.
            typing = new Typing(List.of(pressed.equals(new Key.Typed('*')) ? STATUS_ROW : prompt(visit)));
        }
        Key key = asFunction(pressed, visit);
        if (key instanceof Key.Typed typed) {
            type(typed.character());
        } else if (key instanceof FunctionKey function) {
            boolean editing = function == FunctionKey.ENVOI || function == FunctionKey.CORRECTION;
            boolean starred = !editing && typing.value().endsWith("*");
            if (starred) {
                erase(1);
            }
            obey(function, starred, visit);
        }
    }

    /** Computer keyboards have no function keys, and Prestel's users expect *page#. */
    private Key asFunction(Key key, Visit visit) {
        boolean endsPageNumber = key.equals(new Key.Typed('#'))
                && visit.frame().form().isEmpty()
                && typing.value().startsWith("*");
        if (key == EditingKey.ENTER || endsPageNumber) {
            return FunctionKey.ENVOI;
        }
        if (key == EditingKey.LEFT || key == EditingKey.DELETE) {
            return FunctionKey.CORRECTION;
        }
        return key == EditingKey.UP ? FunctionKey.RETOUR : key == EditingKey.DOWN ? FunctionKey.SUITE : key;
    }

    private void obey(FunctionKey key, boolean starred, Visit visit) {
        boolean inForm = visit.frame().form().isPresent() && !starred;
        switch (key) {
            case ENVOI -> visit.frame().form().ifPresentOrElse(form -> submit(form, visit), () -> choose(visit));
            case CORRECTION -> erase(1);
            case ANNULATION -> cancel(starred);
            case SUITE -> forward(inForm, visit);
            case RETOUR -> back(inForm && typing.index() > 0, starred, visit);
            case REPETITION -> {
                if (starred) {
                    goTo(visit.page());
                } else {
                    repeat(visit);
                }
            }
            case SOMMAIRE -> {
                if (starred || !goBack(earlier -> !earlier.frame().links().isEmpty())) {
                    goHome();
                }
            }
            case GUIDE -> goTo(GUIDE);
            case CONNEXION_FIN -> end("the caller pressed Connexion/Fin");
        }
    }

    private void choose(Visit visit) {
        String choice = typing.value().strip().toLowerCase(Locale.ROOT);
        erase(typing.field().length());
        if (choice.startsWith("*")) {
            goTo(choice.substring(1));
        } else if (!choice.isEmpty()) {
            goTo(visit.frame().links().getOrDefault(choice, choice));
        }
    }

    private void submit(Form form, Visit visit) {
        if (typing.selectLacking()) {
            complain("Ce champ est obligatoire");
            placeCursor();
        } else {
            want(form.then(), Optional.of(typing.submission(visit.page())));
        }
    }

    private void forward(boolean toField, Visit visit) {
        if (toField) {
            typing.select(typing.index() + 1);
            placeCursor();
        } else {
            visit.moved(1).ifPresentOrElse(next -> visit(next, false), () -> complain("Dernière page"));
        }
    }

    private void back(boolean toField, boolean toPage, Visit visit) {
        Optional<Visit> before = toPage ? Optional.empty() : visit.moved(-1);
        if (toField) {
            typing.select(typing.index() - 1);
            placeCursor();
        } else if (before.isPresent()) {
            visit(before.get(), false);
        } else if (!goBack(earlier -> true)) {
            complain("Première page");
        }
    }

    private void cancel(boolean everyField) {
        if (everyField) {
            eachField(() -> erase(typing.field().length()));
            typing.select(0);
        }
        erase(typing.field().length());
    }

    private void type(char letter) {
        Position place = typing.cursor();
        Optional<Bytes> echo =
                Repertoire.encode(letter).flatMap(codes -> typing.add(letter)).flatMap(Repertoire::encode);
        if (echo.isEmpty()) {
            downlink.send(Bytes.of(Controls.BEL));
        } else if (isOnStatusRow()) {
            statusUsed = true;
            downlink.send(address(place).concat(echo.get()).concat(Bytes.of(Controls.LF)));
        } else {
            downlink.send(echo.get());
            if (typing.isFull()) {
                placeCursor();
            }
        }
    }

    private void erase(int count) {
        typing.erase(count);
        if (isOnStatusRow()) {
            status(typing.value());
        } else {
            showField();
            placeCursor();
        }
    }

    private void eachField(Runnable action) {
        for (int done = 0; done < typing.count(); done++) {
            action.run();
            typing.select(typing.index() + 1);
        }
    }

    private void showField() {
        downlink.send(address(typing.field().position()).concat(encode(typing.shown())));
    }

    private void placeCursor() {
        downlink.send(address(typing.cursor()).concat(Bytes.of(Controls.CON)));
    }

    private void complain(String message) {
        status(message);
        complaining = true;
    }

    /** LF leaves the status row for wherever the cursor was. */
    private void status(String text) {
        downlink.send(address(STATUS_ROW.position()).concat(encode(text)).concat(Bytes.of(Controls.CAN, Controls.LF)));
        statusUsed = !text.isEmpty();
        complaining = false;
    }

    private boolean isOnStatusRow() {
        return typing.field().equals(STATUS_ROW);
    }

    private static Blank prompt(Visit visit) {
        return visit.frame().prompt().orElse(STATUS_ROW);
    }

    private static Bytes address(Position place) {
        return Bytes.of(Controls.US, 0x40 + place.row(), 0x41 + place.column());
    }

    private static Bytes encode(String text) {
        ByteWriter codes = new ByteWriter();
        text.chars().forEach(letter -> Repertoire.encode((char) letter).ifPresent(codes::bytes));
        return codes.toBytes();
    }
}
