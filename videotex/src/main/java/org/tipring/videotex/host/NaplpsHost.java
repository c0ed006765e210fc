package org.tipring.videotex.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.naplps.CellPages;
import org.tipring.videotex.naplps.Decoder;
import org.tipring.videotex.naplps.NaplpsBuilder;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.naplps.TextStyle;
import org.tipring.videotex.naplps.UnprotectedField;
import org.tipring.videotex.naplps.code.CodeExtension;
import org.tipring.videotex.naplps.code.Coder;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.code.Repertoire;
import org.tipring.videotex.naplps.code.SevenBit;
import org.tipring.videotex.naplps.code.Token;
import org.tipring.videotex.naplps.code.Tokeniser;
import org.tipring.videotex.naplps.draw.Point;
import org.tipring.videotex.naplps.terminal.FieldReply;
import org.tipring.videotex.naplps.terminal.ServiceKey;

/**
 * Serves a NAPLPS terminal in 7-bit code. A form's fields are unprotected, for a terminal that edits them itself; for one
 * that cannot, the host echoes. Call {@link #drained} whenever the line has sent all that it was given.
 */
public final class NaplpsHost extends Host {
    /** The page that the help key asks for. */
    public static final String HELP = "help";

    private static final int MAX_REPLY = 1 << 14;
    /** A reply comes with no pause. After one, its NSR is taken to have been noise. */
    private static final Duration REPLY_PAUSE = Duration.ofSeconds(5);

    private static final int MESSAGE_ROW = 24;
    private static final Blank DEFAULT_PROMPT = Blank.of("choice", MESSAGE_ROW, 0, 20);
    private static final int WHITE = 7;
    private static final int BLACK = 0;

    /** Stops any macro, and ends any definition that a page left open or that was cut short. */
    private static final Bytes BREAK = Control.CAN.sevenBit().concat(Control.END.sevenBit());

    /** For terminals that have only letters and CR. */
    private static final Map<String, ServiceKey> TYPED_KEYS = Map.of(
            "*",
            ServiceKey.TOP,
            "-",
            ServiceKey.BACK,
            "+",
            ServiceKey.NEXT,
            "?",
            ServiceKey.HELP,
            "/",
            ServiceKey.REDISPLAY,
            "bye",
            ServiceKey.EXIT);

    private final Throttle line;
    private final List<Token> keys = new ArrayList<>();
    private final Tokeniser keyboard = new Tokeniser((token, length) -> keys.add(token));
    private final List<Token.Graphic> marks = new ArrayList<>();
    private Typing typing = new Typing(List.of(DEFAULT_PROMPT));

    /** The origin of each of the form's fields, by which a reply names them. */
    private List<Point> origins = List.of();

    private boolean ownFields;
    private @Nullable ByteWriter arriving;
    private Duration heardAt = Duration.ZERO;
    private Bytes reply = Bytes.EMPTY;
    private boolean afterKey;
    private boolean cursorPlaced;
    private boolean messageShown;

    /** A pace of 0 sends as fast as the line takes it. */
    public NaplpsHost(String startPage, int charactersPerSecond) {
        super(startPage);
        if (charactersPerSecond < 0) {
            throw new IllegalArgumentException("a pace cannot be negative");
        }
        line = new Throttle(step, charactersPerSecond);
    }

    @Override
    public Step<HostOutput, HostEvent> drained(Duration now) {
        line.drained();
        return wake(now);
    }

    /** Takes out XON and XOFF, and leaves of a reply only the delimiter that ends it. */
    @Override
    Bytes hear(Bytes received, Duration now) {
        arriving = now.minus(heardAt).compareTo(REPLY_PAUSE) < 0 ? arriving : null;
        heardAt = now;
        ByteWriter codes = new ByteWriter();
        received.stream().forEach(code -> {
            ByteWriter fields = code == Control.NSR.code() && arriving == null ? new ByteWriter() : arriving;
            if (code == Control.DC3.code()) {
                line.stop(now);
            } else if (code == Control.DC1.code()) {
                line.resume();
            } else if (fields == null) {
                codes.bytes(code == Control.SDC.code() ? Bytes.EMPTY : Bytes.of(code));
            } else if (code == Control.SDC.code()) {
                reply = fields.toBytes();
                arriving = null;
                codes.u8(code);
            } else {
                arriving = fields.length() < MAX_REPLY ? fields.u8(code) : null;
            }
        });
        return codes.toBytes();
    }

