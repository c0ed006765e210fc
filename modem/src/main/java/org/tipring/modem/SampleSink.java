package org.tipring.modem;

/** Takes a stream of samples in blocks of any size. It neither changes nor keeps the caller's array. */
public interface SampleSink {
    void accept(float[] samples, int offset, int length);

    default void accept(float[] samples) {
        accept(samples, 0, samples.length);
    }

    /** Says that {@code length} samples were lost. Time moves on by that much. */
    void gap(int length);

    /** Says that the stream has ended, so that whatever is held back is delivered. */
    void finish();
}
