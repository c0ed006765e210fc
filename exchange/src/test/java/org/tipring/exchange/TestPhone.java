package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.tipring.exchange.terminal.SmsPhone;
import org.tipring.sms.Address;
import org.tipring.sms.line.CentreNumber;
import org.tipring.sms.line.LineProtocol;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Options;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.tpdu.Status;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;
import org.tipring.transport.sip.SipEndpoint;

/** A software telephone that has registered with a rig's exchange, and what it has shown. */
public final class TestPhone implements SmsPhone.Listener {
    public final List<String> shown = new CopyOnWriteArrayList<>();
    public final List<String> calledBy = new CopyOnWriteArrayList<>();
    private final AtomicInteger full;
    private final SmsPhone phone;

    /** Makes one that turns so many calls away as busy, and then so many messages as having no room. */
    public TestPhone(Rig rig, String number, LineProtocol protocol, int subaddress, int busyCalls, int refusals)
            throws Exception {
        AtomicInteger busy = new AtomicInteger(busyCalls);
        full = new AtomicInteger(refusals);
        CompletableFuture<SipEndpoint> line = new CompletableFuture<>();
        phone = new SmsPhone(
                protocol,
                new CentreNumber(protocol.usualNumber(), subaddress),
                dialled -> line.join()
                        .call(
                                rig.destination(dialled, "", Optional.of(new Credentials(number, new Secret("right")))),
                                Caller.of(number),
                                rig.network().nextLoop()),
                this);
        line.complete(rig.phone(number, "right", false, call -> {
            calledBy.add(call.info().caller().number());
            if (busy.getAndDecrement() > 0) {
                call.hangUp(Release.Cause.BUSY.because("busy"));
            } else {
                phone.incoming(call);
            }
        }));
    }

    public TestPhone(Rig rig, String number, LineProtocol protocol) throws Exception {
        this(rig, number, protocol, protocol == LineProtocol.TWO ? 1 : 0, 0, 0);
    }

    public TestPhone announced() throws Exception {
        Loopback.get(phone.send(Optional.empty()));
        return this;
    }

    public void send(String to, String text, boolean report) throws Exception {
        Loopback.get(phone.send(Optional.of(ShortMessage.to(Address.of(to), Content.of(text))
                .with(Options.NONE.withReference(7).withReport(report)))));
    }

    public void shows(String... lines) throws Exception {
        Loopback.eventually(() -> assertThat(shown).containsExactly(lines));
    }

    @Override
    public boolean message(ShortMessage message) {
        return full.getAndDecrement() <= 0
                && shown.add(message.from().map(Party::toString).orElse("") + ": "
                        + message.content().text());
    }

    @Override
    public void report(int reference, String recipient, Status.Outcome outcome, String detail) {
        shown.add("report " + reference + " " + recipient + " " + outcome);
    }
}
