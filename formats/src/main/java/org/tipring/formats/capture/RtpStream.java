package org.tipring.formats.capture;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tipring.formats.audio.BlockCoding;
import org.tipring.formats.audio.RtpCodings;
import org.tipring.modem.Sampling;
import org.tipring.modem.rtp.TelephoneEvent;

/** Turns one stream's packets into audio on a steady clock, with its losses and keys. */
final class RtpStream {

    /** A timestamp this far ahead of the capture's clock has jumped, as some senders' do after a re-INVITE. */
    private static final long MAX_LEAD = 10L * Sampling.RATE;

    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(60);

    private record Key(char symbol, int timestamp, long start, long end) {}

    private final CaptureListener.StreamListener listener;
    private final Function<Captured, String> codecOf;
    private final Consumer<String> unsupported;
    private final Map<String, BlockCoding> decoders = new HashMap<>();
    private final Reorderer reorderer;
    private final Duration start;
    private Duration lastHeard;
    private long position;
    private int timestampAtPosition;
    private @Nullable Key key;
    private @Nullable Key finishedKey;

    RtpStream(
            Captured first,
            CaptureListener.StreamListener listener,
            Function<Captured, String> codecOf,
            Consumer<String> unsupported) {
        this.listener = listener;
        this.codecOf = codecOf;
        this.unsupported = unsupported;
        reorderer = new Reorderer(first.rtp().sequence(), this::play);
        start = first.time();
        lastHeard = start;
        timestampAtPosition = first.rtp().timestamp();
    }

    void accept(Captured packet) {
        lastHeard = packet.time();
        reorderer.accept(packet);
    }

    /** Keeps a silent stream's clock moving, and returns whether it has been silent for so long that it has ended. */
    boolean idleUntil(Duration now) {
        Duration silence = now.minus(lastHeard);
        if (silence.compareTo(LONGEST_SILENCE) > 0) {
            return true;
        }
        if (silence.compareTo(PATIENCE) > 0) {
            reorderer.flush();
            endKey();
            skipTo(byClock(now.minus(PATIENCE)));
        }
        return false;
    }

    void finish() {
        reorderer.flush();
        endKey();
        listener.audio().finish();
    }

    private void play(Captured packet, int lostBefore) {
        String codec = codecOf.apply(packet);
        long due = position + (packet.rtp().timestamp() - timestampAtPosition);
        if (codec.equals(PayloadTypes.EVENTS)) {
            event(
                    packet,
                    Math.abs(due - byClock(packet.time())) > MAX_LEAD ? byClock(packet.time()) : Math.max(0, due));
            return;
        }
        BlockCoding decoder =
                decoders.computeIfAbsent(codec, name -> RtpCodings.named(name).orElse(null));
        if (decoder == null) {
            if (!codec.equals(PayloadTypes.COMFORT_NOISE)) {
                unsupported.accept(codec);
            }
            return;
        }
        // Where the timestamp has jumped, audio that follows on in sequence is taken to follow on in time.
        long at = due > byClock(packet.time()) + MAX_LEAD ? position : Math.max(due, position);
        if (lostBefore > 0) {
            listener.lost(lostBefore, position, at);
        }
        skipTo(at);

        int blocks = packet.rtp().payload().length() / decoder.blockBytes();
        float[][] samples = new float[1][blocks * decoder.blockSamples()];
        decoder.decode(packet.rtp().payload().toArray(), blocks, samples);
        listener.audio().accept(samples[0]);
        position += samples[0].length;
        timestampAtPosition = packet.rtp().timestamp() + samples[0].length;
    }

    private void event(Captured packet, long due) {
        TelephoneEvent event = TelephoneEvent.parse(packet.rtp().payload()).orElse(null);
        if (event == null
                || (finishedKey != null
                        && finishedKey.timestamp() == packet.rtp().timestamp())) {
            return;
        }
        if (key != null && key.timestamp() != packet.rtp().timestamp()) {
            endKey();
        }
        long began = key == null ? due : key.start();
        key = new Key(event.key(), packet.rtp().timestamp(), began, began + event.samples());
        if (event.ended()) {
            endKey();
        }
    }

    private void endKey() {
        if (key != null) {
            listener.key(key.symbol(), key.start(), key.end());
            finishedKey = key;
            key = null;
        }
    }

    private void skipTo(long target) {
        int length = (int) Math.min(Integer.MAX_VALUE, target - position);
        if (length > 0) {
            listener.audio().gap(length);
            position += length;
            timestampAtPosition += length;
        }
    }

    private long byClock(Duration time) {
        return Math.max(0, Sampling.samples(time.minus(start)));
    }
}
