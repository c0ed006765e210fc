package org.tipring.analyser.gateway;

import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.line.PduDissector;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Pdu;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Login;
import org.tipring.gateway.smgp.SmgpBody;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.gateway.smgp.Submit;
import org.tipring.sms.smpp.SmppPdu;

/** Recognises SMGP, and chooses a dialect unless it is told one. */
public final class SmgpDissector extends PduDissector {
    private final Optional<Dialect> told;

    public SmgpDissector(Optional<Dialect> told, Consumer<Event> events) {
        super("SMGP", SmgpPdu.HEADER, Pdu.MAX_LENGTH, events);
        this.told = told;
    }

    @Override
    protected boolean recognises(Bytes start) {
        try {
            SmgpPdu pdu = guess(first(start, 0).orElse(Bytes.EMPTY), 0);
            // Where SMGP has its sequence number, SMPP has a status, which is 0 in all but the shortest PDUs.
            return pdu.isKnown()
                    && pdu.surplus().length() < Integer.BYTES
                    && isPlausible(pdu.body())
                    && (pdu.sequence() != 0 || SmppPdu.lengthOf(start).isEmpty());
        } catch (MalformedException other) {
            return false;
        }
    }

    @Override
    protected Reader reader() {
        return new Reader() {
            private int version;

            @Override
            public Finding read(Bytes octets) throws MalformedException {
                if (octets.startsWith(Bytes.ofLatin1("id:"))) {
                    return new ReportFinding(StatusReport.decode(octets), octets);
                }
                SmgpPdu pdu = told.isPresent() ? SmgpPdu.decode(octets, told.get()) : guess(octets, version);
                version = pdu.body() instanceof Login login ? login.version() : version;
                return new SmgpFinding(pdu, told.isEmpty());
            }
        };
    }

    /** Versions 1.38 and 3 differ in no length. Only a login, or else an envelope with no TLVs, speaks for the older. */
    private static SmgpPdu guess(Bytes octets, int version) throws MalformedException {
        Optional<SmgpPdu> modern = attempt(octets, Dialect.V3).filter(pdu -> isPlausible(pdu.body()));
        if (modern.isEmpty()) {
            Optional<SmgpPdu> shorter = attempt(octets, Dialect.ONE_FEE).filter(pdu -> isPlausible(pdu.body()));
            return shorter.isPresent() ? shorter.get() : SmgpPdu.decode(octets, Dialect.V3);
        }
        boolean old = modern.get().body() instanceof Submit submit
                && (version != 0
                        ? version < 0x20
                        : submit.trailer().options().isEmpty()
                                && SmgpContent.envelope(submit.content()).isPresent());
        return old ? SmgpPdu.decode(octets, Dialect.V1_38) : modern.get();
    }

    private static Optional<SmgpPdu> attempt(Bytes octets, Dialect dialect) {
        try {
            return Optional.of(SmgpPdu.decode(octets, dialect));
        } catch (MalformedException other) {
            return Optional.empty();
        }
    }

    private static boolean isPlausible(SmgpBody body) {
        if (body instanceof Submit submit) {
            return !submit.destinations().isEmpty()
                    && submit.destinations().stream().allMatch(number -> number.matches("[0-9*+]+"));
        }
        if (body instanceof Login login) {
            return login.mode() <= Login.BOTH && login.version() >= 0x10;
        }
        return !(body instanceof Acknowledgement answer) || answer.status() <= 0xFFFF;
    }
}
