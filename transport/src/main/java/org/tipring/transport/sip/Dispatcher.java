package org.tipring.transport.sip;

import gov.nist.javax.sip.DialogTimeoutEvent;
import gov.nist.javax.sip.ServerTransactionExt;
import gov.nist.javax.sip.SipListenerExt;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.DialogTerminatedEvent;
import javax.sip.IOExceptionEvent;
import javax.sip.InvalidArgumentException;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.TimeoutEvent;
import javax.sip.TransactionTerminatedEvent;
import javax.sip.header.FromHeader;
import javax.sip.header.ToHeader;
import javax.sip.header.WWWAuthenticateHeader;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Printable;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;

/** Runs on the stack's own threads, where it turns strangers away and passes everything else to its Call-ID's thread. */
record Dispatcher(
        Signalling signalling,
        Doorkeeper doorkeeper,
        List<Registration> trunks,
        Registrar registrar,
        Invitations invitations)
        implements SipListenerExt {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

    @Override
    public void processRequest(RequestEvent event) {
        Request request = event.getRequest();
        try {
            if (request.getMethod().equals(Request.ACK)) {
                inDialog(event.getDialog(), call -> () -> call.acknowledged(request));
            } else if (request.getMethod().equals(Request.CANCEL)) {
                cancel(event);
            } else if (((ToHeader) request.getHeader(ToHeader.NAME)).getTag() != null
                    && !request.getMethod().equals(Request.REGISTER)) {
                withinDialog(event);
            } else if (request.getMethod().equals(Request.INVITE)
                    || request.getMethod().equals(Request.REGISTER)) {
                admit(event);
            } else {
                Response response = signalling.response(
                        request.getMethod().equals(Request.OPTIONS) ? Response.OK : Response.METHOD_NOT_ALLOWED,
                        request);
                signalling.add(response, "Allow", Signalling.ALLOW);
                reply(event, response);
            }
        } catch (SipException | ParseException | InvalidArgumentException | RuntimeException failure) {
            dropped(failure);
        }
    }

    @Override
    public void processResponse(ResponseEvent event) {
        conclude(event.getClientTransaction(), event.getResponse());
    }

    @Override
    public void processTimeout(TimeoutEvent event) {
        if (!event.isServerTransaction()) {
            try {
                Response timeout = signalling.response(
                        Response.REQUEST_TIMEOUT, event.getClientTransaction().getRequest());
                timeout.setReasonPhrase("No response");
                conclude(event.getClientTransaction(), timeout);
            } catch (ParseException failure) {
                dropped(failure);
            }
        }
    }

    @Override
    public void processDialogTimeout(DialogTimeoutEvent event) {
        if (event.getReason() == DialogTimeoutEvent.Reason.AckNotReceived) {
            inDialog(event.getDialog(), call -> call::neverAcknowledged);
        }
    }

    @Override
    public void processDialogTerminated(DialogTerminatedEvent event) {
        // The stack keeps a dialog for a while yet, and with it would keep the call's modem.
        Dialog dialog = event.getDialog();
        inDialog(dialog, call -> () -> {
            call.hangUp(Release.BY_FAR_END);
            dialog.setApplicationData(null);
        });
    }

    @Override
    public void processIOException(IOExceptionEvent event) {
        LOG.debug("sip: the connection to {}:{} failed", event.getHost(), event.getPort());
    }

    @Override
    public void processTransactionTerminated(TransactionTerminatedEvent event) {
        if (event.isServerTransaction()) {
            event.getServerTransaction().setApplicationData(null);
        }
    }

    private void admit(RequestEvent event) throws SipException, ParseException, InvalidArgumentException {
        Request request = event.getRequest();
        Source source = Source.of(event);
        boolean invite = request.getMethod().equals(Request.INVITE);
        List<String> claimed = invite
                ? List.of(
                        Uris.user(((FromHeader) request.getHeader(FromHeader.NAME))
                                .getAddress()
                                .getURI()),
                        IncomingCall.caller(request, Optional.empty(), signalling.addresses)
                                .number())
                : List.of(Registrar.user(request));
        Doorkeeper.Verdict verdict = invite && trunks.stream().anyMatch(trunk -> trunk.owns(request, source))
                ? new Doorkeeper.Verdict.Admit(Optional.empty())
                : doorkeeper.judge(request, source, claimed);
        if (verdict instanceof Doorkeeper.Verdict.Admit admitted) {
            ServerTransaction transaction = transaction(event);
            serve(
                    transaction,
                    invite
                            ? () -> invitations.offer(transaction, source, admitted.account())
                            : () -> registrar.register(transaction, source, admitted.account()));
        } else if (verdict instanceof Doorkeeper.Verdict.Challenge challenge) {
            Response response = signalling.response(Response.UNAUTHORIZED, request);
            signalling.add(response, WWWAuthenticateHeader.NAME, challenge.header());
            reply(event, response);
        } else {
            reply(event, signalling.response(Response.FORBIDDEN, request));
        }
    }

    private void withinDialog(RequestEvent event) throws SipException, ParseException, InvalidArgumentException {
        Dialog dialog = event.getDialog();
        if (dialog == null) {
            reply(event, signalling.response(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST, event.getRequest()));
            return;
        }
        ServerTransaction transaction = transaction(event);
        serve(transaction, () -> {
            if (dialog.getApplicationData() instanceof SipCall call) {
                call.request(transaction);
            } else {
                signalling.respond(transaction, Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST);
            }
        });
    }

    private void cancel(RequestEvent event) throws SipException, ParseException, InvalidArgumentException {
        ServerTransaction invite = event.getServerTransaction() instanceof ServerTransactionExt cancel
                ? cancel.getCanceledInviteTransaction()
                : null;
        if (invite == null) {
            reply(event, signalling.response(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST, event.getRequest()));
            return;
        }
        serve(event.getServerTransaction(), () -> {
            signalling.respond(event.getServerTransaction(), Response.OK);
            if (invite.getApplicationData() instanceof IncomingCall call) {
                call.cancel();
            }
        });
    }

    /** A transaction that is never answered is never freed. */
    private void serve(ServerTransaction transaction, Signalling.Task task) {
        signalling.inOrder(Signalling.callId(transaction.getRequest()), task, failure -> {
            LOG.warn("sip: cannot serve a request: {}", Printable.escape(Stages.explain(failure)));
            try {
                signalling.respond(transaction, Response.SERVICE_UNAVAILABLE);
            } catch (SipException | ParseException | InvalidArgumentException | RuntimeException again) {
                dropped(again);
            }
        });
    }

    /** Over UDP it answers once and keeps nothing, so that a forged request costs no memory and earns no repeats. */
    private void reply(RequestEvent event, Response response) throws SipException, InvalidArgumentException {
        if (event.getServerTransaction() == null && !Source.of(event).tcp()) {
            signalling.provider().sendResponse(response);
        } else {
            transaction(event).sendResponse(response);
        }
    }

    private ServerTransaction transaction(RequestEvent event) throws SipException {
        return event.getServerTransaction() != null
                ? event.getServerTransaction()
                : signalling.provider().getNewServerTransaction(event.getRequest());
    }

    private void inDialog(@Nullable Dialog dialog, Function<SipCall, Signalling.Task> task) {
        if (dialog != null && dialog.getApplicationData() instanceof SipCall call) {
            call.signal(task.apply(call));
        }
    }

    private void conclude(@Nullable ClientTransaction transaction, Response response) {
        if (transaction != null && transaction.getApplicationData() instanceof Signalling.Outcome outcome) {
            if (response.getStatusCode() >= Response.OK) {
                transaction.setApplicationData(null);
            }
            signalling.inOrder(Signalling.callId(response), () -> outcome.accept(response), Dispatcher::dropped);
        }
    }

    private static void dropped(Throwable failure) {
        LOG.debug("sip: dropped a message", failure);
    }
}
