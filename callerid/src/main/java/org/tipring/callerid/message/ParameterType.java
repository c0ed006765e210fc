package org.tipring.callerid.message;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.Bytes;

/** The standard parameters: EN 300 659-3 table 6, ETS 300 659-1 annex G, and those that only Bellcore has. */
public enum ParameterType {
    DATE_TIME(0x01, "Date and time", "5.4.1", Shape.DATE_TIME, 8),
    CALLING_NUMBER(0x02, "Calling line identity", "5.4.2", Shape.DIGITS, 20),
    CALLED_NUMBER(0x03, "Called line identity", "5.4.3", Shape.DIGITS, 20),
    NUMBER_ABSENCE(0x04, "Reason for absence of number", "5.4.4", Shape.CODED, 1),
    NAME(0x07, "Calling party name", "5.4.5", Shape.TEXT, 50),
    NAME_ABSENCE(0x08, "Reason for absence of name", "5.4.6", Shape.CODED, 1),
    VISUAL_INDICATOR(0x0B, "Visual indicator", "5.4.7", Shape.CODED, 1),
    MESSAGE_ID(0x0D, "Message identification", "5.4.8", Shape.MESSAGE_ID, 3),
    LAST_MESSAGE_NUMBER(0x0E, "Last message CLI", "5.4.9", Shape.DIGITS, 20),
    COMPLEMENTARY_DATE_TIME(0x0F, "Complementary date and time", "5.4.10", Shape.DATE_TIME, 10),
    COMPLEMENTARY_NUMBER(0x10, "Complementary calling line identity", "5.4.11", Shape.DIGITS, 20),
    CALL_TYPE(0x11, "Call type", "5.4.12", Shape.CODED, 1),
    FIRST_CALLED_NUMBER(0x12, "First called line identity", "5.4.13", Shape.DIGITS, 20),
    MESSAGE_COUNT(0x13, "Number of messages", "5.4.14", Shape.CODED, 1),
    FORWARDING(0x15, "Type of forwarded call", "5.4.15", Shape.CODED, 1),
    CALLING_USER(0x16, "Type of calling user", "5.4.16", Shape.CODED, 1),
    REDIRECTING_NUMBER(0x1A, "Redirecting number", "5.4.17", Shape.DIGITS, 20),
    CHARGE(0x20, "Charge", "5.4.18", Shape.CHARGE, 14),
    ADDITIONAL_CHARGE(0x21, "Additional charge", "5.4.19", Shape.CHARGE, 14),
    CALL_DURATION(0x23, "Duration of the call", "5.4.20", Shape.DURATION, 6),
    NETWORK_PROVIDER(0x30, "Network provider identity", "5.4.21", Shape.TEXT, 20),
    CARRIER(0x31, "Carrier identity", "5.4.22", Shape.TEXT, 20),
    TERMINAL_SELECTION(0x40, "Selection of terminal function", "5.4.23", Shape.SELECTION, 21),
    DISPLAY(0x50, "Display information", "5.4.24", Shape.DISPLAY, 253),
    SERVICE_INFORMATION(0x55, "Service information", "5.4.25", Shape.CODED, 1),
    EXTENSION(0xE0, "Extension for network operator use", "5.4.26", Shape.EXTENSION, 10),

    CALLING_QUALIFIER(0x17, "Qualifier of the calling line identity", "", Shape.QUALIFIER, 1),
    FIRST_CALLED_QUALIFIER(0x18, "Qualifier of the first called line identity", "", Shape.QUALIFIER, 1),
    COMPLEMENTARY_QUALIFIER(0x19, "Qualifier of the additional line identity", "", Shape.QUALIFIER, 1),
    REDIRECTING_QUALIFIER(0x1B, "Qualifier of the redirecting number", "", Shape.QUALIFIER, 1),

    /** The caller's number as it would be dialled. It takes the code of {@link #CALLED_NUMBER}. */
    DIALABLE_NUMBER(0x03, "Dialable directory number", "", Shape.DIGITS, 20),
    REDIRECTION_REASON(0x05, "Reason for redirection", "", Shape.CODED, 1),
    CALL_QUALIFIER(0x06, "Call qualifier", "", Shape.CODED, 1),
    ALTERNATE_ROUTE(0x09, "Alternate route", "", Shape.TEXT, 253);

    private static final List<ParameterType> ETSI = List.copyOf(EnumSet.range(DATE_TIME, REDIRECTING_QUALIFIER));
    private static final List<ParameterType> BELLCORE_ONLY =
            List.copyOf(EnumSet.range(DIALABLE_NUMBER, ALTERNATE_ROUTE));

    private final int code;
    private final String title;
    private final String clause;
    private final Shape shape;
    private final int maxLength;

    ParameterType(int code, String title, String clause, Shape shape, int maxLength) {
        this.code = code;
        this.title = title;
        this.clause = clause;
        this.shape = shape;
        this.maxLength = maxLength;
    }

    public static Optional<ParameterType> find(int code, Dialect dialect) {
        Stream<ParameterType> first = dialect == Dialect.BELLCORE ? BELLCORE_ONLY.stream() : Stream.empty();
        return Stream.concat(first, ETSI.stream())
                .filter(type -> type.code == code)
                .findFirst();
    }

    /** Returns whether a code is reserved for network operators. */
    public static boolean isOperators(int code) {
        return code > EXTENSION.code;
    }

    public int code() {
        return code;
    }

    public String title() {
        return title;
    }

    /** Returns the document and clause that define it. */
    public String clause() {
        if (shape == Shape.QUALIFIER) {
            return "ETS 300 659-1 annex G";
        }
        return clause.isEmpty() ? "Bellcore MDMF" : "EN 300 659-3 " + clause;
    }

    public int maxLength() {
        return maxLength;
    }

    /** Returns the meaning of a one-octet value, if a standard gives it one. */
    public Optional<String> label(int octet) {
        return CodeLabels.of(this, octet);
    }

    ParameterValue read(Bytes value) {
        return shape.read(value);
    }
}
