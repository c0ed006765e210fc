package org.tipring.formats.capture;

import java.time.Duration;
import org.tipring.core.Bytes;
import org.tipring.modem.SampleSink;

/** Takes the calls in a capture as it is read. Times are from the capture's first packet. */
public interface CaptureListener {
    /** Returns the listener for a stream that has just been recognised. */
    StreamListener open(StreamInfo info);

    /** Returns the listener for one direction of a TCP connection. Each end is an address and a port. */
    SegmentListener openTcp(String source, String destination);

    /** Takes a TCP stream's data, in order. */
    interface SegmentListener {
        void accept(Bytes data, Duration time);

        /** Says that some is missing, or that there is no more. */
        void interrupt();

        /** Tells whether anything was made of it. */
        boolean isUnderstood();
    }

    /** Says that part of the capture is missing or cannot be used. */
    void warn(String problem);

    /**
     * One direction of a call.
     *
     * @param source an address and port, as text
     */
    record StreamInfo(String source, String destination, long ssrc, String codec, Duration start) {}

    /** Takes one stream's audio at 8 kHz. Its times are sample counts from the stream's start. */
    interface StreamListener {
        SampleSink audio();

        /** Says that packets are missing; the audio is given a gap as well. */
        void lost(int packets, long start, long end);

        /** Gives a key that was sent as an RFC 4733 event in place of its tones. */
        void key(char symbol, long start, long end);
    }
}
