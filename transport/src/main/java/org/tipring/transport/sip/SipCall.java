package org.tipring.transport.sip;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.text.ParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sip.Dialog;
import javax.sip.DialogState;
import javax.sip.InvalidArgumentException;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.address.SipURI;
import javax.sip.header.ContactHeader;
import javax.sip.header.RouteHeader;
import javax.sip.header.ViaHeader;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.modem.rtp.TelephoneEvent;
import org.tipring.transport.Addresses;
import org.tipring.transport.AudioCall;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Loop;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;

/** What calls in both directions share: the dialog once it is up, and its audio. Its fields belong to the signalling thread. */
abstract class SipCall extends AudioCall {
    private static final Pattern RELAYED_KEY = Pattern.compile("(?i)Signal\\s*=\\s*([0-9*#A-D])");
    private static final Logger LOG = LoggerFactory.getLogger(SipCall.class);

    final Signalling signalling;
    final String callId;
    /** Set once the INVITE has had its 200. */
    @Nullable
    Dialog dialog;
    /** Where requests go in place of the Contact. */
    Optional<InetSocketAddress> pinned = Optional.empty();

    private final RtpPorts ports;
    private volatile @Nullable RtpSocket rtp;
    private @Nullable Local local;
    /** Whether a 200 of ours waits for its ACK. */
    private boolean unacknowledged;

    private boolean answerInAck;
    private boolean byeOwed;
    private int relayedKeys;

    /** Our end as this call's peer sees it. */
    record Local(InetSocketAddress address, InetAddress peer, boolean tcp, Sdp sdp) {
        String contact() {
            return "<sip:tipring@" + Addresses.show(address) + (tcp ? ";transport=tcp>" : ">");
        }
    }

    SipCall(CallInfo info, Loop loop, Signalling signalling, RtpPorts ports, String callId) {
        super(info, loop);
        this.signalling = signalling;
        this.ports = ports;
        this.callId = callId;
    }

    /** Ends a call that has no dialog yet. */
    abstract void abandon(Release why) throws SipException, ParseException, InvalidArgumentException;

    @Override
    public final boolean signalKeys(String keys) {
        RtpSocket socket = rtp;
        return socket != null && socket.press(keys);
    }

    @Override
    protected final boolean isHeld() {
        RtpSocket socket = rtp;
        return socket != null && socket.isHeld();
    }

    @Override
    protected final void transmit(float[] samples) {
        Objects.requireNonNull(rtp).send(samples);
    }

    @Override
    protected final void close(Release why) {
        closeAudio();
        signal(() -> {
            // The socket may have been opened while the call was ending.
            closeAudio();
            if (dialog == null) {
                abandon(why);
            } else if (unacknowledged) {
                // RFC 3261 clause 15: no BYE until the ACK has come, or never will.
                byeOwed = true;
            } else {
                bye();
            }
        });
    }

    final void signal(Signalling.Task task) {
        signalling.inOrder(callId, task, this::failed);
    }

    final void failed(Throwable failure) {
        LOG.debug("call {}: signalling failed", info().id(), failure);
        hangUp(Release.Cause.UNREACHABLE.because("SIP failed: " + Stages.explain(failure)));
    }

    final Local prepare(InetAddress peer, boolean tcp) throws IOException {
        InetSocketAddress address = signalling.addressFor(peer);
        DatagramChannel bound = ports.open();
        local = new Local(
                address,
                peer,
                tcp,
                new Sdp(new InetSocketAddress(
                        address.getAddress(), bound.socket().getLocalPort())));
        rtp = new RtpSocket(bound, loop(), new RtpSocket.Listener() {
            @Override
            public void audio(long source, int timestamp, float[] samples) {
                arrived(source, timestamp, samples);
            }

            @Override
            public void key(int timestamp, TelephoneEvent event) {
                arrived(timestamp, event);
            }
        });
        return local;
    }

    final Local local() {
        return Objects.requireNonNull(local);
    }

    final void useMedia(Media media) {
        InetAddress peer = local().peer();
        execute(() -> {
            Objects.requireNonNull(rtp).configure(media, peer);
            opened();
        });
    }

