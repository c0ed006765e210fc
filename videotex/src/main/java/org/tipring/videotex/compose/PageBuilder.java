package org.tipring.videotex.compose;

import java.util.Arrays;
import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.PageEncoder;
import org.tipring.videotex.naplps.CellPages;
import org.tipring.videotex.prestel.FrameComposer;
import org.tipring.videotex.prestel.FrameEncoder;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Size;
import org.tipring.videotex.screen.Style;

/**
 * Designs one page. Rows and columns count from 0. Row 0 belongs to the terminal on a Minitel, and rows 0 and 23 to
 * the service on Prestel. Anything that would fall off the screen is refused with {@link IllegalArgumentException}.
 */
public final class PageBuilder {
    private final Service service;
    private final Layout layout;
    private final Cell[][] cells;
    private int row = 1;
    private int column;
    private Style style = Style.PLAIN;
    private Size size = Size.NORMAL;

    public PageBuilder(Service service) {
        this.service = service;
        this.layout = service == Service.PRESTEL ? Layout.PRESTEL : Layout.MINITEL;
        this.cells = new Cell[layout.rows()][layout.columns()];
        for (Cell[] line : cells) {
            Arrays.fill(line, Cell.BLANK);
        }
    }

    /** Returns a design as like a 40-column screen of either system as this system's letters and sizes allow. */
    public static PageBuilder copyOf(Screen screen, Service service) {
        if (screen.layout() == Layout.MINITEL_80) {
            throw new IllegalArgumentException("an 80-column screen does not fit in 40");
        }
        PageBuilder builder = new PageBuilder(service);
        int offset = screen.layout().rows() - builder.layout.rows();
        for (int row = Math.max(0, -offset); row < builder.layout.rows(); row++) {
            for (int column = 0; column < builder.layout.columns(); column++) {
                builder.cells[row][column] = builder.adapt(screen.cell(row + offset, column));
            }
        }
        return builder;
    }

    /** Moves to where the next text or picture starts. Double-height text grows upwards from there. */
    public PageBuilder at(int newRow, int newColumn) {
        requireOnScreen(newRow, newColumn);
        row = newRow;
        column = newColumn;
        return this;
    }

    public PageBuilder ink(Colour colour) {
        style = style.withForeground(colour);
        return this;
    }

    public PageBuilder paper(Colour colour) {
        style = style.withBackground(colour);
        return this;
    }

    /** Prestel has no underline, and makes inverse by exchanging the colours. */
    public PageBuilder with(Effect effect) {
        style = style.with(effect);
        return this;
    }

    /** Prestel has no double width, and spaces the letters out instead. */
    public PageBuilder size(Size newSize) {
        size = newSize;
        return this;
    }

    /** Returns to white on black at normal size, with no effects. */
    public PageBuilder plain() {
        style = Style.PLAIN;
        return size(Size.NORMAL);
    }

    /** Writes on one row, {@linkplain Alphabet#fit respelt} as needed. */
    public PageBuilder text(String text) {
        for (char letter : Alphabet.fit(text, service).toCharArray()) {
            for (Part part : size.parts()) {
                put(row - part.up(), column + part.across(), new Cell(' ', new Glyph.Letter(letter), style, part));
            }
            column += size.columns();
        }
        return this;
    }

    public PageBuilder mosaic(Glyph.Mosaic mosaic, int count) {
        for (int written = 0; written < count; written++) {
            put(row, column++, Cell.of(mosaic, style));
        }
        return this;
    }

    /** Fills whole rows with a colour. */
    public PageBuilder band(int firstRow, int lastRow, Colour colour) {
        for (int filled = firstRow; filled <= lastRow; filled++) {
            requireOnScreen(filled, 0);
            Arrays.fill(cells[filled], Cell.blank(Style.of(Colour.WHITE, colour)));
        }
        return this;
    }

    /** Places rows of cells, such as those of {@link MosaicArt}, with their top left here. */
    public PageBuilder picture(List<List<Cell>> rows) {
        for (int down = 0; down < rows.size(); down++) {
            for (int across = 0; across < rows.get(down).size(); across++) {
                put(row + down, column + across, rows.get(down).get(across));
            }
        }
        return this;
    }

    /** Returns the page as it was asked for, before the attribute rules. */
    public Screen design() {
        return Screen.of(layout, (atRow, atColumn) -> cells[atRow][atColumn]);
    }

    /** Returns the bytes that clear a terminal's screen and draw the page. */
    public Bytes toBytes() {
        return switch (service) {
            case MINITEL -> PageEncoder.encode(design());
            case PRESTEL -> FrameEncoder.encode(FrameComposer.compose(design()));
            case NAPLPS -> CellPages.of(design());
        };
    }

    private void put(int atRow, int atColumn, Cell cell) {
        requireOnScreen(atRow, atColumn);
        cells[atRow][atColumn] = adapt(cell);
    }

    private Cell adapt(Cell cell) {
        Glyph glyph = cell.glyph();
        Part part = cell.part();
        if (glyph instanceof Glyph.Letter letter) {
            String fitted = Alphabet.fit(letter.text(), service);
            glyph = new Glyph.Letter(fitted.isEmpty() ? ' ' : fitted.charAt(0));
        }
        if (service == Service.PRESTEL) {
            glyph = glyph instanceof Glyph.Redefined redefined ? redefined.nearestMosaic() : glyph;
            glyph = part.across() == 0 ? glyph : Glyph.Letter.SPACE;
            part = Size.of(1, part.size().rows()).parts().get(part.up());
        }
        return new Cell(cell.code(), glyph, cell.style(), part);
    }

    private void requireOnScreen(int atRow, int atColumn) {
        if (atRow < 0 || atRow >= layout.rows() || atColumn < 0 || atColumn >= layout.columns()) {
            throw new IllegalArgumentException("row " + atRow + ", column " + atColumn + " is off the screen");
        }
    }
}
