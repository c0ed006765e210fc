package org.tipring.exchange.phones;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.sms.line.LineProtocol;
import org.tipring.transport.sip.Trunk;

/**
 * A telephone that can take messages.
 *
 * @param line the number to call
 * @param subaddress its default one, if not the centre's
 * @param trunk the way to it, if it does not register here
 */
public record Subscriber(
        String line,
        Optional<LineProtocol> protocol,
        OptionalInt subaddress,
        Delivery delivery,
        Optional<Trunk> trunk) {
    /** Protocol 1's deliver modes (ES 201 912 table 3). */
    public enum Delivery {
        /** It answers even when full, and refuses. */
        ANSWER,
        IF_ROOM,
        /** It lets the call ring, and calls back to collect. */
        CALL_BACK
    }

    public static Subscriber read(String line, Table table, Map<String, Trunk> trunks) throws ConfigException {
        Optional<LineProtocol> protocol =
                table.get("protocol").optional(setting -> setting.choice(LineProtocol.byWord()));
        Delivery delivery = table.get("deliver").choice(Delivery.ANSWER);
        if (delivery != Delivery.ANSWER && protocol.orElse(LineProtocol.ONE) != LineProtocol.ONE) {
            throw table.mistake("deliver", "only Protocol 1 has deliver modes");
        }
        int subaddress = table.get("subaddress").integer(0, 9, -1);
        return new Subscriber(
                line,
                protocol,
                subaddress < 0 ? OptionalInt.empty() : OptionalInt.of(subaddress),
                delivery,
                table.get("trunk").optional(setting -> setting.choice(trunks)));
    }
}
