package org.tipring.sms.header;

import org.tipring.core.Bytes;

/**
 * Says how the objects that follow are handled (clauses 9.2.3.24.10.1.10 and 9.2.3.24.10.1.16).
 *
 * @param id {@link #PROMPT} or {@link #DISTRIBUTION}
 * @param count how many follow; for distribution, 0 means all
 * @param applies false only for distribution that allows forwarding
 */
public record ObjectScope(int id, int count, boolean applies) implements Element {
    public static final int PROMPT = 0x13;
    public static final int DISTRIBUTION = 0x17;

    @Override
    public Bytes data() {
        return id == PROMPT ? Bytes.of(count) : Bytes.of(count, applies ? 1 : 0);
    }

    @Override
    public String describe() {
        if (id == PROMPT) {
            return "offer the next " + count + " objects to the user";
        }
        return (count == 0 ? "the elements that follow" : "the next " + count + " elements")
                + (applies ? " may not" : " may") + " be forwarded";
    }
}
