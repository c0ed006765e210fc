package org.tipring.telemetry.biis.call;

import static org.tipring.telemetry.biis.OperatingMode.ABSENT_ACK;
import static org.tipring.telemetry.biis.OperatingMode.BROADCAST_CALL;
import static org.tipring.telemetry.biis.OperatingMode.BUSY_ACK;
import static org.tipring.telemetry.biis.OperatingMode.CALL_BACK_ACK;
import static org.tipring.telemetry.biis.OperatingMode.EMERGENCY_ACK;
import static org.tipring.telemetry.biis.OperatingMode.EMERGENCY_CALL;
import static org.tipring.telemetry.biis.OperatingMode.EMERGENCY_RESET;
import static org.tipring.telemetry.biis.OperatingMode.GENERAL_ACK;
import static org.tipring.telemetry.biis.OperatingMode.INTERMEDIATE_ACK;
import static org.tipring.telemetry.biis.OperatingMode.REJECT_ACK;
import static org.tipring.telemetry.biis.OperatingMode.REPEAT_ACK;
import static org.tipring.telemetry.biis.OperatingMode.STATUS_1;
import static org.tipring.telemetry.biis.OperatingMode.STATUS_16;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.telemetry.biis.OperatingMode;

/** The answers that each message allows when it is sent to one station (ETS 300 230 clause 8). */
public final class Answers {
    private Answers() {}

    /** Returns the answers to a message, or none if it is not acknowledged. */
    public static Set<OperatingMode> to(OperatingMode mode) {
        return switch (mode) {
            // 8.1
            case NORMAL_CALL, PRIORITY_CALL ->
                Set.of(GENERAL_ACK, ABSENT_ACK, INTERMEDIATE_ACK, CALL_BACK_ACK, BUSY_ACK, REJECT_ACK);
            // 8.2
            case BROADCAST_CALL -> Set.of(GENERAL_ACK, ABSENT_ACK, BUSY_ACK, INTERMEDIATE_ACK, REJECT_ACK);
            // 8.3
            case EMERGENCY_CALL -> Set.of(EMERGENCY_ACK, EMERGENCY_RESET);
            case EMERGENCY_RESET -> Set.of(GENERAL_ACK);
            // 8.4 and 8.8
            case MANUAL_RESPONSE, CALL_BACK_REQUEST -> Set.of(GENERAL_ACK, INTERMEDIATE_ACK, REJECT_ACK);
            // 8.5 and 8.6
            case CANCEL, REPEATER_ON -> Set.of(GENERAL_ACK, ABSENT_ACK, INTERMEDIATE_ACK, REJECT_ACK);
            // 8.7
            case TELEPHONE_CALL ->
                Set.of(GENERAL_ACK, INTERMEDIATE_ACK, REJECT_ACK, BUSY_ACK, ABSENT_ACK, REPEAT_ACK, CALL_BACK_ACK);
            // 8.6, 8.9 and 8.10
            case REPEATER_OFF, CHANGE_CHANNEL, MOBILE_ENABLE, MOBILE_DISABLE -> Set.of(GENERAL_ACK, REJECT_ACK);
            // 8.11
            case STATUS_REQUEST ->
                Stream.concat(
                                EnumSet.range(STATUS_1, STATUS_16).stream(),
                                Stream.of(ABSENT_ACK, BUSY_ACK, INTERMEDIATE_ACK, REJECT_ACK))
                        .collect(Collectors.toUnmodifiableSet());
            // 8.12
            case SHORT_DATA -> Set.of(GENERAL_ACK, ABSENT_ACK, INTERMEDIATE_ACK, BUSY_ACK, REJECT_ACK, REPEAT_ACK);
            case CLEAR_DOWN,
                    MAINTENANCE_ID,
                    KEY_ON,
                    KEY_OFF,
                    SYSTEM_CONTROL,
                    VOTE_NOW,
                    DIALOGUE_DATA,
                    EXTERNAL_ADDRESSING -> Set.of();
            default -> toOthers(mode);
        };
    }

    /** A status is answered as clause 8.11 says. What is reserved or custom can at least be refused (clause 7.2.4.8). */
    private static Set<OperatingMode> toOthers(OperatingMode mode) {
        if (mode.statusNumber().isPresent()) {
            return Set.of(GENERAL_ACK, ABSENT_ACK, BUSY_ACK, INTERMEDIATE_ACK, REJECT_ACK);
        }
        return mode.isAcknowledgement() ? Set.of() : Set.of(GENERAL_ACK, REJECT_ACK);
    }

    /** Returns whether a message, once accepted, opens a conversation. */
    static boolean opensCall(OperatingMode mode) {
        return EnumSet.range(EMERGENCY_CALL, BROADCAST_CALL).contains(mode);
    }
}
