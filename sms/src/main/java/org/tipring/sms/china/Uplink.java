package org.tipring.sms.china;

/** How a telephone replies, and the digit with which it says so (clauses 6.2.2.3 and 6.2.3.3). */
public enum Uplink {
    DTMF('A'),
    FSK('B');

    private final char digit;

    Uplink(char digit) {
        this.digit = digit;
    }

    public char digit() {
        return digit;
    }
}
