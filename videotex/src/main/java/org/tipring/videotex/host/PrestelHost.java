package org.tipring.videotex.host;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.Alphabet;
import org.tipring.videotex.prestel.Attributes;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.Keying;
import org.tipring.videotex.prestel.KeyingReader;
import org.tipring.videotex.prestel.Letters;
import org.tipring.videotex.prestel.ViewdataDisplay;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Position;

/** Serves a viewdata terminal. It heads each frame that leaves row 0 empty, and echoes and answers on row 23. */
public final class PrestelHost extends Host {
    private static final int MESSAGE_ROW = Frame.ROWS - 1;
    private static final int FRAMES_A_PAGE = 26;
    private static final int LONGEST_TITLE = 22;
    private static final int HASH = 0x5F;

    private final KeyingReader keypad = new KeyingReader();
    private final String title;
    private @Nullable Typing typing;
    private boolean confirming;
    private int messageLength;

    public PrestelHost(String startPage, String title) {
        super(startPage);
        String fitted = Alphabet.fit(title, Service.PRESTEL);
        this.title = fitted.substring(0, Math.min(fitted.length(), LONGEST_TITLE));
    }

    @Override
    void key(int code, Visit visit) {
        Typing form = typing;
        boolean command = !keypad.pending().isEmpty()
                || (code == '*' && (form == null || confirming || form.value().isEmpty()));
        if (form == null || command) {
            String before = keypad.pending();
            Optional<Keying> keying = keypad.accept(code);
            if (!keypad.pending().equals(before)) {
                message(Colour.WHITE, keypad.pending());
            }
            keying.ifPresent(whole -> obey(whole, visit));
        } else if (confirming) {
            confirm(code, form, visit);
        } else {
            fill(code, form, visit);
        }
    }

    @Override
    void draw(Visit visit) {
        Bytes content = visit.frame().content();
        step.send(new HostOutput.Cut());
        send(Bytes.of(Controls.COFF).concat(content));
        if (ViewdataDisplay.show(content).row(0).equals(Frame.BLANK.row(0))) {
            send(header(visit));
        }
        messageLength = 0;
        confirming = false;
        Typing form = visit.frame().form().map(Form::fields).map(Typing::new).orElse(null);
        typing = form;
        for (int done = 0; form != null && done < form.count(); done++) {
            send(moveTo(form.field().position()).concat(encode(form.shown())));
            form.select(form.index() + 1);
        }
        placeCursor();
    }

    @Override
    void apologise(PageReply reply) {
        message(
                Colour.YELLOW,
                reply instanceof PageReply.Missing
                        ? "MISTAKE? TRY AGAIN OR KEY *0#"
                        : "NOT AVAILABLE. PLEASE TRY AGAIN");
    }

    private void obey(Keying keying, Visit visit) {
        if (keying instanceof Keying.GoTo jump) {
            goTo(Integer.toString(jump.page()));
        } else if (keying instanceof Keying.Route route) {
            // A page has 26 frames, and route 0 leads on from the last (CET 1981 4.8).
            boolean continues = route.digit() == 0 && (visit.index() + 1) % FRAMES_A_PAGE == 0;
            follow(continues ? visit.moved(1) : Optional.empty(), Integer.toString(route.digit()), visit);
        } else if (keying instanceof Keying.Fixed fixed) {
            switch (fixed) {
                case NEXT_FRAME -> follow(visit.moved(1), "#", visit);
                case PREVIOUS_FRAME -> {
                    if (!goBack(earlier -> true)) {
                        apologise(PageReply.MISSING);
                    }
                }
                case REPEAT -> visit(visit, false);
                case REFRESH -> goTo(visit.page());
                case MAIN_INDEX -> goHome();
                case LEAVE -> {
                    message(Colour.YELLOW, "GOODBYE");
                    end("the caller keyed *90#");
                }
                case CANCEL -> placeCursor();
                case MISTAKE -> apologise(PageReply.MISSING);
            }
        }
    }

