package org.tipring.analyser.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.event.Source;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.Printable;
import org.tipring.modem.Sampling;

/** A timeline under the input's name. Control characters from the line are escaped, so none reaches a terminal. */
public final class TextView implements View {
    private static final int MAX_NAME_WIDTH = 44;
    private static final int BYTES_A_ROW = 24;

    private final String name;
    private boolean headed;
    private boolean manyChannels = true;

    public TextView(String name) {
        this.name = name;
    }

    @Override
    public String show(Event event) {
        Finding finding = event.finding();
        StringBuilder text = new StringBuilder(headed ? "" : Printable.escape(name) + ":");
        if (finding instanceof Source.Recording recording) {
            manyChannels = recording.info().channels() > 1;
            headed = true;
            return text.append(' ').append(finding.summary()).append('\n').toString();
        }
        String place = place(event.place());
        text.append(headed ? "" : "\n")
                .append(place)
                .append("  ")
                .append(Printable.escape(finding.summary()))
                .append('\n');
        headed = true;
        List<Field> fields = new ArrayList<>(finding.fields());
        if (event.place() instanceof Place.Segment segment) {
            fields.add(0, Field.of("TCP", segment.source() + " to " + segment.destination()));
        }
        Bytes bytes = finding.bytes().orElse(Bytes.EMPTY);
        for (int at = 0; at < bytes.length(); at += BYTES_A_ROW) {
            fields.add(Field.of(
                    at == 0 ? "Bytes" : "",
                    bytes.slice(at, Math.min(bytes.length(), at + BYTES_A_ROW)).toString()));
        }
        append(text, fields, " ".repeat(place.length() + 4));
        return text.toString();
    }

    private String place(Place place) {
        if (place instanceof Place.Audio audio) {
            String time = String.format(Locale.ROOT, "%9.3f", Sampling.seconds(audio.start()));
            return manyChannels ? time + "  ch " + audio.channel() : time;
        }
        if (place instanceof Place.Segment segment) {
            return String.format(Locale.ROOT, "%9.3f", segment.time().toNanos() / 1e9);
        }
        if (place instanceof Place.Line line) {
            return "  line " + line.number();
        }
        return place instanceof Place.Offset offset ? "  byte " + offset.bytes() : "";
    }

    private static void append(StringBuilder text, List<Field> fields, String indent) {
        int width = Math.min(
                MAX_NAME_WIDTH,
                fields.stream().mapToInt(field -> field.name().length()).max().orElse(0));
        for (Field field : fields) {
            String label =
                    field.name() + " ".repeat(Math.max(0, width - field.name().length()));
            text.append((indent + Printable.escape(label + "  " + field.value())).stripTrailing())
                    .append('\n');
            append(text, field.parts(), indent + "  ");
        }
    }
}
