package org.tipring.exchange.http;

/** A request that cannot be met, and the status that says why. */
public final class ApiException extends RuntimeException {
    private final int status;

    public ApiException(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public static ApiException notFound(String what) {
        return new ApiException(404, "there is no " + what);
    }

    int status() {
        return status;
    }
}
