package org.tipring.videotex.naplps;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.tipring.videotex.naplps.code.Domain;
import org.tipring.videotex.naplps.code.Opcode;
import org.tipring.videotex.naplps.code.Operands;
import org.tipring.videotex.naplps.draw.Blink;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;

/**
 * Executes picture description instructions (X3.110 5.3). Nothing marks the end of one, so each acts as soon as it has
 * all the operands that it can use. Only arcs, polygons and those with optional operands wait for what comes next.
 */
final class Instructions {
    private final Output output;
    private final Colours colours;
    private final Cursor cursor;
    private final Pen pen;
    private final Figures figures;
    private final IntConsumer resets;
    private final Operands operands = new Operands();
    private Domain domain = Domain.DEFAULT;
    private @Nullable Opcode opcode;
    private @Nullable Bitmap bitmap;

    /** Whether the opcode has acted yet. */
    private boolean repeated;

    /** The entry that SET COLOR or BLINK acts on next. */
    private int address;

    /** {@code resets} takes the second operand of RESET. */
    Instructions(Output output, Colours colours, Cursor cursor, Pen pen, IntConsumer resets) {
        this.output = output;
        this.colours = colours;
        this.cursor = cursor;
        this.pen = pen;
        this.resets = resets;
        figures = new Figures(cursor, pen);
    }

    void begin(Opcode next) {
        opcode = next;
        repeated = false;
        address = colours.drawing();
    }

    void data(int bits) {
        Opcode current = opcode;
        if (bitmap != null) {
            bitmap.write(bits);
        } else if (current != null) {
            operands.add(bits);
            if (current == Opcode.DOMAIN && operands.remaining() == 1) {
                domain = Domain.of(bits);
            }
            if (operands.remaining() == wanted(current)) {
                execute(current);
            }
        }
    }

    void end() {
        Opcode current = opcode;
        if (bitmap != null && bitmap.isValid()) {
            cursor.movePoint(cursor.fieldOrigin());
        } else if (current != null && (operands.hasMore() || !repeated)) {
            execute(current);
        }
        opcode = null;
        bitmap = null;
    }

    void resetDomain() {
        domain = Domain.DEFAULT;
        pen.setPel(Point.ZERO);
    }

    /** Returns the most bytes that one execution takes. */
    private int wanted(Opcode current) {
        int multi = domain.multiLength();
        return switch (current) {
            case WAIT, INCR_POINT -> 1;
            case RESET -> 2;
            case DOMAIN, TEXTURE -> 1 + multi;
            case TEXT -> 2 + multi;
            case SELECT_COLOR -> 2 * domain.singleLength();
            case BLINK -> domain.singleLength() + 3;
            case POINT_SET_ABS, POINT_SET_REL, POINT_ABS, POINT_REL, LINE_ABS, LINE_REL, RECT, RECT_FILLED, SET_COLOR ->
                multi;
            case SET_LINE_ABS, SET_LINE_REL, SET_RECT, SET_RECT_FILLED, FIELD -> 2 * multi;
            default -> Decoder.MAX_VERTICES * multi + 1;
        };
    }

    private void execute(Opcode current) {
        switch (current) {
            case RESET, DOMAIN, TEXT, TEXTURE, SELECT_COLOR, FIELD -> {
                setAttributes(current);
                // These do not repeat, and spare operands are ignored.
                opcode = null;
            }
            case SET_COLOR -> {
                // With no operand the colour is transparent, which shows as black where nothing lies behind.
                colours.set(address, operands.colour(domain));
                address = Colours.next(address);
            }
            case BLINK -> blink();
            case WAIT -> {
                if (repeated) {
                    output.pause(Blink.TENTH.multipliedBy(operands.fixed()));
                } else if (operands.fixed() != Opcode.WAIT_FORMAT) {
                    opcode = null;
                }
            }
            case INCR_POINT -> {
                Point pel = pen.pel();
                Point size = new Point(pel.x() == 0 ? domain.step() : pel.x(), pel.y() == 0 ? domain.step() : pel.y());
                bitmap = new Bitmap(output, colours, cursor, size, operands.fixed());
            }
            default -> figure(current);
        }
        operands.clear();
        repeated = true;
    }

    private void figure(Opcode current) {
        if (operands.remaining() > Decoder.MAX_VERTICES * domain.multiLength()) {
            output.warn("a figure has more than " + Decoder.MAX_VERTICES + " operands, so the rest of it was left out");
            opcode = null;
        }
        if (operands.hasMore()) {
            figures.draw(current, operands, domain);
        }
    }

    private void setAttributes(Opcode current) {
        switch (current) {
            case RESET -> reset(operands.fixed(), operands.fixed());
            case DOMAIN -> {
                domain = operands.hasMore() ? Domain.of(operands.fixed()) : domain;
                pen.setPel(sizeOr(pen.pel()));
            }
            case TEXT ->
                cursor.setStyle(TextStyle.of(
                        operands.fixed(),
                        operands.fixed(),
                        sizeOr(cursor.style().size())));
            case TEXTURE -> pen.setTexture(operands.fixed(), sizeOr(pen.maskSize()));
            case SELECT_COLOR -> select();
            default -> {
                Point origin = operands.remaining() > domain.multiLength()
                        ? operands.point(domain)
                        : operands.hasMore() ? cursor.point() : Point.ZERO;
                cursor.setField(origin, sizeOr(new Point(1, 1)));
            }
        }
    }

    private Point sizeOr(Point otherwise) {
        return operands.hasMore() ? operands.point(domain) : otherwise;
    }

    private void select() {
        if (!operands.hasMore()) {
            colours.selectMode0();
            return;
        }
        int colour = readAddress();
        if (operands.hasMore()) {
            colours.select(colour, readAddress());
        } else {
            colours.select(colour);
        }
    }

    private void blink() {
        if (!operands.hasMore()) {
            colours.stopBlinking();
        } else if (address >= 0) {
            colours.blink(address, readAddress(), operands.fixed(), operands.fixed(), operands.fixed());
            address = Colours.next(address);
        }
    }

    private int readAddress() {
        return Colours.address(operands.single(domain), 6 * domain.singleLength());
    }

    /** Figure 29 and Table 15. */
    private void reset(int first, int second) {
        if ((first & 1) != 0) {
            resetDomain();
        }
        colours.reset(first >> 1 & 3);
        int screen = first >> 3;
        if (screen != 0 && screen != 3 && screen != 4) {
            output.draw(new Drawing.Clear(screen == 1 || screen == 7 ? Colours.BLACK : colours.drawing()));
        }
        if (screen >= 3) {
            output.tell(new Drawing.Border(screen == 4 || screen == 5 ? colours.drawing() : Colours.BLACK));
        }
        resets.accept(second);
    }
}
