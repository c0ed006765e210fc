package org.tipring.gateway.smgp.extended;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.core.Variant;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.content.Download;
import org.tipring.gateway.smgp.content.Drawing;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.gateway.smgp.content.Questions;
import org.tipring.gateway.smgp.content.RingTone;

/** The layouts of {@link Instruction}s. */
final class Instructions {
    static final List<Variant<? extends Download>> DOWNLOADS = List.of(
            new Variant<>(2, "message", Download.Letter.class, Download.Letter::layout),
            new Variant<>(3, "item", Download.Item.class, Download.Item::layout),
            new Variant<>(4, "memory card", Download.Card.class, Download.Card::layout),
            new Variant<>(5, "IC card", Download.Card.class, Download.Card::layout),
            new Variant<>(6, "stock phrase", Download.Phrase.class, Download.Phrase::layout),
            new Variant<>(7, "ring tone", RingTone.class, RingTone::layout),
            new Variant<>(8, "bill", Download.Bill.class, Download.Bill::layout),
            new Variant<>(9, "itemised calls", Download.Bill.class, Download.Bill::layout),
            new Variant<>(10, "software", Download.Software.class, Download.Software::layout),
            new Variant<>(11, "picture", Drawing.class, Drawing::layout));

    /** The first four are as in the base protocol, but a form is 5 and not 7. */
    private static final List<Variant<? extends Question>> QUESTIONS = Stream.<Variant<? extends Question>>concat(
                    Questions.KINDS.stream().limit(4),
                    Stream.of(new Variant<>(5, "form", Question.Form.class, Question.Form::layout)))
            .toList();

    private static final int FIRST_OF_VENDOR = 0xF0;

    private Instructions() {}

    static Instruction decode(int interaction, List<Item> items) throws MalformedException {
        if (interaction == Instruction.GRAPHICS) {
            List<Stroke> strokes = new ArrayList<>();
            for (Item item : items) {
                strokes.add(Stroke.decode(item));
            }
            return new Instruction.Chart(strokes);
        }
        return Layout.read(
                items.get(0).data(),
                "the instruction",
                layout(interaction, items.get(0).code()));
    }

    static List<Item> items(Instruction instruction) {
        if (instruction instanceof Instruction.Chart chart) {
            return chart.strokes().stream().map(Stroke::toItem).toList();
        }
        int code = code(instruction);
        return List.of(new Item(code, Layout.write(instruction, layout(instruction.interaction(), code))));
    }

    static List<Field> fields(Instruction instruction, int offset) {
        List<Field> fields = new ArrayList<>();
        if (instruction instanceof Instruction.Chart chart) {
            int at = offset;
            for (Stroke stroke : chart.strokes()) {
                int length = stroke.toItem().encode().length();
                fields.add(Field.of(stroke.shape().name().toLowerCase(Locale.ROOT), stroke.describe(), at, length));
                at += length;
            }
        } else {
            int code = code(instruction);
            fields.add(Field.of("ICode", Integer.toString(code), offset, 1));
            fields.addAll(Layout.explain(instruction, offset + 2, layout(instruction.interaction(), code)));
        }
        return fields;
    }

    private static int code(Instruction instruction) {
        if (instruction instanceof Instruction.Key key) {
            return key.key().isEmpty() ? 1 : 0;
        }
        if (instruction instanceof Instruction.Ask ask) {
            return (int) Variant.of(QUESTIONS, ask.question()).code();
        }
        if (instruction instanceof Instruction.Text text) {
            return text.manner();
        }
        return instruction instanceof Instruction.Keep keep ? keep.code() : ((Instruction.Signal) instruction).code();
    }

    private static Layout.Of<Instruction> layout(int interaction, int code) {
        return at -> switch (interaction) {
            case Instruction.KEYS ->
                new Instruction.Key(
                        code == 1
                                ? Bytes.EMPTY
                                : at.counted("KeyLength", 2, "Key", key -> ((Instruction.Key) key).key()));
            case Instruction.MENU ->
                new Instruction.Ask(at.variant(
                        ask -> ((Instruction.Ask) ask).question(),
                        Variant.required(QUESTIONS, code, 0, "a kind of question")));
            case Instruction.TEXT ->
                new Instruction.Text(
                        code,
                        code == Instruction.Text.REFRESH
                                ? at.u8("Seconds", text -> ((Instruction.Text) text).seconds())
                                : 0,
                        at.textToEnd("Text", Piece.GB18030, text -> ((Instruction.Text) text).text()));
            case Instruction.DOWNLOAD ->
                at.part(Instruction.Keep.class::cast, (Layout<Instruction.Keep> keep) -> keep(keep, code));
            case Instruction.SHORTCUT, Instruction.SYSTEM -> new Instruction.Signal(interaction, code);
            default -> throw new MalformedException(0, "an IIType of clause 7.16", Integer.toString(interaction));
        };
    }

    private static Instruction.Keep keep(Layout<Instruction.Keep> at, int code) throws MalformedException {
        Variant<? extends Download> kind =
                Variant.required(DOWNLOADS, code >= FIRST_OF_VENDOR ? 10 : code, 0, "a kind of download");
        boolean item = kind.type() == Download.Item.class;
        return new Instruction.Keep(
                code,
                item ? at.text("SP", 8, Instruction.Keep::provider) : "",
                item ? at.text("Service", 10, Instruction.Keep::service) : "",
                at.variant(Instruction.Keep::download, kind));
    }
}
