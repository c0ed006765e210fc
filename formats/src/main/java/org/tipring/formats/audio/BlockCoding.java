package org.tipring.formats.audio;

/** A way to store samples in blocks of a fixed size. A decoder may keep state, so it serves one stream. */
public interface BlockCoding {
    String name();

    int blockBytes();

    /** Returns how many samples of each channel a block holds. */
    int blockSamples();

    /** Decodes the first {@code blocks} blocks of {@code data} to the start of each channel's array. */
    void decode(byte[] data, int blocks, float[][] channels);
}
