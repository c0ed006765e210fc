package org.tipring.callerid.profile;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.ParameterType;
import org.tipring.core.Bytes;

/**
 * Which messages a network sends, and what they may hold.
 *
 * @param parameters the parameter codes that each message type may carry
 * @param maxLengths the parameters that are shorter here than in EN 300 659-3
 * @param maxLengthsInCalls those that are shorter only in a call set-up message
 * @param alwaysDated whether every message carries the date and time
 * @param nameWithReason whether a name may come together with a reason for its absence
 * @param callTypeFirst whether the call type, if it is sent, must come first
 */
public record Coding(
        Dialect dialect,
        Map<Integer, Set<Integer>> parameters,
        Map<Integer, Integer> maxLengths,
        Map<Integer, Integer> maxLengthsInCalls,
        int maxBody,
        boolean alwaysDated,
        boolean nameWithReason,
        boolean callTypeFirst,
        String clause) {
    public Coding {
        parameters = Map.copyOf(parameters);
        maxLengths = Map.copyOf(maxLengths);
        maxLengthsInCalls = Map.copyOf(maxLengthsInCalls);
    }

    /** Returns how long a parameter may be in a type of message. */
    public int maxLength(int messageType, ParameterType parameter) {
        int anywhere = maxLengths.getOrDefault(parameter.code(), parameter.maxLength());
        return messageType == MessageType.CALL_SETUP.code()
                ? maxLengthsInCalls.getOrDefault(parameter.code(), anywhere)
                : anywhere;
    }

    static Set<Integer> codes(String hex) {
        return Bytes.fromHex(hex).stream().boxed().collect(Collectors.toUnmodifiableSet());
    }
}
