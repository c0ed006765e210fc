package org.tipring.callerid.profile;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tipring.callerid.message.Dialect;
import org.tipring.core.Bytes;

/**
 * Which messages a network sends, and what they may hold.
 *
 * @param parameters the parameter codes that each message type may carry
 * @param maxLengths the parameters that are shorter here than in EN 300 659-3
 * @param alwaysDated whether every message carries the date and time
 * @param nameWithReason whether a name may come together with a reason for its absence
 */
public record Coding(
        Dialect dialect,
        Map<Integer, Set<Integer>> parameters,
        Map<Integer, Integer> maxLengths,
        int maxBody,
        boolean alwaysDated,
        boolean nameWithReason,
        String clause) {
    public Coding {
        parameters = Map.copyOf(parameters);
        maxLengths = Map.copyOf(maxLengths);
    }

    static Set<Integer> codes(String hex) {
        return Bytes.fromHex(hex).stream().boxed().collect(Collectors.toUnmodifiableSet());
    }
}
