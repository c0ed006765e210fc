package org.tipring.sms.message;

import org.tipring.core.Bytes;
import org.tipring.sms.tpdu.DataCoding;

/** What a message says. */
public sealed interface Body {
    record Text(String text) implements Body {}

    record Data(Bytes octets) implements Body {}

    /** Compressed by TS 23.042, and kept as it came. */
    record Compressed(DataCoding coding, Bytes octets) implements Body {}
}