    private void follow(Optional<Visit> nextFrame, String key, Visit visit) {
        String page = visit.frame().links().get(key);
        if (nextFrame.isPresent()) {
            visit(nextFrame.get(), true);
        } else if (page != null) {
            goTo(page);
        } else {
            apologise(PageReply.MISSING);
        }
    }

    private void fill(int code, Typing form, Visit visit) {
        if (code == HASH || code == Controls.CR) {
            endField(form, visit);
        } else if ((code == Controls.BS || code == Controls.DEL)
                && !form.value().isEmpty()) {
            boolean wasFull = form.isFull();
            form.erase(1);
            // In a full field the cursor rests on the last character.
            send(wasFull ? Bytes.of('.', Controls.BS) : Bytes.of(Controls.BS, '.', Controls.BS));
        } else if (code >= Controls.SPACE && code < Controls.DEL) {
            form.add(Letters.of(code))
                    .ifPresent(echo ->
                            send(encode(echo.toString()).concat(form.isFull() ? Bytes.of(Controls.BS) : Bytes.EMPTY)));
            if (form.isFull() && form.field().automatic()) {
                endField(form, visit);
            }
        }
    }

    private void endField(Typing form, Visit visit) {
        if (form.isLacking()) {
            message(Colour.YELLOW, "THIS MUST BE FILLED IN");
        } else if (form.index() + 1 < form.count()) {
            form.select(form.index() + 1);
            message(Colour.WHITE, "");
        } else if (form.field().automatic()) {
            submit(form, visit);
        } else {
            confirming = true;
            message(Colour.GREEN, "KEY 1 TO SEND, 2 NOT TO SEND");
        }
    }

    private void confirm(int code, Typing form, Visit visit) {
        if (code == '1') {
            submit(form, visit);
        } else if (code == '2' && !goBack(earlier -> earlier.frame().form().isEmpty())) {
            goHome();
        }
    }

    private void submit(Typing form, Visit visit) {
        want(visit.frame().form().orElseThrow().then(), Optional.of(form.submission(visit.page())));
    }

    private void message(Colour colour, String text) {
        if (!text.isEmpty() || messageLength > 0) {
            String padded = text + " ".repeat(Math.max(0, messageLength - text.length()));
            send(moveTo(new Position(MESSAGE_ROW, 0)).concat(ink(colour)).concat(encode(padded)));
            messageLength = text.length();
        }
        placeCursor();
    }

    private void placeCursor() {
        if (typing != null) {
            send(confirming ? Bytes.of(Controls.COFF) : moveTo(typing.cursor()).concat(Bytes.of(Controls.CON)));
        }
    }

    private Bytes header(Visit visit) {
        String id = visit.page() + (char) ('a' + visit.index() % FRAMES_A_PAGE);
        id = Alphabet.fit(id, Service.PRESTEL);
        id = id.substring(Math.max(0, id.length() - 10));
        return Bytes.of(Controls.RS)
                .concat(ink(Colour.YELLOW))
                .concat(encode(title + " ".repeat(LONGEST_TITLE + 10 - title.length() - id.length())))
                .concat(ink(Colour.WHITE))
                .concat(encode(id))
                .concat(ink(Colour.GREEN))
                .concat(encode("  0p"));
    }

    private void send(Bytes codes) {
        step.send(new HostOutput.Codes(codes));
    }

    /** There is no cursor address. Moving up from home wraps to the last row. */
    private static Bytes moveTo(Position place) {
        String vertical =
                place.row() > Frame.ROWS / 2 ? "\013".repeat(Frame.ROWS - place.row()) : "\n".repeat(place.row());
        return Bytes.of(Controls.RS).concat(Bytes.ofLatin1(vertical + "\t".repeat(place.column())));
    }

    private static Bytes ink(Colour colour) {
        return Attributes.onWire(Attributes.TEXT + colour.code());
    }

    private static Bytes encode(String text) {
        return Bytes.of(text.chars()
                .map(letter -> Letters.codeOf((char) letter).orElse('?'))
                .toArray());
    }
}
