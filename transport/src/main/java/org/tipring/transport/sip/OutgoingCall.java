package org.tipring.transport.sip;

import java.net.InetSocketAddress;
import java.text.ParseException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.InvalidArgumentException;
import javax.sip.SipException;
import javax.sip.header.ContactHeader;
import javax.sip.header.Header;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.tipring.transport.Addresses;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.Loop;
import org.tipring.transport.Release;

/** A call that we place. */
final class OutgoingCall extends SipCall {
    private static final Duration LONGEST_RINGING = Duration.ofMinutes(2);
    /** A proxy and a server may each ask, and one may find its own nonce stale. */
    private static final int MOST_CHALLENGES = 3;

    private final Destination destination;
    private final Map<String, Header> proofs = new LinkedHashMap<>();
    private @Nullable ClientTransaction invite;
    private int challenges;
    private boolean proceeding;
    private boolean abandoned;
    private boolean cancelled;
    private String earlyAnswer = "";

    OutgoingCall(CallInfo info, Loop loop, Signalling signalling, RtpPorts ports, Destination destination) {
        super(info, loop, signalling, ports, info.id());
        this.destination = destination;
    }

    @Override
    protected void open() {
        Timer limit = schedule(LONGEST_RINGING, () -> hangUp(Release.Cause.NO_ANSWER.because("no answer")));
        onAnswer(limit::cancel);
        signal(() -> {
            InetSocketAddress server = Addresses.resolve(destination.server());
            pinned = destination.pinned() ? Optional.of(server) : Optional.empty();
            if (!isOver()) {
                prepare(server.getAddress(), destination.isTcp());
                send(Optional.empty());
            }
        });
    }

    /** A CANCEL may not overtake its INVITE, so it waits for a provisional response (RFC 3261 clause 9.1). */
    @Override
    void abandon(Release why) throws SipException {
        abandoned = true;
        cancelIfAble();
    }

    private void cancelIfAble() throws SipException {
        if (abandoned && proceeding && !cancelled && invite != null) {
            cancelled = true;
            signalling.sendLast(invite.createCancel(), null, response -> {});
        }
    }

    private void send(Optional<Response> challenge) throws SipException, ParseException, InvalidArgumentException {
        Caller caller = info().caller();
        String domain = destination
                .domain()
                .orElse(Addresses.bracketed(local().address().getHostString()));
        String user = destination
                .fromUser()
                .orElse(caller.withheld() ? "anonymous" : caller.number().isEmpty() ? "unknown" : caller.number());
        javax.sip.address.Address from = signalling.addresses.createAddress(Uris.parse(Uris.of(user, domain)));
        if (!caller.name().isEmpty()) {
            from.setDisplayName(caller.name().replaceAll("[\"\\\\]", "\\\\$0"));
        }
        Request request = signalling.newRequest(
                Request.INVITE,
                destination.uri(),
                signalling.headers.createFromHeader(from, callId),
                destination.uri().replaceFirst(";[^@]*$", ""),
                callId,
                challenges + 1L,
                local().address(),
                local().tcp());
        if (destination.proxy().isPresent()) {
            signalling.route(request, destination.proxy().get());
        }
        signalling.add(request, ContactHeader.NAME, local().contact());
        signalling.add(request, "Allow", Signalling.ALLOW);
        if (caller.withheld()) {
            signalling.add(request, "Privacy", "id");
        } else if (destination.fromUser().isPresent() && !caller.number().isEmpty()) {
            signalling.add(request, "P-Asserted-Identity", "<" + Uris.of(caller.number(), domain) + ">");
        }
        if (challenge.isPresent()) {
            Digest.answer(challenge.get(), request, destination.credentials().orElseThrow(), signalling.headers)
                    .ifPresent(proof -> proofs.put(proof.getName(), proof));
        }
        proofs.values().forEach(request::addHeader);
        signalling.setSdp(request, local().sdp().offer());
        proceeding = false;
        invite = signalling.send(request, null, response -> {
            try {
                answered(response);
            } catch (SipException | ParseException | InvalidArgumentException | RuntimeException failure) {
                failed(failure);
            }
        });
    }

    private void answered(Response response) throws SipException, ParseException, InvalidArgumentException {
        int status = response.getStatusCode();
        String body = Signalling.body(response);
        if (status < Response.OK) {
            earlyAnswer = body.isBlank() ? earlyAnswer : body;
            proceeding = true;
            cancelIfAble();
        } else if (status < Response.MULTIPLE_CHOICES) {
            confirm(body.isBlank() ? earlyAnswer : body);
        } else if (Digest.isChallenge(response)
                && destination.credentials().isPresent()
                && !isOver()
                && challenges++ < MOST_CHALLENGES) {
            send(Optional.of(response));
        } else {
            invite = null;
            hangUp(Statuses.release(response));
        }
    }

    private void confirm(String answer) throws SipException, ParseException, InvalidArgumentException {
        if (dialog != null || invite == null) {
            return;
        }
        Dialog confirmed = invite.getDialog();
        dialog = confirmed;
        confirmed.setApplicationData(this);
        confirmed.sendAck(addressed(confirmed.createAck(challenges + 1L)));
        if (abandoned) {
            bye();
        } else {
            useAnswer(answer);
        }
    }
}
