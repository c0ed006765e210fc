package org.tipring.formats.page;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.tipring.videotex.compose.Paragraph;
import org.tipring.videotex.compose.Paragraph.Kind;
import org.tipring.videotex.screen.Colour;

/** Reads CommonMark as paragraphs for a videotex page, with colours in place of type styles. HTML stays as text. */
public final class Markdown {
    private Markdown() {}

    public static List<Paragraph> parse(String markdown) {
        Reader reader = new Reader();
        Parser.builder().build().parse(markdown).accept(reader);
        return List.copyOf(reader.paragraphs);
    }

    private static final class Reader extends AbstractVisitor {
        /** What is nested deeper is left as dots, so that no document can overflow the stack. */
        private static final int DEEPEST = 64;

        private final List<Paragraph> paragraphs = new ArrayList<>();
        private final List<Paragraph.Span> spans = new ArrayList<>();
        private Kind kind = Kind.BODY;
        private Colour colour = Colour.WHITE;
        private String marker = "";
        private int depth;
        private int itemNumber;

        @Override
        protected void visitChildren(Node parent) {
            if (++depth > DEEPEST) {
                add("...", colour);
            } else {
                super.visitChildren(parent);
            }
            depth--;
        }

        @Override
        public void visit(Heading heading) {
            kind = heading.getLevel() == 1 ? Kind.TITLE : Kind.HEADING;
            coloured(heading, heading.getLevel() <= 2 ? Colour.YELLOW : Colour.GREEN);
            endBlock();
        }

        @Override
        public void visit(org.commonmark.node.Paragraph paragraph) {
            visitChildren(paragraph);
            Node item = paragraph.getParent();
            endLine();
            if (!(item != null && item.getParent() instanceof ListBlock list && list.isTight())) {
                gap();
            }
        }

        @Override
        public void visit(ListItem item) {
            String outer = marker;
            Node list = item.getParent();
            boolean first = item.getPrevious() == null;
            int number = first && list instanceof OrderedList ordered && ordered.getMarkerStartNumber() != null
                    ? ordered.getMarkerStartNumber()
                    : itemNumber + 1;
            marker = outer + (list instanceof OrderedList ? number + ". " : "- ");
            visitChildren(item);
            itemNumber = number;
            marker = " ".repeat(outer.length());
            if (item.getNext() == null && outer.isEmpty()) {
                gap();
            }
        }

        @Override
        public void visit(BlockQuote quote) {
            int outer = marker.length();
            marker += "  ";
            coloured(quote, Colour.CYAN);
            marker = " ".repeat(outer);
        }

        @Override
        public void visit(FencedCodeBlock block) {
            verbatim(block.getLiteral());
        }

        @Override
        public void visit(IndentedCodeBlock block) {
            verbatim(block.getLiteral());
        }

        @Override
        public void visit(HtmlBlock block) {
            verbatim(block.getLiteral());
        }

        @Override
        public void visit(ThematicBreak rule) {
            kind = Kind.RULE;
            endBlock();
        }

        @Override
        public void visit(Text text) {
            add(text.getLiteral(), colour);
        }

        @Override
        public void visit(HtmlInline html) {
            add(html.getLiteral(), colour);
        }

        @Override
        public void visit(Code code) {
            add(code.getLiteral(), Colour.GREEN);
        }

        @Override
        public void visit(Emphasis emphasis) {
            coloured(emphasis, Colour.CYAN);
        }

        @Override
        public void visit(StrongEmphasis emphasis) {
            coloured(emphasis, Colour.YELLOW);
        }

        /** Nothing can be clicked, so the address is spelt out. */
        @Override
        public void visit(Link link) {
            coloured(link, Colour.CYAN);
            if (!(link.getFirstChild() instanceof Text text
                    && link.getDestination().endsWith(text.getLiteral()))) {
                add(" (" + link.getDestination() + ")", colour);
            }
        }

        @Override
        public void visit(SoftLineBreak lineBreak) {
            add(" ", colour);
        }

        @Override
        public void visit(HardLineBreak lineBreak) {
            endLine();
        }

        private void coloured(Node node, Colour inner) {
            Colour outer = colour;
            colour = inner;
            visitChildren(node);
            colour = outer;
        }

        private void verbatim(String text) {
            kind = Kind.VERBATIM;
            text.lines().forEach(line -> {
                add(Paragraph.expandTabs(line), Colour.GREEN);
                endLine();
            });
            kind = Kind.BODY;
            gap();
        }

        private void add(String text, Colour ink) {
            spans.add(new Paragraph.Span(text, ink));
        }

        private void endLine() {
            paragraphs.add(new Paragraph(kind, marker, spans));
            spans.clear();
            marker = " ".repeat(marker.length());
        }

        private void endBlock() {
            endLine();
            kind = Kind.BODY;
            gap();
        }

        private void gap() {
            if (!paragraphs.isEmpty() && !paragraphs.get(paragraphs.size() - 1).equals(Paragraph.GAP)) {
                paragraphs.add(Paragraph.GAP);
            }
        }
    }
}
