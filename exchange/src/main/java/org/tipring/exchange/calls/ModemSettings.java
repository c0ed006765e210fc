package org.tipring.exchange.calls;

import java.util.Map;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.link.ModemType;
import org.tipring.transport.Framing;
import org.tipring.transport.ModemCall;

/** The modem with which a service answers a call that carries audio. */
public record ModemSettings(ModemType type, double levelDbm0, Framing framing) {
    /** Reads {@code modem}, {@code level} and {@code parity}. The defaults are those of videotex. */
    public static ModemSettings read(Table table) throws ConfigException {
        return new ModemSettings(
                table.get("modem").choice(ModemCall.typesByName(), Duplex.V23),
                table.get("level").decimal(-40, -3, FskLink.DEFAULT_LEVEL_DBM0),
                new Framing(readParity(table.get("parity"), true), 0));
    }

    /** Tells whether a setting says even, rather than none. */
    public static boolean readParity(Setting parity, boolean otherwise) throws ConfigException {
        return parity.choice(Map.of("even", true, "none", false), otherwise);
    }
}
