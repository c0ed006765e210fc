package org.tipring.exchange.central;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.central.Contact;

/**
 * One station of the configuration. docs/central.md lists the keys.
 *
 * @param code its hydrological code, in place of the one that it gives
 * @param line the serial port, or else the number or address, which takes one call at a time
 * @param zone of its clock
 * @param history how far back the first call goes
 */
record Station(
        String id,
        Optional<String> code,
        Contact contact,
        Way way,
        String line,
        ZoneId zone,
        Schedule schedule,
        Duration history,
        Map<Reference, ChannelRules> channels,
        Audience audience) {

    static Station read(String id, Table table, Address central, Way way, Audience usual) throws ConfigException {
        if (!id.matches("[\\w-]{1,40}")) {
            throw table.mistake("", "a station's name here has up to 40 letters, digits, - and _");
        }
        ZoneId zone = table.get("zone").zone();
        Map<Reference, ChannelRules> channels = new HashMap<>();
        for (Map.Entry<String, Table> named : table.named("channels").entrySet()) {
            channels.put(
                    named.getValue().check(() -> Reference.parse(named.getKey())), ChannelRules.read(named.getValue()));
        }
        return new Station(
                id,
                table.get("code").optional(setting -> setting.text()),
                new Contact(
                        table.get("central")
                                .optional(setting -> setting.as(Address::parse))
                                .orElse(central),
                        table.get("address").as(Address::parse),
                        LinkKeys.read(table)),
                way,
                table.get("serial").text(table.get("dial").text("")),
                zone,
                Schedule.read(table, zone),
                table.get("history").duration(Duration.ofDays(7)),
                channels,
                Audience.read(table, usual));
    }

    ChannelRules rules(Reference channel) {
        return channels.getOrDefault(channel, ChannelRules.NONE);
    }

    Instant instant(LocalDateTime byItsClock) {
        return byItsClock.atZone(zone).toInstant();
    }

    LocalDateTime local(Instant time) {
        return LocalDateTime.ofInstant(time, zone);
    }
}
