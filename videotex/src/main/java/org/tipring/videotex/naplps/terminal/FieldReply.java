package org.tipring.videotex.naplps.terminal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.TextStyle;
import org.tipring.videotex.naplps.UnprotectedField;
import org.tipring.videotex.naplps.code.CodeExtension;
import org.tipring.videotex.naplps.code.Coder;
import org.tipring.videotex.naplps.code.Context;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.code.Domain;
import org.tipring.videotex.naplps.code.GraphicSet;
import org.tipring.videotex.naplps.code.Opcode;
import org.tipring.videotex.naplps.code.Operands;
import org.tipring.videotex.naplps.code.Repertoire;
import org.tipring.videotex.naplps.code.Token;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Point;

/** The unprotected fields as a terminal sends them, from NSR to the service delimiter (X3.110 Table D2). */
public final class FieldReply {
    /** One field, known by the place that the host gave it. */
    public record Entry(Point origin, String text) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Token.Graphic> text = new ArrayList<>();
    private final Operands operands = new Operands();
    private final Context context = new Context((token, length) -> read(token));
    private @Nullable Point origin;
    private boolean inField;

    private FieldReply() {}

    /** Returns the reply for some fields, with the place at which the user would type next. */
    public static Bytes write(List<UnprotectedField> fields, Point cursor) {
        Domain domain = precisionFor(fields);
        Coder coder = new Coder(CodeExtension.DEFAULT, false).control(Control.NSR);
        if (!domain.equals(Domain.DEFAULT)) {
            coder.instruction(Opcode.DOMAIN, Bytes.of(0x40 | domain.bits()));
        }
        for (UnprotectedField field : fields) {
            coder.instruction(Opcode.FIELD, pack(field.origin(), domain).concat(pack(field.size(), domain)));
            if (!field.characterSize().equals(TextStyle.NORMAL_SIZE)) {
                coder.instruction(Opcode.TEXT, Bytes.of(0x40, 0x40).concat(pack(field.characterSize(), domain)));
            }
            coder.instruction(Opcode.POINT_SET_ABS, pack(field.cell(0).origin(), domain));
            coder.text(field.text()).control(Control.END);
        }
        return coder.instruction(Opcode.POINT_SET_ABS, pack(cursor, domain))
                .control(Control.SDC)
                .toBytes();
    }

    /** Returns the fields in a reply, which may be 7-bit or 8-bit. What is not understood is passed over. */
    public static List<Entry> read(Bytes reply) {
        FieldReply reader = new FieldReply();
        reader.context.write(reply);
        return List.copyOf(reader.entries);
    }

    private void read(Token token) {
        if (inField && token instanceof Token.Data data) {
            operands.add(data.bits());
        } else if (inField && !token.continuesOperands()) {
            origin = operands.point(context.domain());
            inField = false;
        }
        if (token instanceof Token.Start start && start.opcode() == Opcode.FIELD) {
            inField = true;
            operands.clear();
            text.clear();
        } else if (token instanceof Token.Graphic graphic && Repertoire.isText(graphic)) {
            text.add(graphic);
        } else if (token instanceof Token.Function function) {
            obey(function);
        }
    }

    private void obey(Token.Function function) {
        if (function.control() == Control.END && origin != null) {
            entries.add(new Entry(origin, Repertoire.decode(text).strip()));
            origin = null;
        } else if (function.control() == Control.APF || function.control() == Control.APD) {
            text.add(new Token.Graphic(GraphicSet.PRIMARY, ' '));
        } else if (function.control() == Control.REPEAT
                && !text.isEmpty()
                && text.size() < UnprotectedField.MAX_LENGTH) {
            function.parameters().stream()
                    .forEach(count -> text.addAll(Collections.nCopies(count & 0x3F, text.get(text.size() - 1))));
        }
    }

    /** An origin must come back as it was given (Table D1, note 5), so the operands are as long as that needs. */
    private static Domain precisionFor(List<UnprotectedField> fields) {
        return IntStream.rangeClosed(Domain.DEFAULT.multiLength(), 8)
                .mapToObj(length -> new Domain(1, length, false))
                .filter(domain -> fields.stream()
                        .flatMap(field -> Stream.of(field.origin(), field.size()))
                        .allMatch(point -> point.x() % domain.step() == 0 && point.y() % domain.step() == 0))
                .findFirst()
                .orElse(Domain.DEFAULT);
    }

    /** The default field is the whole screen, whose size is just beyond what can be coded. */
    private static Bytes pack(Point point, Domain domain) {
        return domain.pack(
                point.plus(new Box(-1, -1, 1 - domain.step(), 1 - domain.step()).pull(Box.of(point, Point.ZERO))));
    }
}
