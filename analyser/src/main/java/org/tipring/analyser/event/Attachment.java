package org.tipring.analyser.event;

import java.util.function.Supplier;
import org.tipring.core.Bytes;

/**
 * A file within a message or a call.
 *
 * @param name with its extension; it may be the sender's, so make it safe before using it as a path
 * @param content made only when it is wanted
 */
public record Attachment(String name, Supplier<Bytes> content) {}
