package org.tipring.exchange.links;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.config.Table;
import org.tipring.transport.access.Networks;

/** One protocol's part of the configuration. It is given its tables, and later starts what they describe. */
public interface LinkProtocol {
    /** Reads an account on our server. */
    void readApplication(String name, Table table) throws ConfigException;

    /** Reads our account on another's. */
    void readProvider(String name, Table table) throws ConfigException;

    /** Reads its own table, after all the others. */
    void readCommon(Table table) throws ConfigException;

    /** Returns the outlet for each number or pattern that its accounts claim. */
    default Map<String, String> routes() {
        return Map.of();
    }

    List<Listening> listeners();

    void start(Workshop workshop) throws IOException;

    /** Reads {@code listen} and {@code allow}. Every login needs a password, so no address is shut out unless that is asked for. */
    static Listening listening(Table table, int defaultPort) throws ConfigException {
        Listening listening = Listening.read(table, defaultPort);
        return table.get("allow").isPresent() ? listening : new Listening(listening.address(), Networks.ANY);
    }
}
