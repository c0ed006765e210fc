package org.tipring.formats;

import java.io.IOException;

/** A file whose contents cannot be used. The message names the cause, in words for the user. */
public final class UnreadableException extends IOException {
    public UnreadableException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
