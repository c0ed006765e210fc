package org.tipring.analyser.smpp;

import java.util.function.Consumer;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.line.PduDissector;
import org.tipring.core.Bytes;
import org.tipring.sms.smpp.SmppPdu;

/** Recognises SMPP by its header. */
public final class SmppDissector extends PduDissector {
    public SmppDissector(Consumer<Event> events) {
        super("SMPP", SmppPdu.HEADER, SmppPdu.MAX_LENGTH, events);
    }

    @Override
    protected boolean recognises(Bytes start) {
        return SmppPdu.lengthOf(start).isPresent();
    }

    @Override
    protected Reader reader() {
        return pdu -> new SmppFinding(SmppPdu.read(pdu), pdu);
    }
}
