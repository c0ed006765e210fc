package org.tipring.transport.sip;

import java.text.ParseException;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sip.InvalidArgumentException;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.address.SipURI;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.transport.Call;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Network;

/** Makes calls of the INVITEs that have been let in. */
record Invitations(Network network, Signalling signalling, RtpPorts ports, Consumer<Call> answerer) {
    private static final Logger LOG = LoggerFactory.getLogger(Invitations.class);

    void offer(ServerTransaction invite, Source source, Optional<Account> account)
            throws SipException, ParseException, InvalidArgumentException {
        Request request = invite.getRequest();
        String body = Signalling.body(request);
        Optional<Sdp.Description> offer = body.isBlank() ? Optional.empty() : Sdp.parse(body);
        Optional<String> required = Signalling.header(request, "Require");
        if (required.isPresent()) {
            Response refusal = signalling.response(Response.BAD_EXTENSION, request);
            signalling.add(refusal, "Unsupported", required.get());
            invite.sendResponse(refusal);
        } else if (offer.isEmpty() && !body.isBlank()) {
            LOG.warn("sip: refused a call from {}: it offers neither PCMU nor PCMA over plain RTP", source);
            signalling.respond(invite, Response.NOT_ACCEPTABLE_HERE);
        } else {
            signalling.respond(invite, Response.TRYING);
            CallInfo info = CallInfo.incoming(
                            "sip",
                            source.toString(),
                            IncomingCall.caller(request, account, signalling.addresses),
                            dialled(request))
                    .withAccount(account.map(known -> known.credentials().user()));
            IncomingCall call = new IncomingCall(info, network.nextLoop(), signalling, ports, invite, source, offer);
            invite.setApplicationData(call);
            invite.getDialog().setApplicationData(call);
            call.execute(() -> answerer.accept(call));
        }
    }

    /** A provider sends calls to the Contact that we registered, and leaves the number that was dialled in To. */
    private static String dialled(Request request) {
        boolean registered = request.getRequestURI() instanceof SipURI uri && uri.getParameter("line") != null;
        return registered ? Registrar.user(request) : Uris.user(request.getRequestURI());
    }
}
