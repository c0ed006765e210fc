package org.tipring.analyser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.event.Source;
import org.tipring.analyser.line.Channel;
import org.tipring.analyser.line.Conversation;
import org.tipring.analyser.line.Dissector;
import org.tipring.formats.capture.CaptureListener;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Sampling;

/** Gives each RTP stream of a capture a channel, and joins the streams between the same two ports in a conversation. */
final class Calls implements CaptureListener {
    private final Supplier<Conversation> conversations;
    private final List<Dissector> dissectors;
    private final Report report;
    private final Map<List<String>, Conversation> open = new HashMap<>();
    private int channels;

    Calls(Supplier<Conversation> conversations, List<Dissector> dissectors, Report report) {
        this.dissectors = dissectors;
        this.conversations = conversations;
        this.report = report;
    }

    @Override
    public StreamListener open(StreamInfo info) {
        open.values().removeIf(Conversation::isOver);
        List<String> ends =
                Stream.of(info.source(), info.destination()).sorted().toList();
        Channel channel =
                open.computeIfAbsent(ends, unused -> conversations.get()).join(++channels);
        long offset = Math.max(0, Sampling.samples(info.start()));
        channel.startAt(offset);
        report.event(new Event(new Place.Audio(channels, offset, offset), new Source.Rtp(info)));
        SampleSink audio = report.listen(channels, offset, channel);
        return new StreamListener() {
            @Override
            public SampleSink audio() {
                return audio;
            }

            @Override
            public void lost(int packets, long start, long end) {
                channel.note(new Source.Loss(packets), offset + start, offset + end);
            }

            @Override
            public void key(char symbol, long start, long end) {
                channel.key(symbol, offset + start, offset + end);
            }
        };
    }

    @Override
    public SegmentListener openTcp(String source, String destination) {
        return new Connection(dissectors, source, destination);
    }

    @Override
    public void warn(String problem) {
        report.warn(problem);
    }
}
