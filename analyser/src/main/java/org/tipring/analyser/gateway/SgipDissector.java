package org.tipring.analyser.gateway;

import java.util.function.Consumer;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.line.PduDissector;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Pdu;
import org.tipring.gateway.sgip.SgipPdu;

/** Recognises SGIP. */
public final class SgipDissector extends PduDissector {
    public SgipDissector(Consumer<Event> events) {
        super("SGIP", SgipPdu.HEADER, Pdu.MAX_LENGTH, events);
    }

    @Override
    protected boolean recognises(Bytes start) {
        try {
            SgipPdu pdu = SgipPdu.decode(first(start, 0).orElse(Bytes.EMPTY));
            // With no Reserve to go by, the time must be one.
            long month = pdu.sequence().time() / 100_000_000;
            return pdu.isPlain()
                    && (!pdu.reserve().isEmpty() || (pdu.sequence().node() > 0xFFFF && month >= 1 && month <= 12));
        } catch (MalformedException other) {
            return false;
        }
    }

    @Override
    protected Reader reader() {
        return pdu -> new SgipFinding(SgipPdu.decode(pdu));
    }
}
