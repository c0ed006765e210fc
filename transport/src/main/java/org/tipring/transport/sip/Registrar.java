package org.tipring.transport.sip;

import java.io.IOException;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import javax.sip.InvalidArgumentException;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.address.SipURI;
import javax.sip.header.ContactHeader;
import javax.sip.header.ToHeader;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Printable;
import org.tipring.transport.Caller;

/** Answers REGISTER (RFC 3261 clause 10.3). */
final class Registrar {
    private static final int LONGEST_SECONDS = 3600;
    /** A NAT forgets a quiet UDP flow after a minute or two, and each refresh keeps it open. */
    private static final int BEHIND_NAT_SECONDS = 60;

    private static final int LONGEST_CONTACT = 512;
    private static final Logger LOG = LoggerFactory.getLogger(Registrar.class);

    private final Signalling signalling;
    private final Bindings bindings;

    Registrar(Signalling signalling, Bindings bindings) {
        this.signalling = signalling;
        this.bindings = bindings;
    }

    static String user(Request request) {
        return Uris.user(
                ((ToHeader) request.getHeader(ToHeader.NAME)).getAddress().getURI());
    }

    void register(ServerTransaction transaction, Source source, Optional<Account> account)
            throws SipException, ParseException, InvalidArgumentException, IOException {
        Request request = transaction.getRequest();
        String number = account.map(Account::number).orElse(user(request));
        ContactHeader contact = (ContactHeader) request.getHeader(ContactHeader.NAME);
        Response response = signalling.response(Response.OK, request);
        if (number.isEmpty() || !Caller.of(number).number().equals(number)) {
            response.setStatusCode(Response.BAD_REQUEST);
        } else if (contact == null) {
            Optional<Binding> known = bindings.find(number);
            if (known.isPresent()) {
                signalling.add(
                        response,
                        ContactHeader.NAME,
                        "<" + known.get().contact() + ">;expires="
                                + Duration.between(Instant.now(), known.get().expires())
                                        .toSeconds());
            }
        } else if (contact.isWildCard()) {
            bindings.remove(number);
        } else if (contact.getAddress().getURI() instanceof SipURI uri
                && !uri.isSecure()
                && uri.toString().length() <= LONGEST_CONTACT) {
            int asked = contact.getExpires() >= 0
                    ? contact.getExpires()
                    : request.getExpires() != null ? request.getExpires().getExpires() : LONGEST_SECONDS;
            int seconds =
                    Math.min(asked, source.direct() && source.isElsewhere(uri) ? BEHIND_NAT_SECONDS : LONGEST_SECONDS);
            bind(binding(number, uri, request, source, seconds), seconds > 0);
            if (seconds > 0) {
                signalling.add(response, ContactHeader.NAME, "<" + uri + ">;expires=" + seconds);
            }
        } else {
            response.setStatusCode(Response.BAD_REQUEST);
        }
        transaction.sendResponse(response);
    }

    private void bind(Binding binding, boolean wanted) throws IOException {
        boolean known = bindings.find(binding.number())
                .filter(old -> old.contact().equals(binding.contact()))
                .isPresent();
        if (wanted) {
            bindings.put(binding);
        } else if (known) {
            bindings.remove(binding.number());
        }
        if (wanted != known) {
            LOG.info(
                    "sip: {} {} at {}",
                    Printable.escape(binding.number()),
                    wanted ? "registered" : "unregistered",
                    Printable.escape(binding.contact()));
        }
    }

    /** Calls always go back the way that the REGISTER came, so nobody can point them at a third party. */
    private static Binding binding(String number, SipURI given, Request request, Source source, int seconds)
            throws ParseException {
        SipURI contact = (SipURI) given.clone();
        contact.removeParameter("maddr");
        if (source.hides(contact, request)) {
            Uris.point(contact, source.address());
        }
        if (source.direct()) {
            contact.setTransportParam(source.tcp() ? "tcp" : "udp");
        }
        String agent = new Caller("", Signalling.header(request, "User-Agent").orElse(""), false).name();
        return new Binding(
                number,
                contact.toString(),
                source.direct() ? Optional.empty() : Optional.of(Uris.hop(source.address(), source.tcp())),
                agent,
                Instant.now().plusSeconds(seconds));
    }
}
