package org.tipring.exchange.central;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.web.Webhook;
import org.tipring.sms.Address;

/**
 * Who is told of a station's alarms.
 *
 * @param acknowledges whether an alarm is acknowledged as soon as they have been told, and not by a person
 */
record Audience(List<Address> numbers, Optional<Webhook> hook, boolean acknowledges) {
    static final Audience NOBODY = new Audience(List.of(), Optional.empty(), false);

    static Audience read(Table table, Audience usual) throws ConfigException {
        List<Address> numbers = new ArrayList<>();
        for (String number : table.get("alarm_sms").texts(List.of())) {
            if (!number.matches("\\+?[0-9][0-9 .-]*")) {
                throw table.mistake("alarm_sms", "'" + number + "' is no telephone number");
            }
            numbers.add(table.get("alarm_sms").check(() -> Address.of(number)));
        }
        return new Audience(
                table.get("alarm_sms").isPresent() ? numbers : usual.numbers,
                table.get("alarm_url").isPresent() ? Optional.of(Webhook.read(table, "alarm_url")) : usual.hook,
                table.get("acknowledge").choice(Map.of("manual", false, "automatic", true), usual.acknowledges));
    }
}
