package org.tipring.transport.sip;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.tipring.transport.access.Recent;

/** Where the registrar keeps telephones: one for each number, the latest. Its methods may block, briefly. */
public interface Bindings {
    void put(Binding binding) throws IOException;

    void remove(String number) throws IOException;

    /** Returns nothing once the binding has expired. */
    Optional<Binding> find(String number) throws IOException;

    /** Returns bindings that last as long as the process. */
    static Bindings inMemory() {
        Recent<String, Binding> known = new Recent<>(10_000);
        return new Bindings() {
            @Override
            public synchronized void put(Binding binding) {
                known.put(binding.number(), binding);
            }

            @Override
            public synchronized void remove(String number) {
                known.remove(number);
            }

            @Override
            public synchronized Optional<Binding> find(String number) {
                return known.get(number).filter(binding -> binding.expires().isAfter(Instant.now()));
            }
        };
    }
}
