package org.tipring.exchange.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.tipring.exchange.web.Json;

/**
 * Which messages to list. Empty texts ask for nothing in particular.
 *
 * @param before only those with a lower id
 * @param number a sender or a recipient
 * @param other the party at the other end; "-" for one that is unknown
 * @param text what the message must contain
 */
public record Search(
        long before, Optional<State> state, String route, String number, String other, String text, int limit) {
    List<Message> run(Handle sql, Rows rows, Numbering numbering) {
        StringBuilder condition = new StringBuilder("id < ? and report = ''");
        List<Object> values = new ArrayList<>(List.of(before));
        state.ifPresent(wanted -> {
            condition.append(" and state = ?");
            values.add(Json.word(wanted));
        });
        if (!route.isEmpty()) {
            condition.append(" and outlet = ?");
            values.add(route);
        }
        for (String party :
                Stream.of(number, other).filter(given -> !given.isEmpty()).toList()) {
            String normal = party.matches(".*\\p{L}.*") ? party : numbering.normalise(party);
            condition.append(
                    " and (sender = ? or sender between ? and ? or recipient = ? or recipient between ? and ?)");
            values.addAll(List.of(normal, normal + "*0", normal + "*9", normal, normal + "*0", normal + "*9"));
        }
        if (!text.isEmpty()) {
            condition.append(" and lower(text) like lower(?) escape '!'");
            values.add("%" + text.replaceAll("[!%_]", "!$0") + "%");
        }
        return rows.select(sql, condition + " order by id desc limit " + limit, values.toArray());
    }
}
