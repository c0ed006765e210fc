package org.tipring.gateway.smgp.terminal;

import java.util.Optional;

/**
 * What a terminal does with something that has come.
 *
 * @param reply what it sends at once, without asking the user
 */
public record Reaction<R>(Optional<View> view, Optional<R> reply) {
    static <R> Reaction<R> showing(View view) {
        return new Reaction<>(Optional.of(view), Optional.empty());
    }
}
