package org.tipring.analyser.plq;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Padding;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.message.Envelope;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.message.MessageReader;
import org.tipring.telemetry.plq.parameter.Assignment;
import org.tipring.telemetry.plq.parameter.ParameterTable;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Setting;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.record.PollValues;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.record.RecordText;

/** Follows a conversation. It joins long replies, and keeps the parameters without which a poll reply means nothing. */
final class Eavesdropper {
    /** A full archive is about a megabyte. */
    private static final int MAX_TRANSFER = 4 << 20;

    private static final int MAX_STATIONS = 64;

    private final Map<Address, Parameters> stations = new HashMap<>();
    private ByteWriter transfer = new ByteWriter();
    private int next;

    PlqFinding explain(MessageReader.Intact intact) {
        List<Field> contents = new ArrayList<>();
        try {
            contents(intact.envelope(), contents);
        } catch (MalformedException senseless) {
            contents.add(Field.of("Not understood", senseless.getMessage()));
        }
        return new PlqFinding(intact.envelope(), intact.bytes(), contents);
    }

    private void contents(Envelope envelope, List<Field> contents) throws MalformedException {
        Message message = envelope.message();
        Parameters known = stations.get(envelope.from());
        if (message instanceof Message.PollReply reply) {
            if (known == null || !known.ids().contains(Subject.Group.LAYOUT.id(2))) {
                contents.add(Field.of(
                        "Values", reply.data().toHex() + " (only the parameters 8062 to 8064 say what they are)"));
                return;
            }
            LocalDateTime clock = Timestamps.read(new ByteReader(known.value(ParameterTable.CLOCK)));
            PollValues values = PollValues.read(reply, known, clock);
            Stream.concat(values.current().stream(), values.past().stream())
                    .forEach(reading -> contents.add(field(reading)));
        } else if (message instanceof Message.Part part) {
            if (part.number() == 0) {
                transfer = new ByteWriter();
                next = 0;
            }
            // A group that is sent again has numbers that have been had.
            if (part.number() == next && transfer.length() < MAX_TRANSFER) {
                transfer.bytes(part.data());
                next++;
                if (part.isLast()) {
                    whole(envelope, part.content(), transfer.toBytes(), contents);
                }
            }
        }
    }

    private void whole(Envelope envelope, Message.Content content, Bytes data, List<Field> contents)
            throws MalformedException {
        Address station = content == Message.Content.WRITE ? envelope.to() : envelope.from();
        Parameters known = stations.getOrDefault(station, Parameters.NONE);
        ByteReader reader = new ByteReader(data);
        switch (content) {
            case ROLLING, ARCHIVE -> {
                while (!Padding.isAllThatIsLeft(data, reader)) {
                    FileRecord record = FileRecord.read(reader);
                    contents.add(Field.of(record.time().toString(), RecordText.of(record, known)));
                }
            }
            case PARAMETERS -> {
                Parameters read = Parameters.read(data);
                Parameters all = known.and(read);
                if (stations.size() < MAX_STATIONS || stations.containsKey(station)) {
                    stations.put(station, all);
                }
                settings(read.ids(), all, contents);
            }
            case WRITE, REFUSED -> {
                List<Assignment> assignments = Assignment.read(data);
                settings(
                        assignments.stream().map(Assignment::id).toList(),
                        known.with(assignments, Timestamps.FIRST),
                        contents);
            }
        }
    }

    private static void settings(List<Integer> ids, Parameters parameters, List<Field> contents) {
        for (int id : ids) {
            for (Setting setting : Setting.ofId(id)) {
                contents.add(Field.of(
                        String.format("%04X %s", id, setting.name()),
                        parameters.show(setting.subject(), setting.aspect())));
            }
        }
    }

    private static Field field(Reading reading) {
        return Field.of(
                reading.time() + " " + reading.gauge().reference() + " "
                        + reading.statistic().key(),
                reading.value()
                        .map(value ->
                                (value.toPlainString() + " " + reading.gauge().unit()).strip())
                        .orElse("not yet computable"));
    }
}
