package org.tipring.formats.audio;

import org.tipring.formats.UnreadableException;
import org.tipring.modem.codec.Resampler;

/**
 * What a recording is.
 *
 * @param format for a person, as in "WAV, A-law"
 */
public record AudioInfo(String format, int rate, int channels) {
    public static final int MAX_CHANNELS = 32;

    /** Below this, not even the lowest FSK channels would be in the recording. */
    private static final int MIN_RATE = 2000;

    static AudioInfo checked(String format, long rate, long channels) throws UnreadableException {
        if (channels < 1 || channels > MAX_CHANNELS) {
            throw new UnreadableException("it has " + channels + " channels; 1 to " + MAX_CHANNELS + " can be read");
        }
        if (rate < MIN_RATE || rate > Resampler.MAX_RATE) {
            throw new UnreadableException(
                    "its sample rate is " + rate + " Hz; " + MIN_RATE + " to " + Resampler.MAX_RATE + " can be read");
        }
        return new AudioInfo(format, (int) rate, (int) channels);
    }
}
