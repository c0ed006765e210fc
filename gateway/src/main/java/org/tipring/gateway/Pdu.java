package org.tipring.gateway;

import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.core.Field;

/** A request or a response. Decoding and then encoding one gives the same bytes. */
public interface Pdu {
    /** The bit that makes a request's command into its response's. */
    long RESPONSE = 0x8000_0000L;

    /** SGIP clause 4 says 2 kB, but its own 100 recipients need more. */
    int MAX_LENGTH = 4096;

    long command();

    /** Returns the specification's name for the command. */
    String name();

    /** Returns what a response has in common with its request. */
    Object key();

    Bytes encode();

    List<Field> fields();

    default boolean isResponse() {
        return (command() & RESPONSE) != 0;
    }
}
