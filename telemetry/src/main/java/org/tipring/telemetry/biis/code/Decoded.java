package org.tipring.telemetry.biis.code;

/**
 * A codeword that passed its check.
 *
 * @param corrected how many of the bits that were received had to be changed
 */
public record Decoded(Codeword codeword, int corrected) {}
