package org.tipring.fuzz;

import java.io.EOFException;
import java.io.IOException;
import java.util.Objects;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.config.ConfigException;
import org.tipring.formats.UnreadableException;

/** Gives bytes to a parser. */
public interface Target {
    void take(Bytes input) throws IOException, MalformedException;

    /** Runs a parser of typed text, whose way of refusing is an {@link IllegalArgumentException}. */
    static void refusing(Runnable parser) throws UnreadableException {
        try {
            parser.run();
        } catch (IllegalArgumentException refusal) {
            throw new UnreadableException(Objects.requireNonNullElse(refusal.getMessage(), ""));
        }
    }

    /** Takes the input, and ignores a documented refusal. */
    default void survive(Bytes input) throws IOException {
        try {
            take(input);
        } catch (MalformedException | UnreadableException | ConfigException refused) {
            if (refused.getMessage() == null || refused.getMessage().isBlank()) {
                throw new AssertionError("a refusal gives no cause", refused);
            }
        } catch (EOFException cutShort) {
            // The command says so in its own words.
        }
    }
}
