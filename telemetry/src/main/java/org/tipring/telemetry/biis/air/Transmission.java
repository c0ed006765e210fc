package org.tipring.telemetry.biis.air;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tipring.modem.Bits;
import org.tipring.modem.Signal;
import org.tipring.modem.ffsk.Ffsk;
import org.tipring.telemetry.biis.Limits;
import org.tipring.telemetry.biis.Message;

/**
 * What is sent in one keying of the transmitter (ETS 300 230 clauses 5.2 and 5.8): a silence, each message with its own
 * sync word, and one hang-over bit.
 *
 * @param linkEstablishment LET, in which the transmitter rises and the receivers open
 */
public record Transmission(List<Message> messages, Coding coding, Duration linkEstablishment) {
    public Transmission {
        messages = List.copyOf(messages);
        Limits.within("the messages in a transmission", messages.size(), 1, 1000);
        Limits.timer("LET", linkEstablishment);
    }

    public Duration duration() {
        return messages.stream().map(coding::airTime).reduce(linkEstablishment.plus(Ffsk.duration(1)), Duration::plus);
    }

    public List<Signal> signals(double levelDbm0) {
        List<Signal> signals = new ArrayList<>(List.of(new Signal.Silence(linkEstablishment)));
        messages.forEach(message -> signals.add(Ffsk.signal(coding.encode(message), levelDbm0)));
        signals.add(Ffsk.signal(Bits.marks(1), levelDbm0));
        return signals;
    }
}
