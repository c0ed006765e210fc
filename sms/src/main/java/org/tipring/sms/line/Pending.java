package org.tipring.sms.line;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** An answer that the application may not have yet. A session asks for it every few milliseconds, and may ask again after it has come. */
public interface Pending<T> {
    Optional<T> poll(Duration now);

    static <T> Pending<T> ready(T value) {
        return now -> Optional.of(value);
    }

    default <U> Pending<U> map(Function<T, U> conversion) {
        return now -> poll(now).map(conversion);
    }
}
