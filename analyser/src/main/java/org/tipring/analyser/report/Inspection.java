package org.tipring.analyser.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tipring.analyser.Report;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.view.JsonView;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Sampling;

/** Collects what the analyser reports. It keeps only so much, and says so when there is more. */
public final class Inspection implements Report {
    private static final int MAX_EVENTS = 5000;
    private static final int MAX_WARNINGS = 50;
    private static final int MAX_CHANNELS = 4;
    private static final int MAX_BYTES = 12 << 20;

    private final ObjectMapper json = new ObjectMapper();
    private final ObjectNode whole = json.createObjectNode();
    private final ArrayNode events = whole.putArray("events");
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Track> tracks = new ArrayList<>();
    private final JsonView view;
    private final Runnable checkpoint;
    private long bytes;

    /** {@code checkpoint} is run often, and may throw to stop the analysis. */
    public Inspection(String name, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        view = new JsonView(name);
        whole.put("name", name);
    }

    @Override
    public void event(Event event) {
        checkpoint.run();
        if (events.size() >= MAX_EVENTS || bytes > MAX_BYTES) {
            warn("only the first " + events.size() + " events are shown");
            return;
        }
        String line = view.show(event);
        bytes += line.length();
        ObjectNode item = parse(line).put("summary", event.finding().summary());
        item.put("standing", event.finding().standing().name().toLowerCase(Locale.ROOT));
        ArrayNode files = item.putArray("files");
        for (Attachment attachment : event.finding().attachments()) {
            checkpoint.run();
            Bytes content = attachment.content().get();
            bytes += content.length();
            if (bytes > MAX_BYTES) {
                warn("some files are left out, for their size");
            } else {
                files.addObject().put("name", attachment.name()).put("base64", content.toArray());
            }
        }
        events.add(item);
    }

    /** Adds an event that was stored earlier. */
    public void add(JsonNode event) {
        events.add(event);
    }

    @Override
    public void warn(String problem) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(problem);
        }
    }

    @Override
    public SampleSink listen(int channel, long start, SampleSink analysed) {
        Track track = new Track(channel, start, analysed, checkpoint);
        if (tracks.size() < MAX_CHANNELS) {
            tracks.add(track);
        } else {
            track.discard();
            warn("only the first " + MAX_CHANNELS + " channels are drawn and played");
        }
        return track;
    }

    /** Returns it as one JSON object. */
    public String toJson() {
        if (tracks.stream().anyMatch(Track::isCut)) {
            warn("only the first " + Track.LONGEST.toMinutes() + " minutes are drawn and played");
        }
        whole.set("warnings", json.valueToTree(warnings));
        int length = tracks.stream().mapToInt(Track::length).max().orElse(0);
        whole.put("seconds", Sampling.seconds(length));
        ArrayNode channels = whole.putArray("channels");
        float[] mixed = new float[length];
        for (Track track : length == 0 ? List.<Track>of() : tracks) {
            float[] samples = track.samples(length);
            channels.addObject()
                    .put("channel", track.channel())
                    .put("spectrogram", PictureFiles.png(Sonogram.of(samples)).toArray());
            for (int at = 0; at < length; at++) {
                mixed[at] += samples[at];
            }
        }
        whole.put(
                "audio",
                length == 0
                        ? null
                        : Sound.of(List.of(mixed)).toWav(RawFormat.Encoding.S16).toArray());
        return whole.toString();
    }

    private ObjectNode parse(String line) {
        try {
            return (ObjectNode) json.readTree(line);
        } catch (IOException impossibleForOurOwn) {
            throw new UncheckedIOException(impossibleForOurOwn);
        }
    }
}
