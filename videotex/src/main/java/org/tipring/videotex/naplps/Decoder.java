package org.tipring.videotex.naplps;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.code.GraphicSet;
import org.tipring.videotex.naplps.code.Repertoire;
import org.tipring.videotex.naplps.code.Token;
import org.tipring.videotex.naplps.code.Tokeniser;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;

/**
 * Runs a NAPLPS stream, 7-bit or 8-bit, and tells a back end what to draw. Any bytes are allowed, in pieces of any size.
 * A page that passes a limit is drawn as far as that, and leaves a {@linkplain #warnings warning}.
 */
public final class Decoder {
    /** The work that a page may cause: each byte of a macro, and each vertex drawn, is a step. */
    public static final int MAX_STEPS = 4_000_000;

    /** How deeply macros may call macros. */
    public static final int MAX_NESTING = 32;

    public static final int MAX_MACRO_LENGTH = 1 << 16;
    public static final int MAX_VERTICES = 4096;
    public static final int MAX_FIELDS = 128;

    /** The sum of a page's waits. */
    public static final Duration MAX_WAITING = Duration.ofMinutes(10);

    private static final int MAX_TRANSMITTED = 1 << 16;

    /** How the text cursor is shown (6.2.7.17 to 6.2.7.19). */
    public enum CursorMode {
        OFF,
        STEADY,
        FLASHING
    }

    private final Output output;
    private final Colours colours;
    private final Pen pen;
    private final Cursor cursor;
    private final Lettering lettering;
    private final Fields fields;
    private final Typesetter typesetter;
    private final Patterns patterns;
    private final Macros macros;
    private final Instructions instructions;
    private final Tokeniser tokeniser = new Tokeniser((token, length) -> obey(token));
    private final ByteQueue transmitted = new ByteQueue(MAX_TRANSMITTED);
    private CursorMode cursorMode = CursorMode.OFF;
    private int nesting;

    /** Whether the macros that are running have been told to stop. */
    private boolean cancelled;

    /** Begins with a black screen and the defaults of Table 28. The back end is given the colour map at once. */
    public Decoder(Profile profile, Consumer<Drawing> display) {
        output = new Output(display);
        colours = new Colours(profile, output);
        pen = new Pen(profile, output, colours);
        cursor = new Cursor(profile, output, colours);
        lettering = new Lettering(output, colours, pen);
        fields = new Fields(cursor, colours, output);
        typesetter = new Typesetter(cursor, lettering, fields, output);
        patterns = new Patterns(output, cursor, lettering, pen);
        macros = new Macros(output);
        instructions = new Instructions(output, colours, cursor, pen, this::reset);
    }

    /** Draws a whole page, and returns the warnings. */
    public static List<String> decode(Bytes page, Profile profile, Consumer<Drawing> display) {
        Decoder decoder = new Decoder(profile, display);
        decoder.write(page);
        decoder.finish();
        return decoder.warnings();
    }

    public void write(Bytes octets) {
        for (int index = 0; index < octets.length(); index++) {
            write(octets.get(index));
        }
    }

    public void write(int octet) {
        if (!output.isExhausted()) {
            macros.filter(octet, tokeniser::write);
        }
    }

    /** Draws what was waiting to see whether more of it would come: a polygon, say, or a word. */
    public void finish() {
        tokeniser.finish();
        instructions.end();
        typesetter.interrupt();
    }

    /** Returns the limits that have been passed, as clauses such as "it waits for more than 10 minutes". */
    public List<String> warnings() {
        return output.warnings();
    }

    /** Allows as many steps and waits again as a new decoder has. A terminal does this as time passes. */
    public void renewAllowance() {
        output.renewAllowance();
    }

    /** Runs a macro, 2/0 to 7/15, as a key that is linked to it does. Tells whether it is defined. */
    public boolean callMacro(int code) {
        Optional<Macros.Macro> macro = macros.get(code);
        macro.ifPresent(this::run);
        return macro.isPresent();
    }

    /** Returns what transmit-macros have sent since it was last asked. */
    public Bytes takeTransmitted() {
        return transmitted.take(transmitted.length());
    }

    /** Returns the unprotected fields, from the top and then from the left. */
    public List<UnprotectedField> fields() {
        return fields.inOrder();
    }

    /** Replaces the text of one of the {@link #fields}, and draws it, without disturbing the host's attributes. */
    public void edit(UnprotectedField field) {
        if (fields.replace(field)) {
            output.tell(new Drawing.Block(field.box(), field.background()));
            if (field.colour() == field.background()) {
                // This is how a host hides a password, so it stays out of a transcript too.
                return;
            }
            TextStyle style = TextStyle.DEFAULT.withSize(field.characterSize());
            List<Token.Graphic> marks = new ArrayList<>();
            int index = 0;
            for (Token.Graphic code : Repertoire.encode(field.text())) {
                if (Repertoire.isMark(code)) {
                    marks.add(code);
                } else {
                    Lettering.Cluster cluster = new Lettering.Cluster(List.copyOf(marks), code);
                    output.tell(
                            Lettering.plain(cluster, style, field.cell(index++).origin(), field.colour()));
                    marks.clear();
                }
            }
        }
    }

    public CursorMode cursorMode() {
        return cursorMode;
    }

    public TextStyle textStyle() {
        return cursor.style();
    }

    /** Returns the character field at the cursor. */
    public Box cursorField() {
        return cursor.style().field(cursor.origin());
    }

