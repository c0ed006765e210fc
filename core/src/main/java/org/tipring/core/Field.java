package org.tipring.core;

import java.util.List;

/**
 * One part of a message, explained for a person, with the octets that it came from.
 *
 * @param name the specification's name for it
 * @param value its meaning; this is the sender's text, so show it through {@link Printable} or another escape
 * @param offset its first octet within the message
 * @param length how many octets it covers; 0 for something that was measured or derived
 * @param parts the fields inside it
 */
public record Field(String name, String value, int offset, int length, List<Field> parts) {
    public Field {
        if (offset < 0 || length < 0) {
            throw new IllegalArgumentException(name + " has offset " + offset + " and length " + length);
        }
        parts = List.copyOf(parts);
    }

    public static Field of(String name, String value, int offset, int length) {
        return new Field(name, value, offset, length, List.of());
    }

    /** Returns a field that stands for no particular octets. */
    public static Field of(String name, String value) {
        return of(name, value, 0, 0);
    }

    public Field withParts(List<Field> parts) {
        return new Field(name, value, offset, length, parts);
    }
}
