package org.tipring.exchange.messages;

/**
 * Where a message came in, which is where its reports go.
 *
 * @param account whose rate limit it counts against
 * @param trusted whether it may be sent on by a route that costs money
 */
public record Origin(String name, String account, boolean trusted) {
    public static final String PHONE = "phone";
    public static final String API = "api";
    /** The centre's own reports and notices. */
    public static final String CENTRE = "centre";
}
