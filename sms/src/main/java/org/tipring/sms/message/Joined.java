package org.tipring.sms.message;

import java.util.List;

/**
 * A message put together from TPDUs.
 *
 * @param missing the parts that never came, numbered from 1
 */
public record Joined(ShortMessage message, int parts, List<Integer> missing) {
    public Joined {
        missing = List.copyOf(missing);
    }
}
