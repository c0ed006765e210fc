package org.tipring.analyser.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;

/** The channels of one call, merged in order of time and offered to the dissectors. */
public final class Conversation {
    /** If one channel stalls, the others are let through rather than held without limit. */
    private static final int MAX_WAITING = 1024;

    /** A carrier's edges and noise can add a few characters around a frame. They are not worth a report. */
    private static final int MAX_STRAY = 4;

    /** A faint, brief whistle near a mark tone is not worth calling a carrier. */
    private static final double LEAST_BARE_SNR_DB = 10;

    private final List<Dissector> dissectors;
    private final Consumer<Event> events;
    private final List<Channel> channels = new ArrayList<>();
    private final List<Heard> waiting = new ArrayList<>();
    private final Map<Integer, Codewords> lastCodewords = new HashMap<>();
    private boolean over;

    public Conversation(List<Dissector> dissectors, Consumer<Event> events) {
        this.dissectors = List.copyOf(dissectors);
        this.events = events;
    }

    /** Adds a channel. The conversation is over when all of its channels are finished. */
    public Channel join(int number) {
        Channel channel = new Channel(number, this);
        channels.add(channel);
        return channel;
    }

    public boolean isOver() {
        return over;
    }

    boolean wantsCodewords() {
        return dissectors.stream().anyMatch(Dissector::hearsCodewords);
    }

    void add(Heard heard) {
        int index = waiting.size();
        while (index > 0 && waiting.get(index - 1).start() > heard.start()) {
            index--;
        }
        waiting.add(index, heard);
    }

    void release() {
        if (waiting.isEmpty()) {
            return;
        }
        long settled = channels.stream().mapToLong(Channel::pendingFrom).min().orElse(Long.MAX_VALUE);
        while (!waiting.isEmpty() && (waiting.get(0).start() <= settled || waiting.size() > MAX_WAITING)) {
            dispatch(waiting.remove(0));
        }
    }

    void leave(Channel channel) {
        channels.remove(channel);
        release();
        if (channels.isEmpty() && !over) {
            over = true;
            dissectors.forEach(Dissector::finish);
        }
    }

    private void dispatch(Heard heard) {
        if (heard instanceof Codewords codewords) {
            lastCodewords.put(codewords.channel(), codewords);
            dissectors.forEach(dissector -> dissector.hear(codewords));
        } else if (heard instanceof Burst burst && !isFfsk(burst.place())) {
            dissect(burst);
        } else if (heard instanceof Tones tones && !isFfsk(tones.place())) {
            events.accept(new Event(tones.place(), tones));
            dissectors.forEach(dissector -> dissector.hear(tones));
        } else if (heard instanceof Heard.Note note) {
            events.accept(note.event());
        }
    }

    /** Returns whether a third or more of a sound is known to be FFSK, which other receivers take for V.23 or tones. */
    private boolean isFfsk(Place.Audio place) {
        long shared = Stream.concat(Stream.ofNullable(lastCodewords.get(place.channel())), waiting.stream())
                .mapToLong(heard -> heard instanceof Codewords codewords ? codewords.overlap(place) : 0)
                .sum();
        return 3 * shared > place.end() - place.start();
    }

    private void dissect(Burst burst) {
        if (burst.opens()
                && burst.closes()
                && burst.fsk().characters().isEmpty()
                && burst.fsk().measurement().snrDb() < LEAST_BARE_SNR_DB) {
            return;
        }
        if (burst.opens()) {
            events.accept(new Event(burst.place(), Carrier.of(burst)));
        }
        List<Dissector.Claim> claims = dissectors.stream()
                .map(dissector -> dissector.hear(burst))
                .filter(claimed -> !claimed.isEmpty())
                .findFirst()
                .orElse(List.of());
        int from = burst.opens() ? burst.fsk().preamble().dataIndex() : 0;
        for (Dissector.Claim claim : claims) {
            reportSerial(burst, from, claim.from(), MAX_STRAY);
            from = claim.to();
        }
        reportSerial(burst, from, burst.fsk().characters().size(), claims.isEmpty() ? 0 : MAX_STRAY);
        if (burst.closes() && !burst.opens()) {
            events.accept(new Event(
                    new Place.Audio(
                            burst.channel(), burst.fsk().end(), burst.fsk().end()),
                    Carrier.of(burst)));
        }
    }

    private void reportSerial(Burst burst, int from, int to, int ignorable) {
        if (to - from > ignorable) {
            events.accept(new Event(burst.place(from, to), SerialData.of(burst, from, to)));
        }
    }
}
