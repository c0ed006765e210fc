package org.tipring.sms.tpdu;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The single bits of a first octet (clauses 9.2.3.2 to 9.2.3.5, 9.2.3.17, 9.2.3.25 and 9.2.3.26). */
public enum Flag {
    /** TP-MMS, which is set when there are no more. */
    NO_MORE_MESSAGES(0x04),
    /** TP-RD. */
    REJECT_DUPLICATES(0x04),
    /** TP-LP, of later releases. */
    LOOP_PREVENTION(0x08),
    /** TP-SRR and TP-SRI. */
    STATUS_REPORT_REQUESTED(0x20),
    /** TP-SRQ. */
    ANSWERS_A_COMMAND(0x20),
    /** TP-RP. */
    REPLY_PATH(0x80);

    static final int HEADER_PRESENT = 0x40;

    private final int mask;

    Flag(int mask) {
        this.mask = mask;
    }

    static Set<Flag> among(Set<Flag> possible, int first) {
        return possible.stream().filter(flag -> (first & flag.mask) != 0).collect(Collectors.toUnmodifiableSet());
    }

    static Set<Flag> checked(Set<Flag> flags, Set<Flag> possible) {
        if (!possible.containsAll(flags)) {
            throw new IllegalArgumentException("this TPDU has only the flags " + new TreeSet<>(possible));
        }
        return Set.copyOf(flags);
    }

    static int firstOctet(int type, Set<Flag> flags, Optional<UserData> data) {
        int header = data.filter(UserData::hasHeader).isPresent() ? HEADER_PRESENT : 0;
        return flags.stream().mapToInt(flag -> flag.mask).reduce(type | header, (first, mask) -> first | mask);
    }
}
