package org.tipring.exchange.http;

import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.tipring.transport.access.Networks;
import org.tipring.transport.access.Secret;

/**
 * Decides who may ask. A program shows the token. A browser shows it once and gets a cookie, which it would send for any
 * page, so its requests must also come from our own.
 */
final class Guard {
    /** Scripts, styles and connections come from here alone, and no other site may frame the console. */
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; "
                    + "media-src data: blob:; connect-src 'self'; frame-src 'self'; frame-ancestors 'self'; base-uri 'none'; form-action 'none'";

    private static final Duration SESSION = Duration.ofDays(30);

    private final Secret token;
    private final Set<String> hosts;
    private final String cookie;

    Guard(HttpSettings settings, Secret token) {
        this.token = token;
        hosts = settings.hosts();
        // Browsers do not keep the cookies of different ports apart.
        cookie = "tipring-" + settings.listening().address().getPort();
    }

    static void addHeaders(Context context) {
        context.header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store")
                .header("Referrer-Policy", "same-origin")
                .header("Content-Security-Policy", POLICY);
    }

    /** Any site can give its own name this machine's address, and so pass for our page. It cannot pass for a figure. */
    void checkPlace(Context context) {
        String host =
                Objects.requireNonNullElse(context.header("Host"), "localhost").toLowerCase(Locale.ROOT);
        String name = host.replaceAll(":\\d+$|[\\[\\]]", "");
        if (!name.equals("localhost")
                && !hosts.contains(name)
                && Networks.literal(name).isEmpty()) {
            throw new ApiException(403, "this exchange does not answer to that name; add it to http.hosts");
        }
        String origin = context.header("Origin");
        if (origin != null
                && !origin.toLowerCase(Locale.ROOT)
                        .replaceFirst("^https?://", "")
                        .equals(host)) {
            throw new ApiException(403, "a page from another site may not ask");
        }
    }

    void authorise(Context context) {
        checkPlace(context);
        String given = context.header("Authorization");
        if (given != null
                ? !given.regionMatches(true, 0, "Bearer ", 0, 7)
                        || !token.matches(given.substring(7).strip())
                : !hasSession(context)) {
            context.header("WWW-Authenticate", "Bearer");
            throw new ApiException(401, "send 'Authorization: Bearer' and the token in the data folder");
        }
    }

    /** Takes the token from the printed link, and sends the browser on to an address without it. */
    boolean followLink(Context context) {
        String given = context.queryParam("token");
        if (given != null) {
            if (token.matches(given)) {
                signIn(context);
            }
            context.status(303).header("Location", "/");
        }
        return given != null;
    }

    /** The cookie is its own end, signed by the token. So it outlasts a restart, and a new token ends it. */
    void signIn(Context context) {
        String end = Long.toString(Instant.now().plus(SESSION).getEpochSecond());
        setCookie(context, end + "." + token.sign("session " + end), SESSION);
    }

    void signOut(Context context) {
        setCookie(context, "", Duration.ZERO);
    }

    private boolean hasSession(Context context) {
        String[] parts = Objects.requireNonNullElse(context.cookie(cookie), "").split("\\.", 2);
        boolean reads = context.method().name().equals("GET") && context.header("Upgrade") == null;
        boolean ours = context.header("Origin") != null
                || (reads
                        && Objects.requireNonNullElse(context.header("Sec-Fetch-Site"), "none")
                                .matches("same-origin|none"));
        return ours
                && parts.length == 2
                && parts[0].matches("\\d{1,12}")
                && new Secret(token.sign("session " + parts[0])).matches(parts[1])
                && Instant.ofEpochSecond(Long.parseLong(parts[0])).isAfter(Instant.now());
    }

    private void setCookie(Context context, String value, Duration life) {
        boolean secure = "https".equalsIgnoreCase(context.header("X-Forwarded-Proto"));
        context.header(
                "Set-Cookie",
                cookie + "=" + value + "; Path=/; HttpOnly; SameSite=Strict; Max-Age=" + life.toSeconds()
                        + (secure ? "; Secure" : ""));
    }
}