    /** Accepts an INVITE or an UPDATE, whose offer has been checked. */
    final void accept(ServerTransaction transaction, Optional<Sdp.Description> offer)
            throws SipException, ParseException, InvalidArgumentException {
        boolean invite = transaction.getRequest().getMethod().equals(Request.INVITE);
        Response response = signalling.response(Response.OK, transaction.getRequest());
        signalling.add(response, ContactHeader.NAME, local().contact());
        signalling.add(response, "Allow", Signalling.ALLOW);
        if (invite || offer.isPresent()) {
            signalling.setSdp(response, offer.map(local().sdp()::answer).orElseGet(local().sdp()::offer));
        }
        transaction.sendResponse(response);
        unacknowledged |= invite;
        answerInAck = invite ? offer.isEmpty() : answerInAck;
        offer.ifPresent(description -> useMedia(description.media()));
    }

    /** Takes a request within the dialog, other than ACK. */
    final void request(ServerTransaction transaction) throws SipException, ParseException, InvalidArgumentException {
        Request request = transaction.getRequest();
        switch (request.getMethod()) {
            case Request.BYE -> {
                byeOwed = false;
                hangUp(dialog == null ? Release.Cause.CANCELLED.because("the caller gave up") : Release.BY_FAR_END);
                signalling.respond(transaction, Response.OK);
            }
            case Request.INVITE, Request.UPDATE -> renegotiate(transaction);
            case Request.INFO -> {
                Matcher key = RELAYED_KEY.matcher(Signalling.body(request));
                if (key.find()) {
                    TelephoneEvent event = new TelephoneEvent(
                            Character.toUpperCase(key.group(1).charAt(0)), true, 800);
                    int number = ++relayedKeys;
                    execute(() -> arrived(number, event));
                }
                signalling.respond(transaction, Response.OK);
            }
            case Request.OPTIONS -> signalling.respond(transaction, Response.OK);
            default -> signalling.respond(transaction, Response.NOT_IMPLEMENTED);
        }
    }

    final void acknowledged(Request ack) throws SipException, ParseException, InvalidArgumentException {
        if (answerInAck) {
            answerInAck = false;
            useAnswer(Signalling.body(ack));
        }
        settle();
    }

    final void neverAcknowledged() throws SipException, ParseException, InvalidArgumentException {
        hangUp(Release.Cause.TIMEOUT.because("the answer was never acknowledged; check the advertised address"));
        settle();
    }

    final void useAnswer(String sdp) {
        Sdp.parse(sdp)
                .ifPresentOrElse(
                        answer -> useMedia(answer.media()),
                        () -> hangUp(Release.Cause.FAULT.because("the far end has neither PCMU nor PCMA")));
    }

    /** Gives a request that the dialog made our public address, and the far end's real one. */
    final Request addressed(Request request) throws ParseException, InvalidArgumentException {
        ViaHeader via = (ViaHeader) request.getHeader(ViaHeader.NAME);
        via.setHost(Addresses.bracketed(local().address().getHostString()));
        via.setRPort();
        if (pinned.isPresent()
                && request.getHeader(RouteHeader.NAME) == null
                && request.getRequestURI() instanceof SipURI target) {
            Uris.point(target, pinned.get());
            target.setTransportParam(local().tcp() ? "tcp" : "udp");
        }
        return request;
    }

    final void bye() throws SipException, ParseException, InvalidArgumentException {
        if (dialog != null && !DialogState.TERMINATED.equals(dialog.getState())) {
            signalling.sendLast(addressed(dialog.createRequest(Request.BYE)), dialog, response -> {});
        }
    }

    private void settle() throws SipException, ParseException, InvalidArgumentException {
        unacknowledged = false;
        if (byeOwed) {
            byeOwed = false;
            bye();
        }
    }

    /** An offer that we cannot use, such as T.38, is refused and the call goes on as it was (RFC 3261 clause 14.2). */
    private void renegotiate(ServerTransaction transaction)
            throws SipException, ParseException, InvalidArgumentException {
        String body = Signalling.body(transaction.getRequest());
        Optional<Sdp.Description> offer = body.isBlank() ? Optional.empty() : Sdp.parse(body);
        if (dialog == null || answerInAck) {
            signalling.respond(transaction, Response.REQUEST_PENDING);
        } else if (offer.isEmpty() && !body.isBlank()) {
            signalling.respond(transaction, Response.NOT_ACCEPTABLE_HERE);
        } else {
            accept(transaction, offer);
        }
    }

    private void closeAudio() {
        RtpSocket socket = rtp;
        if (socket != null) {
            loop().execute(socket::close);
        }
    }
}
