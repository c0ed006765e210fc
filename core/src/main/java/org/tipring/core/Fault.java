package org.tipring.core;

/**
 * What is wrong with some input, and where.
 *
 * @param offset the octet at which it went wrong, from 0
 * @param expected a noun phrase, such as "checksum 0E"
 * @param found a noun phrase, such as "12"
 */
public record Fault(long offset, String expected, String found) {
    @Override
    public String toString() {
        return "at byte " + offset + ": expected " + expected + ", found " + found;
    }
}
