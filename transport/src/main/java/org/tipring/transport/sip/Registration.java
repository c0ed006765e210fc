package org.tipring.transport.sip;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.time.Duration;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import javax.sip.InvalidArgumentException;
import javax.sip.SipException;
import javax.sip.address.SipURI;
import javax.sip.header.ContactHeader;
import javax.sip.header.FromHeader;
import javax.sip.header.MinExpiresHeader;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Backoff;
import org.tipring.core.Printable;
import org.tipring.transport.Addresses;
import org.tipring.transport.Ids;
import org.tipring.transport.Loop;
import org.tipring.transport.Stages;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;

/** Keeps us registered with one trunk (RFC 3261 clause 10.2), and recognises the calls that come from it. */
final class Registration {
    private static final int SECONDS = 300;
    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);
    private static final Duration LAST_RETRY = Duration.ofMinutes(5);
    private static final int MOST_ROUNDS = 4;
    private static final Logger LOG = LoggerFactory.getLogger(Registration.class);

    private final String callId = Ids.next();
    /** Put in our Contact, so that calls to it are known for the trunk's wherever they come from. */
    private final Secret line = new Secret(Digest.md5(Secret.random().text()).substring(0, 20));

    private final Trunk trunk;
    private final Signalling signalling;
    private final Loop loop;
    private volatile TrunkState state;
    private volatile @Nullable InetSocketAddress server;
    private volatile boolean stopped;
    private final Backoff backoff = new Backoff(FIRST_RETRY, LAST_RETRY);
    private long sequence;

    Registration(Trunk trunk, Signalling signalling, Loop loop) {
        this.trunk = trunk;
        this.signalling = signalling;
        this.loop = loop;
        state = new TrunkState(
                trunk.name(), !trunk.registers(), trunk.registers() ? "registering" : "does not register");
    }

    TrunkState state() {
        return state;
    }

    boolean owns(Request request, Source source) {
        String token = request.getRequestURI() instanceof SipURI uri ? uri.getParameter("line") : null;
        InetSocketAddress known = server;
        return (token != null && line.matches(token))
                || trunk.sources().contains(source.host())
                || source.address().equals(known)
                || (known != null
                        && source.tcp()
                        && !source.host().isLoopbackAddress()
                        && source.host().equals(known.getAddress()));
    }

    void refresh() {
        signalling.inOrder(
                callId,
                () -> {
                    if (!stopped) {
                        server = Addresses.resolve(trunk.server());
                        if (trunk.registers()) {
                            send(SECONDS, Optional.empty(), 1);
                        } else {
                            loop.schedule(LAST_RETRY, this::refresh);
                        }
                    }
                },
                failure -> failed(Stages.explain(failure)));
    }

    void stop() {
        stopped = true;
        if (trunk.registers() && state.usable()) {
            signalling.inOrder(callId, () -> send(0, Optional.empty(), 1), failure -> failed(Stages.explain(failure)));
        }
    }

    private void send(int seconds, Optional<Response> challenge, int round)
            throws SipException, ParseException, InvalidArgumentException, IOException {
        Credentials credentials = trunk.credentials().orElseThrow();
        InetSocketAddress own =
                signalling.addressFor(Objects.requireNonNull(server).getAddress());
        String record = Uris.of(trunk.fromUser().orElse(credentials.user()), trunk.domain());
        FromHeader from =
                signalling.headers.createFromHeader(signalling.addresses.createAddress(Uris.parse(record)), callId);
        Request request = signalling.newRequest(
                Request.REGISTER, Uris.of("", trunk.domain()), from, record, callId, ++sequence, own, trunk.tcp());
        signalling.route(request, trunk.proxy());
        signalling.add(
                request,
                ContactHeader.NAME,
                "<" + Uris.of(credentials.user(), Addresses.show(own)) + (trunk.tcp() ? ";transport=tcp" : "")
                        + ";line=" + line.text() + ">");
        signalling.add(request, "Expires", Integer.toString(seconds));
        if (challenge.isPresent()) {
            Digest.answer(challenge.get(), request, credentials, signalling.headers)
                    .ifPresent(request::addHeader);
        }
        signalling.sendLast(request, null, response -> {
            try {
                answered(response, seconds, round);
            } catch (SipException | IOException failure) {
                failed(Stages.explain(failure));
            }
        });
    }

    private void answered(Response response, int seconds, int round)
            throws SipException, ParseException, InvalidArgumentException, IOException {
        int status = response.getStatusCode();
        if (Digest.isChallenge(response) && round < MOST_ROUNDS) {
            send(seconds, Optional.of(response), round + 1);
        } else if (response.getHeader(MinExpiresHeader.NAME) instanceof MinExpiresHeader least && round < MOST_ROUNDS) {
            send(least.getExpires(), Optional.empty(), round + 1);
        } else if (status >= Response.MULTIPLE_CHOICES) {
            failed(Digest.isChallenge(response) ? "the password was refused" : Statuses.describe(response));
        } else if (status >= Response.OK && seconds > 0) {
            if (!state.usable()) {
                LOG.info("trunk {}: registered", trunk.name());
            }
            state = new TrunkState(trunk.name(), true, "registered");
            backoff.reset();
            loop.schedule(Duration.ofMillis(Math.max(1000, granted(response, seconds) * 750L)), this::refresh);
        }
    }

    private int granted(Response response, int asked) {
        for (Iterator<?> contacts = response.getHeaders(ContactHeader.NAME); contacts.hasNext(); ) {
            if (contacts.next() instanceof ContactHeader contact
                    && contact.getExpires() > 0
                    && contact.toString().contains(line.text())) {
                return contact.getExpires();
            }
        }
        return response.getExpires() == null ? asked : response.getExpires().getExpires();
    }

    private void failed(String reason) {
        if (!stopped) {
            Duration retry = backoff.next();
            LOG.warn("trunk {}: {}; trying again in {} s", trunk.name(), Printable.escape(reason), retry.toSeconds());
            state = new TrunkState(trunk.name(), false, reason);
            loop.schedule(retry, this::refresh);
        }
    }
}
