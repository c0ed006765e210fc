package org.tipring.exchange.gauge.demo;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.calls.ModemSettings;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.gauge.StationHost;
import org.tipring.exchange.service.Answerer;
import org.tipring.exchange.service.Facilities;
import org.tipring.exchange.service.ServiceType;
import org.tipring.modem.link.FskLink;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.SettingsText;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;
import org.tipring.transport.sip.Trunk;

/** The {@link DemoStation} as a number of the dial plan. It keeps nothing, and is made when it is first called. */
public final class GaugeService implements ServiceType.Plan {
    private final Parameters parameters;
    private final ZoneId zone;

    private GaugeService(Parameters parameters, ZoneId zone) {
        this.parameters = parameters;
        this.zone = zone;
    }

    /** Reads {@code zone}, that of its clock, and {@code set}, a list of settings as {@code NAME=VALUE}. */
    public static ServiceType.Plan read(String number, Table table, Map<String, Trunk> trunks) throws ConfigException {
        List<String> lines = table.get("set").texts(List.of());
        Parameters parameters = table.get("set")
                .check(() -> Parameters.factory().with(DemoStation.settings()).with(SettingsText.parse(lines)));
        return new GaugeService(parameters, table.get("zone").zone());
    }

    @Override
    public Answerer start(Facilities facilities) {
        return new Answerer() {
            private final ModemSettings modem =
                    new ModemSettings(StationHost.modem(), FskLink.DEFAULT_LEVEL_DBM0, Framing.RAW);
            private @Nullable StationHost host;

            @Override
            public void answer(LiveCall call) {
                DataCall data = call.data(modem, Optional.of("plq"));
                data.await(
                        Workers.submit(facilities.workers(), this::host),
                        ready -> ready.answer(data, DemoStation.LINK),
                        failure -> data.hangUp(Release.Cause.CONGESTION.because(Stages.explain(failure))));
            }

            /** Catching up on the scans since the last call is work for this thread, not for the call's. */
            private synchronized StationHost host() {
                if (host == null) {
                    LocalDateTime start = LocalDateTime.now(zone).minus(DemoStation.HISTORY);
                    host = new StationHost(
                            new Station(parameters, DemoStation.sensors(), start), () -> LocalDateTime.now(zone));
                }
                host.with(Station::now);
                return host;
            }
        };
    }
}
