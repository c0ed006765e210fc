package org.tipring.exchange.smpp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jsmpp.PDUException;
import org.jsmpp.PDUStringException;
import org.jsmpp.SMPPConstant;
import org.jsmpp.util.DefaultComposer;
import org.jsmpp.util.DefaultDecomposer;
import org.jsmpp.util.PDUComposer;
import org.jsmpp.util.PDUDecomposer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Bytes;
import org.tipring.exchange.messages.Refusal;
import org.tipring.sms.smpp.SmppPdu;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;
import org.tipring.transport.Scheduler;
import org.tipring.transport.Stages;

/** One connection, at either end: framing, sequence numbers, time-outs and keep-alive. Use it on its call's thread. */
final class SmppLink implements DataCall.Listener {
    static final PDUComposer COMPOSER = new DefaultComposer();
    static final PDUDecomposer DECOMPOSER = new DefaultDecomposer();

    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(30);
    /** Reading stops while this many requests are unanswered, so TCP holds the sender back. */
    private static final int MAX_UNANSWERED = 1024;

    private static final Logger LOG = LoggerFactory.getLogger(SmppLink.class);

    /** Makes a PDU, given its sequence number. */
    interface Maker {
        byte[] make(int sequence) throws PDUException;
    }

    /** Answers a request, in the order in which they came. It may throw, or fail, with a {@link Refusal} or an {@link SmppError}. */
    interface Server {
        CompletionStage<Maker> serve(int command, Bytes pdu) throws PDUException;
    }

    /**
     * A response.
     *
     * @param text its first field, such as a message id; empty if it has none
     */
    record Answer(int status, String text) {}

    private final Map<Integer, CompletableFuture<Answer>> awaited = new HashMap<>();
    private final DataCall call;
    private final Server server;
    private Bytes held = Bytes.EMPTY;
    private int sequence;
    private int unanswered;
    private boolean heard;

    SmppLink(DataCall call, Server server) {
        this.call = call;
        this.server = server;
        call.onEnd(why -> List.copyOf(awaited.values())
                .forEach(
                        answer -> answer.completeExceptionally(new IOException("the link was lost: " + why.reason()))));
    }

    DataCall call() {
        return call;
    }

    /**
     * Sends a request. Any thread may. One that is never answered ends the link. The answer is given before the next PDU is
     * read, which keeps a response ahead of the receipt that follows it.
     */
    void request(Maker maker, Consumer<Answer> answered, Consumer<Throwable> failed) {
        CompletableFuture<Answer> answer = new CompletableFuture<>();
        Stages.whenDone(answer, answered, failed);
        call.loop().execute(() -> {
            sequence = sequence % Integer.MAX_VALUE + 1;
            int number = sequence;
            try {
                if (call.isOver()) {
                    throw new IOException("the link is down");
                }
                call.send(Bytes.copyOf(maker.make(number)));
            } catch (PDUException | IOException | RuntimeException failure) {
                answer.completeExceptionally(failure);
                return;
            }
            Scheduler.Timer limit = call.schedule(PATIENCE, () -> fail("a request was not answered"));
            awaited.put(number, answer);
            Stages.whenDone(answer, done -> limit.cancel(), lost -> {});
        });
    }

    @Override
    public void connected() {
        call.schedule(KEEP_ALIVE, () -> {
            if (!heard) {
                request(COMPOSER::enquireLink, alive -> {}, lost -> {});
            }
            heard = false;
            connected();
        });
    }

    @Override
    public void received(Bytes data) {
        held = held.isEmpty() ? data : held.concat(data);
        int at = 0;
        while (held.length() - at >= SmppPdu.HEADER && !call.isOver()) {
            ByteBuffer header =
                    ByteBuffer.wrap(held.slice(at, at + SmppPdu.HEADER).toArray());
            int length = header.getInt();
            if (length < SmppPdu.HEADER || length > SmppPdu.MAX_LENGTH) {
                call.send(Bytes.copyOf(COMPOSER.genericNack(SMPPConstant.STAT_ESME_RINVCMDLEN, 0)));
                fail("a PDU claims to have " + Integer.toUnsignedString(length) + " octets");
            } else if (length > held.length() - at) {
                break;
            } else {
                heard = true;
                dispatch(header.getInt(), header.getInt(), header.getInt(), held.slice(at, at + length));
                at += length;
            }
        }
        held = held.slice(at, held.length());
    }

    private void dispatch(int command, int status, int number, Bytes pdu) {
        if (command < 0) {
            CompletableFuture<Answer> answer = awaited.remove(number);
            if (answer != null) {
                answer.complete(new Answer(
                        command == SMPPConstant.CID_GENERIC_NACK && status == 0
                                ? SMPPConstant.STAT_ESME_RUNKNOWNERR
                                : status,
                        pdu.slice(SmppPdu.HEADER, Math.min(pdu.length(), SmppPdu.HEADER + 65))
                                .toLatin1()
                                .replaceFirst("(?s)\\x00.*", "")));
            }
        } else if (command == SMPPConstant.CID_ENQUIRE_LINK) {
            call.send(Bytes.copyOf(COMPOSER.enquireLinkResp(number)));
        } else if (command == SMPPConstant.CID_UNBIND) {
            call.send(Bytes.copyOf(COMPOSER.unbindResp(0, number)));
            call.finish(Release.Cause.NORMAL.because("it unbound"));
        } else if (command != SMPPConstant.CID_ALERT_NOTIFICATION) {
            CompletionStage<Maker> response;
            try {
                response = server.serve(command, pdu);
            } catch (PDUException | RuntimeException refused) {
                response = CompletableFuture.failedFuture(
                        refused instanceof Refusal || refused instanceof SmppError
                                ? refused
                                : new SmppError(
                                        refused instanceof PDUStringException bad
                                                ? bad.getErrorCode()
                                                : SMPPConstant.STAT_ESME_RINVMSGLEN));
            }
            count(1);
            call.await(
                    response,
                    maker -> respond(maker, command, number),
                    failure -> respond(refusal(command, SmppError.statusOf(failure)), command, number));
        }
    }

    private void respond(Maker maker, int command, int number) {
        count(-1);
        try {
            call.send(Bytes.copyOf(maker.make(number)));
        } catch (PDUException unfit) {
            call.send(Bytes.copyOf(COMPOSER.composeHeader(
                    command | SMPPConstant.MASK_CID_RESP, SMPPConstant.STAT_ESME_RSYSERR, number)));
        }
    }

    private static Maker refusal(int command, int status) {
        return number -> status == SMPPConstant.STAT_ESME_RINVCMDID
                ? COMPOSER.genericNack(status, number)
                : COMPOSER.composeHeader(command | SMPPConstant.MASK_CID_RESP, status, number);
    }

    private void count(int change) {
        unanswered += change;
        call.holdInput(unanswered >= MAX_UNANSWERED);
    }

    private void fail(String reason) {
        LOG.warn("smpp {}: closed: {}", call.info().remote(), reason);
        call.hangUp(Release.Cause.FAULT.because(reason));
    }
}
