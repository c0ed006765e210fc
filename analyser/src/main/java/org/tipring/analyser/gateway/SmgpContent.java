package org.tipring.analyser.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.formats.smgp.ChartCanvas;
import org.tipring.formats.smgp.SmgpFiles;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.Forward;
import org.tipring.gateway.smgp.SmgpBody;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.gateway.smgp.Submit;
import org.tipring.gateway.smgp.Transaction;
import org.tipring.gateway.smgp.TransactionResponse;
import org.tipring.gateway.smgp.content.Download;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Request;
import org.tipring.gateway.smgp.extended.Instruction;
import org.tipring.gateway.smgp.extended.Item;

/** What the content of an SMGP PDU turns out to be. */
record SmgpContent(Optional<String> text, List<Field> fields, Map<String, Supplier<Bytes>> files) {
    private static final SmgpContent OPAQUE = new SmgpContent(Optional.empty(), List.of(), Map.of());

    /** Takes the offset of the content within the PDU. */
    static SmgpContent of(SmgpBody body, int offset) {
        try {
            if (body instanceof Forward forward) {
                return of(
                        forward.type() == 0 || forward.reportFlag() == Forward.IS_REPORT
                                ? forward.toDeliver()
                                : forward.toSubmit(),
                        offset);
            }
            if (body instanceof Submit submit) {
                return envelope(submit.content())
                        .map(envelope -> of(envelope, offset))
                        .orElseGet(() -> of(submit.piece()));
            }
            if (body instanceof Deliver deliver) {
                return of(deliver, offset);
            }
            if (body instanceof TransactionResponse response && response.desMode() == 0) {
                return of(
                        Instruction.decode(
                                response.cargo().interaction(), response.cargo().content()),
                        offset);
            }
            if (body instanceof Transaction request && request.desMode() == 0) {
                Item item = Item.decode(request.cargo().content()).get(0);
                return new SmgpContent(
                        Optional.empty(),
                        List.of(
                                Field.of("ICode", Integer.toString(item.code()), offset, 1),
                                Field.of(
                                        "Data",
                                        item.data().toHex(),
                                        offset + 2,
                                        item.data().length())),
                        Map.of());
            }
            return OPAQUE;
        } catch (MalformedException malformed) {
            return new SmgpContent(
                    Optional.empty(), List.of(Field.of("Not understood", malformed.getMessage())), Map.of());
        }
    }

    static SmgpContent of(Piece piece) {
        List<Field> fields = new ArrayList<>();
        piece.part()
                .ifPresent(part -> fields.add(
                        Field.of("Part", part.index() + " of " + part.total() + ", reference " + part.reference())));
        piece.text().ifPresent(text -> fields.add(Field.of("Text", text)));
        return new SmgpContent(piece.text(), fields, Map.of());
    }

    static Optional<Envelope> envelope(Bytes content) {
        try {
            return Optional.of(Envelope.decode(content));
        } catch (MalformedException bare) {
            return Optional.empty();
        }
    }

    private static SmgpContent of(Deliver deliver, int offset) {
        try {
            if (deliver.isReport() != 0) {
                StatusReport report = StatusReport.decode(deliver.content());
                return new SmgpContent(Optional.of(report.id() + " " + report.state()), report.fields(), Map.of());
            }
            return new SmgpContent(
                    Optional.empty(), Request.decode(deliver.content()).fields(offset), Map.of());
        } catch (MalformedException bare) {
            return of(deliver.piece());
        }
    }

    private static SmgpContent of(Envelope envelope, int offset) {
        Optional<Download> download =
                envelope instanceof Envelope.Goods goods ? Optional.of(goods.download()) : Optional.empty();
        Optional<String> text = envelope instanceof Envelope.Personal personal
                ? Optional.of(personal.text())
                : envelope instanceof Envelope.Step step
                        ? Optional.of(step.question().text())
                        : download.flatMap(Download::asText);
        return new SmgpContent(
                text, envelope.fields(offset), download.map(SmgpFiles::files).orElse(Map.of()));
    }

    private static SmgpContent of(Instruction instruction, int offset) {
        Map<String, Supplier<Bytes>> files = instruction instanceof Instruction.Chart chart
                ? Map.of("png", () -> PictureFiles.png(ChartCanvas.draw(chart.strokes())))
                : instruction instanceof Instruction.Keep keep ? SmgpFiles.files(keep.download()) : Map.of();
        return new SmgpContent(
                instruction instanceof Instruction.Text text ? Optional.of(text.text()) : Optional.empty(),
                instruction.fields(offset),
                files);
    }
}
