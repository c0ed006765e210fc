package org.tipring.exchange.service;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.tipring.exchange.config.Table;
import org.tipring.transport.sip.Trunk;

/** A kind of service. Reading its settings starts nothing, so that they can be checked alone. */
public interface ServiceType {
    /** Settings that have been read. */
    interface Plan {
        Answerer start(Facilities facilities) throws IOException;

        /** Reads whatever files it would serve, and returns what is wrong with them. */
        default List<String> inspect() {
            return List.of();
        }
    }

    /** Reads the table of one number or pattern of the dial plan. */
    Plan read(String number, Table table, Map<String, Trunk> trunks) throws IOException;
}
