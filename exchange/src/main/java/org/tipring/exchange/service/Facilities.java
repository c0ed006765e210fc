package org.tipring.exchange.service;

import java.util.concurrent.Executor;
import org.tipring.exchange.calls.Calls;
import org.tipring.exchange.phones.Subscribers;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.WebClient;

/**
 * What the exchange lends its services.
 *
 * @param workers threads for work that blocks
 */
public record Facilities(
        Store store, Calls calls, Dialler dialler, WebClient web, Executor workers, Subscribers subscribers) {}
