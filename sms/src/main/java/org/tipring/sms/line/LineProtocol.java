package org.tipring.sms.line;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fixed-line SMS protocols. */
public enum LineProtocol {
    ONE("1", "1709"),
    TWO("2", "1710"),
    CHINESE("chinese", "1711");

    private final String word;
    private final String usualNumber;

    LineProtocol(String word, String usualNumber) {
        this.word = word;
        this.usualNumber = usualNumber;
    }

    /** Returns them by the words that people type. */
    public static Map<String, LineProtocol> byWord() {
        return Stream.of(values()).collect(Collectors.toMap(LineProtocol::word, protocol -> protocol));
    }

    public String word() {
        return word;
    }

    /** Returns its centre's number on a Tipring exchange with no configuration. */
    public String usualNumber() {
        return usualNumber;
    }
}
