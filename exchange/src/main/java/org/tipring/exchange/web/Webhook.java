package org.tipring.exchange.web;

import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.transport.access.Secret;

/** An address that is told of things, and the secret with which they are signed. */
public record Webhook(URI url, Optional<Secret> secret) {
    public static Webhook read(Table table, String urlKey) throws ConfigException {
        return new Webhook(
                table.get(urlKey).as(WebClient::address), table.get("secret").optional(Setting::secret));
    }

    public CompletableFuture<WebClient.Answer> post(WebClient client, Object body) {
        return client.post(url, secret, Json.write(body));
    }

    /** Leaves out the path and the query, which may hold a key. */
    @Override
    public String toString() {
        return url.getScheme() + "://" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort());
    }
}
