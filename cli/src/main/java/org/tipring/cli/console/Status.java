package org.tipring.cli.console;

/** Exit statuses. Where several apply, the greatest wins. */
public final class Status {
    public static final int DONE = 0;

    /** Nothing was found, or a check failed. */
    public static final int NEGATIVE = 1;

    /** Bad usage or unreadable input. */
    public static final int UNUSABLE = 2;

    private Status() {}
}