    @Override
    void flush(Duration now) {
        line.flush(now);
    }

    @Override
    void key(int code, Visit visit) {
        keyboard.write(code);
        List<Token> tokens = List.copyOf(keys);
        keys.clear();
        for (Token token : tokens) {
            boolean endsKey = afterKey;
            afterKey = token instanceof Token.Escape;
            if (token instanceof Token.Escape escape && escape.sequence().startsWith(Bytes.of('#'))) {
                ServiceKey.withCode(escape.sequence().get(1)).ifPresent(key -> obey(key, visit));
            } else if (token instanceof Token.Graphic graphic && graphic.set().has94()) {
                type(graphic);
            } else if (token instanceof Token.Function function) {
                control(function.control(), endsKey, visit);
            }
        }
    }

    @Override
    void draw(Visit visit) {
        HostFrame frame = visit.frame();
        line.cut();
        send(BREAK.concat(new NaplpsBuilder().reset().toBytes())
                .concat(prepare(frame.content()))
                .concat(Control.END.sevenBit()));
        Decoder page = new Decoder(Profile.STANDARD, drawing -> {});
        page.write(frame.form().isPresent() ? frame.content() : Bytes.EMPTY);
        List<Blank> blanks =
                frame.form().map(Form::fields).orElse(List.of(frame.prompt().orElse(DEFAULT_PROMPT)));
        typing = new Typing(blanks);
        ownFields = !page.fields().isEmpty();
        origins = ownFields
                ? page.fields().stream().map(UnprotectedField::origin).toList()
                : blanks.stream()
                        .map(blank -> CellPages.corner(blank.position()).times(1.0 / Point.UNITS))
                        .toList();
        messageShown = false;
        cursorPlaced = false;
        for (int index = blanks.size() - 1; index >= 0 && frame.form().isPresent() && !ownFields; index--) {
            typing.select(index);
            send(field().control(Control.UNPROTECT)
                    .control(Control.FLASH_CURSOR)
                    .toBytes());
        }
    }

    @Override
    void apologise(PageReply failure) {
        message(failure instanceof PageReply.Missing ? "There is no such page." : "Not available. Please try again.");
    }

    /** Prodigy's pages leave their colours to its decoder, so any other must be given them. */
    private static Bytes prepare(Bytes content) {
        NaplpsBuilder opening = new NaplpsBuilder();
        if (Profile.suiting(content) == Profile.PRODIGY) {
            List<Integer> colours = Profile.PRODIGY.colours();
            IntStream.range(0, colours.size()).forEach(address -> opening.define(address, colours.get(address)));
        }
        return opening.control(Control.NSR, 0x40, 0x40).toBytes().concat(SevenBit.of(content));
    }

    private void control(Control control, boolean endsKey, Visit visit) {
        boolean inForm = visit.frame().form().isPresent();
        switch (control) {
            case SDC -> takeReply(visit);
            case APB -> erase(1);
            case APF -> obey(ServiceKey.NEXT, visit);
            case APR -> {
                // Noise may have shifted the keyboard to a set that has no letters.
                keyboard.restore(CodeExtension.DEFAULT);
                if (!endsKey) {
                    obey(inForm && typing.index() + 1 < typing.count() ? ServiceKey.NEXT : ServiceKey.SEND, visit);
                }
            }
            default -> {}
        }
    }

    private void obey(ServiceKey key, Visit visit) {
        boolean inForm = visit.frame().form().isPresent();
        switch (key) {
            case SEND -> {
                if (inForm) {
                    submit(visit);
                } else {
                    choose(typing.value(), visit);
                }
            }
            case NEXT -> {
                if (inForm) {
                    typing.select(typing.index() + 1);
                    redraw();
                } else {
                    visit.moved(1).ifPresentOrElse(next -> visit(next, true), () -> follow("#", visit));
                }
            }
            case BACK, MENU -> {
                if (!goBack(earlier -> key == ServiceKey.BACK || !earlier.page().equals(visit.page()))) {
                    message("This is the first page.");
                }
            }
            case TOP -> goHome();
            case HELP -> goTo(HELP);
            case REDISPLAY -> visit(visit, false);
            case CANCEL -> erase(typing.value().length());
            case EXIT -> {
                line.cut();
                step.send(new HostOutput.Codes(BREAK.concat(banner("Goodbye."))));
                end("the caller left");
            }
        }
    }

