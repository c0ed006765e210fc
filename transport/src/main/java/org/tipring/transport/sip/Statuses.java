package org.tipring.transport.sip;

import java.util.Objects;
import javax.sip.message.Response;
import org.tipring.transport.Release;

/** Between the causes of release and SIP's final responses. */
final class Statuses {
    private Statuses() {}

    static int of(Release.Cause cause) {
        return switch (cause) {
            case BUSY -> Response.BUSY_HERE;
            case UNKNOWN_NUMBER -> Response.NOT_FOUND;
            case FORBIDDEN -> Response.FORBIDDEN;
            case CANCELLED -> Response.REQUEST_TERMINATED;
            case CONGESTION, SHUTDOWN -> Response.SERVICE_UNAVAILABLE;
            case FAULT -> Response.SERVER_INTERNAL_ERROR;
            case NORMAL, NO_ANSWER, UNREACHABLE, TIMEOUT -> Response.TEMPORARILY_UNAVAILABLE;
        };
    }

    static Release release(Response refusal) {
        Release.Cause cause = switch (refusal.getStatusCode()) {
            case Response.BUSY_HERE, Response.BUSY_EVERYWHERE, Response.DECLINE -> Release.Cause.BUSY;
            case Response.NOT_FOUND, Response.GONE, Response.ADDRESS_INCOMPLETE, Response.DOES_NOT_EXIST_ANYWHERE ->
                Release.Cause.UNKNOWN_NUMBER;
            case Response.UNAUTHORIZED, Response.FORBIDDEN, Response.PROXY_AUTHENTICATION_REQUIRED ->
                Release.Cause.FORBIDDEN;
            case Response.TEMPORARILY_UNAVAILABLE, Response.REQUEST_TERMINATED -> Release.Cause.NO_ANSWER;
            case Response.SERVICE_UNAVAILABLE -> Release.Cause.CONGESTION;
            default -> Release.Cause.UNREACHABLE;
        };
        return cause.because(describe(refusal));
    }

    static String describe(Response response) {
        String phrase = Objects.requireNonNullElse(response.getReasonPhrase(), "");
        return "SIP " + response.getStatusCode() + " " + phrase.substring(0, Math.min(80, phrase.length()));
    }
}
