package org.tipring.exchange.central;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.tipring.exchange.calls.ModemSettings;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.gauge.PlqCall;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.v22.V22;
import org.tipring.telemetry.plq.SerialFormat;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.transport.Framing;

/** Reads the parameters of the protocol (P4.4.3.17), which must be those of the station's own link. */
final class LinkKeys {
    private LinkKeys() {}

    /** Reads {@code modem} and {@code level}, for a call that carries audio. */
    static ModemSettings readModem(Table table) throws ConfigException {
        V22 modem = table.get("modem")
                .choice(Map.of("v22bis", V22.BIS, "v22", V22.PLAIN, "bell212a", V22.BELL_212A), V22.BIS);
        return new ModemSettings(
                modem.withFormat(PlqCall.MODEM.format()),
                table.get("level").decimal(-40, -3, FskLink.DEFAULT_LEVEL_DBM0),
                Framing.RAW);
    }

    static LinkSettings read(Table table) throws ConfigException {
        LinkSettings usual = LinkSettings.TELEPHONE;
        Set<LinkSettings.Option> options = EnumSet.noneOf(LinkSettings.Option.class);
        if (!table.get("poll_ack").flag(true)) {
            options.add(LinkSettings.Option.NO_POLL_ACK);
        }
        if (table.get("prompt_ack").flag(false)) {
            options.add(LinkSettings.Option.PROMPT_ACK);
        }
        if (table.get("radio").flag(false)) {
            options.add(LinkSettings.Option.SHARED_CHANNEL);
        }
        SerialFormat format = table.get("framing").choice(usual.format());
        Duration tac = table.get("tac").duration(usual.tac());
        int repeats = table.get("repeats").integer(0, 255, usual.repeats());
        int group = table.get("group").integer(1, 65_535, usual.group());
        Duration tt = table.get("tt").duration(usual.tt());
        Duration talt = table.get("talt").duration(usual.talt());
        int bitRate = table.get("bit_rate").integer(50, 1_000_000, usual.bitRate());
        return table.get("tac").check(() -> new LinkSettings(format, tac, repeats, group, tt, talt, bitRate, options));
    }
}
