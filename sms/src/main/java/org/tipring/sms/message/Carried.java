package org.tipring.sms.message;

import java.util.List;

/**
 * A message in the form that one protocol sends.
 *
 * @param losses what the protocol had no way to carry, in words
 */
public record Carried<T>(List<T> parts, List<String> losses) {
    public Carried {
        parts = List.copyOf(parts);
        losses = List.copyOf(losses);
    }
}
