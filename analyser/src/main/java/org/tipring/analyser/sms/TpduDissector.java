package org.tipring.analyser.sms;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.message.Joiner;
import org.tipring.sms.tpdu.Pdu;

/** Reads PDUs, one to a line, as they are found in logs and in a modem's replies. */
public final class TpduDissector implements Dissector {
    static final int MAX_PARTS = 2048;

    private final Consumer<Event> events;

    public TpduDissector(Consumer<Event> events) {
        this.events = events;
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        if (!dump.isHex() && dump.text().isPresent()) {
            return false;
        }
        Map<Place, Bytes> pdus = new LinkedHashMap<>();
        dump.blocks().forEach(block -> pdus.put(new Place.Line(block.line()), block.bytes()));
        // One PDU that was wrapped over several lines makes sense only as a whole.
        if (!dump.isHex() || (pdus.values().stream().noneMatch(TpduDissector::isEvident) && isEvident(dump.bytes()))) {
            pdus.clear();
            pdus.put(dump.places().apply(0), dump.bytes());
        }
        if (!dump.told() && pdus.values().stream().noneMatch(TpduDissector::isEvident)) {
            return false;
        }
        dump.warnOfProblems(line -> line.matches("(?i)\\s*(OK|AT.*|\\+C\\w+:.*|>)\\s*"), warnings);
        Joiner joiner = new Joiner(MAX_PARTS);
        pdus.forEach((place, octets) -> {
            try {
                Pdu pdu = Pdu.guess(octets);
                events.accept(new Event(place, new TpduFinding(pdu, octets)));
                joiner.add(pdu.tpdu()).forEach(joined -> events.accept(new Event(place, new MessageFinding(joined))));
            } catch (MalformedException malformed) {
                events.accept(new Event(place, new Damaged("TPDU", octets, malformed.getMessage())));
            }
        });
        joiner.flush().forEach(joined -> events.accept(new Event(new Place.Whole(), new MessageFinding(joined))));
        return true;
    }

    private static boolean isEvident(Bytes octets) {
        try {
            Pdu pdu = Pdu.guess(octets);
            return pdu.doubt() <= 1 && pdu.tpdu().party().isPresent();
        } catch (MalformedException malformed) {
            return false;
        }
    }
}
