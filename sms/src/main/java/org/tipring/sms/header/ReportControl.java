package org.tipring.sms.header;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;

/** Which outcomes get a status report (clause 9.2.3.24.5). */
public record ReportControl(int selection) implements Element {
    static final int ID = 0x06;

    private static final List<String> BITS = List.of(
            "on completion",
            "on a permanent error",
            "on giving up",
            "while still trying",
            "reserved",
            "reserved",
            "an error cancels the other parts' reports",
            "with the original header");

    @Override
    public int id() {
        return ID;
    }

    @Override
    public Bytes data() {
        return Bytes.of(selection);
    }

    @Override
    public String describe() {
        return selection == 0
                ? "no status reports"
                : BitSet.valueOf(data().toArray()).stream()
                        .mapToObj(BITS::get)
                        .collect(Collectors.joining(", ", "status reports: ", ""));
    }
}