    private void obey(Token token) {
        if (!token.continuesOperands()) {
            instructions.end();
        }
        if (token instanceof Token.Data data) {
            instructions.data(data.bits());
        } else if (token instanceof Token.Start start) {
            typesetter.interrupt();
            instructions.begin(start.opcode());
        } else if (token instanceof Token.Graphic graphic) {
            if (graphic.set() == GraphicSet.MACRO) {
                callMacro(graphic.code());
            } else if (graphic.set().has94() ? Repertoire.isText(graphic) : graphic.set() != GraphicSet.NULL) {
                typesetter.write(graphic);
            }
        } else if (token instanceof Token.Function function
                && !function.control().isTransparent()) {
            switch (function.control()) {
                case SO, SI -> {}
                case REPEAT ->
                    typesetter.repeat(
                            function.parameters().isEmpty()
                                    ? 0
                                    : function.parameters().get(0) & 0x3F);
                case REPEAT_TO_EOL -> typesetter.repeatToEndOfLine();
                default -> {
                    typesetter.interrupt();
                    obey(function.control(), function.parameters());
                }
            }
        }
    }

    private void obey(Control control, Bytes parameters) {
        if (control.endsDefinition()) {
            patterns.obey(control, parameters);
        }
        switch (control) {
            case BEL -> output.tell(new Drawing.Bell());
            case APB, APF, APD, APU, APR -> cursor.obey(control);
            case APH -> cursor.home();
            case APS -> {
                if (!parameters.isEmpty()) {
                    cursor.address(parameters.get(0) - 0x20, parameters.get(1) - 0x20);
                }
            }
            case CS -> {
                output.draw(new Drawing.Clear(colours.background()));
                cursor.home();
            }
            case NSR -> resetNonSelectively(parameters);
            case DEF_MACRO, DEFP_MACRO, DEFT_MACRO -> parameters.stream().forEach(name -> macros.begin(control, name));
            case REVERSE_VIDEO, NORMAL_VIDEO -> lettering.reverse(control == Control.REVERSE_VIDEO);
            case UNDERLINE_START, UNDERLINE_STOP -> lettering.underline(control == Control.UNDERLINE_START);
            case WORD_WRAP_ON, WORD_WRAP_OFF -> typesetter.setWrapping(control == Control.WORD_WRAP_ON);
            case SCROLL_ON, SCROLL_OFF -> cursor.setScrolling(control == Control.SCROLL_ON);
            case SMALL_TEXT -> resize(1.0 / 80, 5.0 / 128);
            case MEDIUM_TEXT -> resize(1.0 / 32, 3.0 / 64);
            case NORMAL_TEXT -> resize(1.0 / 40, 5.0 / 128);
            case DOUBLE_HEIGHT -> resize(1.0 / 40, 5.0 / 64);
            case DOUBLE_SIZE -> resize(1.0 / 20, 5.0 / 64);
            case BLINK_START -> colours.startBlinking();
            case BLINK_STOP -> colours.stopBlinking();
            case PROTECT -> fields.protect();
            case UNPROTECT -> fields.unprotect();
            case FLASH_CURSOR -> cursorMode = CursorMode.FLASHING;
            case STEADY_CURSOR -> cursorMode = CursorMode.STEADY;
            case CURSOR_OFF -> cursorMode = CursorMode.OFF;
            // A macro has run to its end before the next byte is read, so CAN finds none to stop.
            default -> {}
        }
    }

    private void run(Macros.Macro macro) {
        if (macro.transmitted()) {
            output.spend(macro.body().length());
            transmitted.offer(macro.body());
            return;
        }
        if (nesting == MAX_NESTING) {
            output.warn("its macros call each other more than " + MAX_NESTING + " deep, so they were stopped");
            cancelled = true;
            return;
        }
        nesting++;
        for (int index = 0; index < macro.body().length() && !cancelled && !output.isExhausted(); index++) {
            output.spend(1);
            tokeniser.write(macro.body().get(index));
        }
        nesting--;
        cancelled &= nesting > 0;
    }

    private void resize(double width, double height) {
        cursor.setStyle(cursor.style().withSize(new Point(width, height)));
    }

    /** Takes the second operand of RESET (5.3.2.9.3). */
    private void reset(int bits) {
        if ((bits & 0x01) != 0) {
            resetText();
            cursor.home();
        }
        if ((bits & 0x02) != 0) {
            colours.stopAllBlinking();
        }
        if ((bits & 0x04) != 0) {
            fields.protectAll();
        }
        if ((bits & 0x08) != 0) {
            pen.resetTexture();
        }
        if ((bits & 0x10) != 0) {
            macros.clear();
        }
        if ((bits & 0x20) != 0) {
            patterns.clearCharacters();
        }
    }

    /** 6.1.6.5. */
    private void resetNonSelectively(Bytes address) {
        instructions.resetDomain();
        resetText();
        pen.resetTexture();
        colours.resetMode();
        if (!address.isEmpty() && address.stream().allMatch(code -> code >= 0x40)) {
            cursor.addressFromTop(address.get(0) & 0x3F, address.get(1) & 0x3F);
        }
    }

    private void resetText() {
        cursor.reset();
        lettering.reverse(false);
        lettering.underline(false);
        typesetter.setWrapping(false);
        cursorMode = CursorMode.OFF;
    }
}
