package org.tipring.modem.line;

/**
 * Whatever is at our end of a live line. It speaks by our clock and hears by the far end's, so that neither direction
 * has to be stretched to fit the other.
 */
public interface Device {
    /** Takes the next samples from the far end. The array is reused. */
    void hear(float[] samples, int offset, int length);

    /** Says that the next {@code length} samples were lost, or never sent. */
    void miss(int length);

    /** Fills the range with the next samples to send. */
    void speak(float[] samples, int offset, int length);
}
