package org.tipring.exchange.store;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;

/** Which database to use. It never shows its password. */
public record Database(Secret url, Optional<Credentials> credentials) {
    public static Database sqlite(Path file) {
        return new Database(new Secret("jdbc:sqlite:" + file.toAbsolutePath().toUri()), Optional.empty());
    }

    /** Reads {@code postgresql://user:password@host:port/name}, or a JDBC URL for PostgreSQL. */
    public static Database postgres(String url) {
        Matcher parts = Pattern.compile("(?:jdbc:)?postgres(?:ql)?://(?:([^:@/]+)(?::([^/]*))?@)?([^@/]+/.*)")
                .matcher(url);
        if (!parts.matches()) {
            throw new IllegalArgumentException("it must be like postgresql://user:password@host/name");
        }
        return new Database(
                new Secret("jdbc:postgresql://" + parts.group(3)),
                Optional.ofNullable(parts.group(1))
                        .map(user -> new Credentials(
                                decode(user), new Secret(decode(Objects.requireNonNullElse(parts.group(2), ""))))));
    }

    public boolean isPostgres() {
        return url.text().startsWith("jdbc:postgresql:");
    }

    @Override
    public String toString() {
        return url.text().replaceFirst("^jdbc:", "").replaceFirst("\\?.*", "");
    }

    private static String decode(String part) {
        return URLDecoder.decode(
                part.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }
}
