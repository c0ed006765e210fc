package org.tipring.transport.sip;

import java.io.IOException;
import java.text.ParseException;
import java.util.Objects;
import java.util.Optional;
import javax.sip.InvalidArgumentException;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.address.AddressFactory;
import javax.sip.address.SipURI;
import javax.sip.header.ContactHeader;
import javax.sip.header.FromHeader;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.Loop;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;

/** A call that an INVITE has offered. */
final class IncomingCall extends SipCall {
    private final ServerTransaction invite;
    private final Source source;
    private final Optional<Sdp.Description> offer;

    IncomingCall(
            CallInfo info,
            Loop loop,
            Signalling signalling,
            RtpPorts ports,
            ServerTransaction invite,
            Source source,
            Optional<Sdp.Description> offer) {
        super(info, loop, signalling, ports, Signalling.callId(invite.getRequest()));
        this.invite = invite;
        this.source = source;
        this.offer = offer;
        if (invite.getRequest().getHeader(ContactHeader.NAME) instanceof ContactHeader contact
                && contact.getAddress().getURI() instanceof SipURI uri
                && source.hides(uri, invite.getRequest())) {
            pinned = Optional.of(source.address());
        }
    }

    /** Reads the caller from P-Asserted-Identity (RFC 3325), Remote-Party-ID or From. An account cannot claim another number. */
    static Caller caller(Request request, Optional<Account> account, AddressFactory addresses) {
        javax.sip.address.Address from = ((FromHeader) request.getHeader(FromHeader.NAME)).getAddress();
        Optional<String> party = Signalling.header(request, "Remote-Party-ID");
        javax.sip.address.Address identity = Signalling.header(request, "P-Asserted-Identity")
                .or(() -> party)
                .flatMap(text -> address(text, addresses))
                .orElse(from);
        if (Signalling.header(request, "Privacy")
                        .filter(value -> value.matches("(?i).*\\b(id|user|header)\\b.*"))
                        .isPresent()
                || party.filter(value -> value.matches("(?i).*privacy=(full|uri).*"))
                        .isPresent()
                || Uris.user(from.getURI()).matches("(?i)anonymous|restricted|private")) {
            return Caller.WITHHELD;
        }
        String number = account.map(Account::number).orElse(Uris.user(identity.getURI()));
        String name = Objects.requireNonNullElse(
                identity.getDisplayName(), Objects.requireNonNullElse(from.getDisplayName(), ""));
        return new Caller(
                number.matches("(?i)unknown|unavailable") ? "" : number, name.replaceAll("\\\\(.)", "$1"), false);
    }

    @Override
    public void ring() {
        signal(() -> {
            if (dialog == null && !isOver()) {
                signalling.respond(invite, Response.RINGING);
            }
        });
    }

    @Override
    protected void open() {
        signal(() -> {
            if (isOver()) {
                return;
            }
            try {
                prepare(source.host(), source.tcp());
            } catch (IOException noPort) {
                hangUp(Release.Cause.CONGESTION.because(Stages.explain(noPort)));
                return;
            }
            accept(invite, offer);
            dialog = invite.getDialog();
        });
    }

    @Override
    void abandon(Release why) throws SipException, ParseException, InvalidArgumentException {
        signalling.respond(invite, Statuses.of(why.cause()));
    }

    /** A CANCEL that crossed our 200 has no effect (RFC 3261 clause 9.2). */
    void cancel() {
        if (dialog == null) {
            hangUp(Release.Cause.CANCELLED.because("the caller gave up"));
        }
    }

    private static Optional<javax.sip.address.Address> address(String text, AddressFactory addresses) {
        try {
            return Optional.of(addresses.createAddress(text.replaceFirst(">[^>]*$", ">")));
        } catch (ParseException malformed) {
            return Optional.empty();
        }
    }
}
