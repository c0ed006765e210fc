package org.tipring.exchange.phones;

import java.util.Map;
import java.util.Optional;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.service.Answerer;
import org.tipring.exchange.service.Facilities;
import org.tipring.exchange.service.ServiceType;
import org.tipring.sms.line.CentreNumber;
import org.tipring.sms.line.LineProtocol;
import org.tipring.sms.line.LineSettings;
import org.tipring.transport.sip.Trunk;

/**
 * One of the centre's numbers.
 *
 * @param number without what a telephone adds to it
 * @param callsFrom what telephones see when it calls, which operators often made different
 * @param subaddress for a telephone whose own is not known
 * @param reportPrefix what asks for a report at the start of a text, as *0# did on BT
 */
public record SmsLine(
        String number,
        LineProtocol protocol,
        String callsFrom,
        int subaddress,
        Optional<String> reportPrefix,
        LineSettings settings)
        implements ServiceType.Plan {
    public static ServiceType.Plan read(String pattern, Table table, Map<String, Trunk> trunks) throws ConfigException {
        String number = pattern.replaceFirst("X*\\*?$", "");
        LineProtocol protocol = table.get("protocol").choice(LineProtocol.byWord(), LineProtocol.ONE);
        String callsFrom = table.get("calls_from").text(number);
        table.get("calls_from").check(() -> new CentreNumber(callsFrom, 0));
        LineSettings usual = LineSettings.DEFAULT;
        return new SmsLine(
                number,
                protocol,
                callsFrom,
                table.get("subaddress").integer(0, 9, protocol == LineProtocol.TWO ? 1 : 0),
                protocol == LineProtocol.ONE ? table.get("report_prefix").optional(SmsLine::prefix) : Optional.empty(),
                new LineSettings(
                        table.get("level").decimal(-40, -3, usual.levelDbm0()),
                        table.get("opening_delay").duration(usual.openingDelay()),
                        table.get("round_trip").duration(usual.roundTrip())));
    }

    @Override
    public Answerer start(Facilities facilities) {
        return call -> call.audio().ifPresent(audio -> {
            String dialled = audio.info().dialled();
            CentreSide.of(protocol)
                    .answer(
                            new Visit(call, audio, this, facilities.subscribers()),
                            dialled.substring(Math.min(number.length(), dialled.length())));
        });
    }

    private static String prefix(Setting setting) throws ConfigException {
        if (!setting.text().matches("[0-9A-Za-z*#]{1,10}")) {
            throw setting.mistake("it must be 1 to 10 letters, digits, * and #");
        }
        return setting.text();
    }
}
