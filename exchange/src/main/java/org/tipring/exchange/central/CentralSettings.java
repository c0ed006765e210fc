package org.tipring.exchange.central;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.tipring.exchange.calls.ModemSettings;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.service.ServiceType;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.central.AlarmReceiver;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.transport.Stages;
import org.tipring.transport.sip.Trunk;

/** The stations, and the numbers that take their alarm calls. docs/central.md lists the keys. */
public final class CentralSettings {
    final Map<String, Station> stations = new LinkedHashMap<>();
    final int calls;

    private final Map<Address, Station> byAddress = new HashMap<>();
    private final Address address;
    private final Audience audience;

    /** Reads the table {@code central}. */
    public CentralSettings(Table table) throws ConfigException {
        address = table.get("address")
                .optional(setting -> setting.as(Address::parse))
                .orElse(DemoStation.CENTRAL);
        calls = table.get("calls").integer(1, 1000, 4);
        audience = Audience.read(table, Audience.NOBODY);
    }

    /**
     * Reads the stations, which may dial the exchange's own numbers and so come after them.
     *
     * @param ports the names of the serial ports
     * @param own tells whether a number is in the dial plan
     */
    public void readStations(
            Map<String, Table> tables, Map<String, Trunk> trunks, Set<String> ports, Predicate<String> own)
            throws ConfigException {
        for (Map.Entry<String, Table> named : tables.entrySet()) {
            Table table = named.getValue();
            Station station =
                    Station.read(named.getKey(), table, address, Way.read(table, trunks, ports, own), audience);
            if (byAddress.putIfAbsent(station.contact().station(), station) != null) {
                throw table.mistake(
                        "address", "another station has that address, so their alarms could not be told apart");
            }
            stations.put(station.id(), station);
        }
    }

    /** Reads a number of the dial plan that stations call with their alarms. */
    public ServiceType.Plan readAlarmLine(String number, Table table, Map<String, Trunk> trunks)
            throws ConfigException {
        Address own = table.get("address")
                .optional(setting -> setting.as(Address::parse))
                .orElse(address);
        LinkSettings link = LinkKeys.read(table);
        ModemSettings modem = LinkKeys.readModem(table);
        return facilities -> live -> Stages.whenDone(
                StoredCall.hold(
                        live.data(modem, Optional.of("plq")),
                        new AlarmReceiver(own, sender -> at(sender).isPresent(), link),
                        event -> event instanceof CentralEvent.AlarmRaised alarm
                                ? facilities
                                        .store()
                                        .write(sql -> Alarm.add(
                                                sql, at(alarm.station()).orElseThrow(), alarm))
                                : CompletableFuture.completedFuture(event)),
                ending -> {},
                failure -> live.warn(
                        "an alarm could not be stored, so the station will call again: " + Stages.explain(failure)));
    }

    private Optional<Station> at(Address station) {
        return Optional.ofNullable(byAddress.get(station));
    }
}
