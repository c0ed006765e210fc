package org.tipring.sms.line;

import java.util.Objects;

/**
 * The numbers by which a telephone and its centre know each other (ES 201 912 clauses 5.5 and 6.5).
 *
 * @param digits the centre's basic number
 * @param subaddress which of the telephones on the line this is
 */
public record CentreNumber(String digits, int subaddress) {
    /** What a telephone does about a call. */
    public enum Action {
        /** It is not from the centre. */
        RING,
        /** Neither ring nor answer. */
        IGNORE,
        ANSWER,
        /** Let it go, then dial {@link #toCollect}. */
        CALL_BACK,
        /** The same, once there is room and the line is free. */
        CALL_BACK_LATER
    }

    /** The telephone's state when a call comes. */
    public enum State {
        IDLE,
        MEMORY_FULL,
        BUSY
    }

    public CentreNumber {
        if (!digits.matches("\\d{1,18}") || subaddress < 0 || subaddress > 9) {
            throw new IllegalArgumentException("a centre's number is 1 to 18 digits and a subaddress is one, not "
                    + digits + " and " + subaddress);
        }
    }

    /** Returns what a Protocol 1 telephone dials to submit. */
    public String toSubmit() {
        return withMode(0);
    }

    /** Returns what it dials to collect, which is the number that called it. */
    public String toCollect(String callerId) {
        return withMode(callerId.charAt(callerId.length() - 1) - '0');
    }

    /** Returns a Protocol 1 centre's caller ID: 0 has the telephone answer, 1 answer if it has room, and 2 to 9 call back. */
    public String withMode(int deliverMode) {
        return digits + subaddress + Objects.checkIndex(deliverMode, 10);
    }

    /** Returns whether a Protocol 1 centre answers a call to it. With no caller's number there is nothing to collect. */
    public static boolean centreAnswers(String dialled, boolean numberWithheld) {
        return !numberWithheld || dialled.endsWith("0");
    }

    /** Follows table 3, for Protocol 1. */
    public Action underProtocol1(String callerId, State state) {
        if (!callerId.matches(digits + "\\d\\d")) {
            return Action.RING;
        }
        int mode = callerId.charAt(callerId.length() - 1) - '0';
        if (!callerId.equals(withMode(mode))) {
            return Action.IGNORE;
        }
        if (mode >= 2) {
            return state == State.IDLE ? Action.CALL_BACK : Action.CALL_BACK_LATER;
        }
        return state == State.IDLE || (state == State.MEMORY_FULL && mode == 0) ? Action.ANSWER : Action.IGNORE;
    }

    /** Follows table 9, for Protocol 2. A full telephone still answers, since a short message may fit. */
    public Action underProtocol2(String callerId, State state) {
        if (!callerId.matches(digits + "\\d")) {
            return Action.RING;
        }
        return callerId.equals(digits + subaddress) && state != State.BUSY ? Action.ANSWER : Action.IGNORE;
    }

    /** Follows YD/T 1248.2 annex A.1, which has no subaddress. */
    public Action underChineseProtocol(String callerId, State state) {
        return !callerId.equals(digits) ? Action.RING : state == State.BUSY ? Action.IGNORE : Action.ANSWER;
    }
}
