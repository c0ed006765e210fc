package org.tipring.exchange.http;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.config.Table;

/**
 * Where the console and the API are.
 *
 * @param hosts the names by which it may be called, besides localhost and addresses in figures
 */
public record HttpSettings(Listening listening, Set<String> hosts) {
    private static final int PORT = 8023;

    public static Optional<HttpSettings> read(Table table) throws ConfigException {
        HttpSettings settings = new HttpSettings(
                Listening.read(table, PORT),
                table.get("hosts").texts(List.of()).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toUnmodifiableSet()));
        return table.get("enabled").flag(true) ? Optional.of(settings) : Optional.empty();
    }
}
