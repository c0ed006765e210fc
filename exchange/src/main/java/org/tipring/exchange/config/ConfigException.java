package org.tipring.exchange.config;

import java.io.IOException;

/** A mistake in a file of settings. The message says where, and what would be right. */
public final class ConfigException extends IOException {
    public ConfigException(String message) {
        super(message);
    }
}
