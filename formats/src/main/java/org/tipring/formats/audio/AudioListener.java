package org.tipring.formats.audio;

import java.util.List;
import org.tipring.modem.SampleSink;

/** Takes a recording as it is read. */
public interface AudioListener {
    /** Returns one sink for each channel. It is called once, and the reader finishes the sinks. */
    List<SampleSink> open(AudioInfo info);

    /** Says that part of the recording is missing or damaged. */
    void warn(String problem);
}
