package org.tipring.gateway.sgip;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;

/** Remembers the latest commands that were accepted, to know one that comes again (clause 3.7.2.4.3). */
public final class Repeats {
    private static final int REMEMBERED = 10_000;

    private final Map<Sequence, SgipBody> seen = new LinkedHashMap<>();

    public Repeats() {}

    /**
     * Returns nothing for a new command, and notes it. For a repeat it returns the Result to give without acting again:
     * the text says to discard one, but then its sender would go on repeating it.
     */
    public synchronized OptionalInt check(SgipPdu command) {
        SgipBody earlier = seen.putIfAbsent(command.sequence(), command.body());
        if (seen.size() > REMEMBERED) {
            seen.remove(seen.keySet().iterator().next());
        }
        return earlier == null
                ? OptionalInt.empty()
                : OptionalInt.of(earlier.equals(command.body()) ? Result.OK : Result.BAD_SEQUENCE);
    }
}
