package org.tipring.videotex.minitel;

/** Collects what follows CSI (ESC 5B): decimal parameters and a final character. */
final class ControlSequence {
    private static final int MOST_PARAMETERS = 4;
    private static final int LARGEST_PARAMETER = 999;

    private final int[] parameters = new int[MOST_PARAMETERS];
    private int last;
    private boolean isPrivate;
    private int command;

    /** Takes a code that is not a control, and tells whether it was the last. */
    boolean accept(int code) {
        if (code >= '0' && code <= '9') {
            parameters[last] = Math.min(10 * parameters[last] + code - '0', LARGEST_PARAMETER);
        } else if (code == ';' && last < MOST_PARAMETERS - 1) {
            last++;
        } else if (code < '@') {
            isPrivate = true;
        } else {
            command = code;
        }
        return command != 0;
    }

    int command() {
        return command;
    }

    /** Tells whether it held a question mark or anything else that the standard sequences do not. */
    boolean isPrivate() {
        return isPrivate;
    }

    int parameterCount() {
        return last + 1;
    }

    int parameter(int index) {
        return parameters[index];
    }

    /** Returns a parameter that is a count or a position, for which nothing and 0 both mean 1. */
    int count(int index) {
        return Math.max(1, parameters[index]);
    }
}
