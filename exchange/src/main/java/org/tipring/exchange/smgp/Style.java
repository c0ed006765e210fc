package org.tipring.exchange.smgp;

import java.util.List;
import java.util.Optional;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.Coding;
import org.tipring.exchange.messages.Message;
import org.tipring.gateway.Piece;
import org.tipring.gateway.Timers;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Forward;
import org.tipring.gateway.smgp.Hop;
import org.tipring.gateway.smgp.SmgpBody;
import org.tipring.gateway.smgp.Transaction;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.sms.message.Body;
import org.tipring.sms.message.Party;

/**
 * How one link speaks.
 *
 * @param name the account's or the provider's
 * @param envelopes whether contents are those of version 1.38
 * @param gateway the far end's code, if it is a gateway to which things are forwarded
 */
record Style(String name, Dialect dialect, boolean envelopes, Coding coding, int window, Optional<String> gateway) {
    private static final int MAX_CONTENT = 252;

    static Style read(String name, Table table) throws ConfigException {
        Dialect dialect = table.get("dialect").choice(Dialect.labelled(), Dialect.V3);
        return new Style(
                name,
                dialect,
                table.get("envelopes").flag(dialect == Dialect.V1_38),
                Coding.read(table, Piece.GB),
                table.get("window").integer(1, 1000, Timers.SMGP.window()),
                table.get("gateway").optional(setting -> gatewayCode(setting, "")));
    }

    static String gatewayCode(Setting setting, String otherwise) throws ConfigException {
        if (!setting.text(otherwise).matches("\\d{6}")) {
            throw setting.mistake("a gateway's code is six digits in quotes, such as \"010061\"");
        }
        return setting.text(otherwise);
    }

    /** Returns a number as SMGP writes it: a mobile's alone, and any other with its trunk prefix. */
    static String national(Party party) {
        return party.address()
                .toString()
                .replaceFirst("^\\+86(?=1[3-9]\\d{9}$)", "")
                .replaceFirst("^\\+86", "0")
                .replace("+", "00");
    }

    /** Returns a message's contents on the way to a telephone. */
    List<Piece> downwards(Message message) {
        return envelopes && message.payload().content().body() instanceof Body.Text text
                ? Envelope.Personal.pages(text.text())
                : coding.pieces(message);
    }

    /** Returns them on the way to a provider. In code mode the text goes untouched (clause 4.3.2). */
    List<Piece> upwards(Message message) {
        return envelopes && message.payload().content().body() instanceof Body.Text text
                ? Piece.pages(text.text(), MAX_CONTENT).stream()
                        .map(page -> Piece.split(page, Piece.GB, MAX_CONTENT, 0).get(0))
                        .toList()
                : coding.pieces(message);
    }

    /** Returns a request as it goes on this link. */
    SmgpBody addressed(SmgpBody request, MessageIds ids) {
        Optional<Hop> hop = gateway.map(far -> new Hop(far, ids.gateway(), ""));
        if (request instanceof Transaction transaction) {
            return transaction.withHop(hop);
        }
        return hop.isPresent() && request instanceof Deliver deliver ? Forward.of(hop.get(), deliver) : request;
    }
}
