package org.tipring.exchange.messages;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.exchange.web.Json;

/**
 * One part as its sender submitted it, which is what a report is about.
 *
 * @param part from 1
 * @param reference the sender's own number for it
 * @param label whatever else the sender's protocol needs in order to write a report
 */
public record Ticket(int part, int reference, Reports reports, String label) {
    /** Which outcomes the sender wants to hear of. */
    public enum Reports {
        NONE,
        FAILURE,
        ALL
    }

    static String encode(List<Ticket> tickets) {
        return tickets.stream()
                .map(ticket -> ticket.part + ":" + ticket.reference + ":" + Json.word(ticket.reports) + ":"
                        + URLEncoder.encode(ticket.label, StandardCharsets.UTF_8))
                .collect(Collectors.joining(" "));
    }

    static List<Ticket> decode(String text) {
        return Stream.of(text.split(" "))
                .filter(item -> !item.isEmpty())
                .map(item -> item.split(":", -1))
                .map(item -> new Ticket(
                        Integer.parseInt(item[0]),
                        Integer.parseInt(item[1]),
                        Json.constant(Reports.class, item[2]),
                        URLDecoder.decode(item[3], StandardCharsets.UTF_8)))
                .toList();
    }
}
