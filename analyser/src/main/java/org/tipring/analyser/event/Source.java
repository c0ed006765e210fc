package org.tipring.analyser.event;

import org.tipring.formats.audio.AudioInfo;
import org.tipring.formats.capture.CaptureListener;

/** What the audio came from. */
public sealed interface Source extends Finding {
    @Override
    default Standing standing() {
        return Standing.CONTEXT;
    }

    /** An audio file. */
    record Recording(AudioInfo info) implements Source {
        @Override
        public String type() {
            return "recording";
        }

        @Override
        public String summary() {
            return info.format() + ", " + info.rate() + " Hz, "
                    + (info.channels() == 1 ? "mono" : info.channels() + " channels");
        }

        @Override
        public void describe(Attributes attributes) {
            attributes.text("format", info.format()).number("rate", info.rate()).number("channels", info.channels());
        }
    }

    /** A stream in a capture. */
    record Rtp(CaptureListener.StreamInfo info) implements Source {
        @Override
        public String type() {
            return "rtp";
        }

        @Override
        public String summary() {
            return "RTP stream from " + info.source() + " to " + info.destination() + ", " + info.codec();
        }

        @Override
        public void describe(Attributes attributes) {
            attributes.text("source", info.source()).text("destination", info.destination());
            attributes.number("ssrc", info.ssrc()).text("codec", info.codec());
        }
    }

    /** Packets missing from a stream. */
    record Loss(int packets) implements Source {
        @Override
        public String type() {
            return "loss";
        }

        @Override
        public String summary() {
            return packets == 1 ? "1 packet lost" : packets + " packets lost";
        }

        @Override
        public void describe(Attributes attributes) {
            attributes.number("packets", packets);
        }
    }
}