    private void choose(String typed, Visit visit) {
        String choice = typed.strip().toLowerCase(Locale.ROOT);
        erase(typing.value().length());
        ServiceKey key = choice.isEmpty() ? ServiceKey.NEXT : TYPED_KEYS.get(choice);
        if (key != null && !visit.frame().links().containsKey(choice)) {
            obey(key, visit);
        } else {
            goTo(visit.frame().links().getOrDefault(choice, choice));
        }
    }

    private void follow(String link, Visit visit) {
        Optional.ofNullable(visit.frame().links().get(link))
                .ifPresentOrElse(this::goTo, () -> message("This is the last page."));
    }

    /** On a page that is not a form, what was typed in a field is the choice. */
    private void takeReply(Visit visit) {
        List<FieldReply.Entry> entries = FieldReply.read(reply);
        reply = Bytes.EMPTY;
        if (visit.frame().form().isEmpty()) {
            choose(
                    entries.stream()
                            .map(FieldReply.Entry::text)
                            .filter(text -> !text.isEmpty())
                            .findFirst()
                            .orElse(""),
                    visit);
            return;
        }
        for (FieldReply.Entry entry : entries) {
            for (int index = 0; index < Math.min(origins.size(), typing.count()); index++) {
                if (origins.get(index).minus(entry.origin()).length() < 1.0 / Point.UNITS) {
                    typing.select(index);
                    typing.erase(typing.value().length());
                    entry.text().chars().forEach(letter -> typing.add((char) letter));
                }
            }
        }
        submit(visit);
    }

    private void submit(Visit visit) {
        if (typing.selectLacking()) {
            message("Please fill in: " + typing.field().name());
        } else {
            want(visit.frame().form().orElseThrow().then(), Optional.of(typing.submission(visit.page())));
        }
    }

    private void type(Token.Graphic graphic) {
        if (!Repertoire.isText(graphic)) {
            erase(1);
        } else if (Repertoire.isMark(graphic)) {
            marks.clear();
            marks.add(graphic);
        } else {
            Optional<Character> echo =
                    typing.add(Repertoire.compose(marks, graphic).charAt(0));
            marks.clear();
            if (echo.isPresent() && cursorPlaced) {
                send(new Coder(CodeExtension.DEFAULT, false)
                        .text(echo.get().toString())
                        .toBytes());
            } else if (echo.isPresent()) {
                redraw();
            }
        }
    }

    private void erase(int count) {
        if (!typing.value().isEmpty()) {
            typing.erase(count);
            redraw();
        }
    }

    private void redraw() {
        if (messageShown) {
            send(banner(""));
            messageShown = false;
        }
        String shown = typing.field().kind() == Blank.Kind.SECRET
                ? "-".repeat(typing.value().length())
                : typing.value();
        send(field().ink(WHITE, BLACK).text(shown).control(Control.FLASH_CURSOR).toBytes());
        cursorPlaced = true;
    }

    /** Clears the current field, makes it active, and puts the cursor at its start. A secret is typed in black on black. */
    private NaplpsBuilder field() {
        Blank blank = typing.field();
        Point corner = ownFields && typing.index() < origins.size()
                ? origins.get(typing.index()).times(Point.UNITS)
                : CellPages.corner(blank.position());
        int width = blank.length() * CellPages.CELL_WIDTH;
        return cells().ink(BLACK)
                .rectangle(corner.x(), corner.y(), width, CellPages.CELL_HEIGHT)
                .field(corner.x(), corner.y(), width, CellPages.CELL_HEIGHT)
                .ink(blank.kind() == Blank.Kind.SECRET ? BLACK : WHITE, BLACK);
    }

    private void message(String text) {
        send(banner(text));
        messageShown = true;
        cursorPlaced = false;
    }

    private static Bytes banner(String text) {
        return cells().ink(BLACK)
                .rectangle(0, 0, Point.UNITS - 1, CellPages.CELL_HEIGHT)
                .ink(WHITE)
                .text(CellPages.MARGIN, 0, text.substring(0, Math.min(text.length(), 40)))
                .toBytes();
    }

    private static NaplpsBuilder cells() {
        return new NaplpsBuilder()
                .style(TextStyle.DEFAULT.withSize(Point.ofUnits(CellPages.CELL_WIDTH, CellPages.CELL_HEIGHT)));
    }

    private void send(Bytes codes) {
        if (!line.send(codes)) {
            end("the terminal types faster than it can be answered");
        }
    }
}
