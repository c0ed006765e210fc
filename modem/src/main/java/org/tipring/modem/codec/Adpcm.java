package org.tipring.modem.codec;

/**
 * One direction of an adaptive codec, which turns a few samples into one short code. Encoder and decoder keep the same
 * model of the signal, so an instance serves one stream, one way, from its start.
 */
public sealed interface Adpcm permits G722, G726 {
    int codeBits();

    int sampleRate();

    /** Returns one code for each 1/8000 s. A last odd sample is followed by silence. */
    int[] encode(short[] samples);

    short[] decode(int[] codes);
}
