package org.tipring.sms.protocol2;

import java.util.List;
import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.Session;

/** The end that answered (clause 6.3.2). It rejects an ill-formed message itself, and gives the rest to its inbox. */
public final class Protocol2Slave extends Session<TransferMessage, Response> {
    /** A master gives up long before this, so it is noise that is being answered. */
    private static final int MAX_NACKS = 8;

    private final Inbox<TransferMessage, Response> inbox;
    private final Optional<Capabilities> capabilities;
    private final LineSettings settings;
    private ByteWriter segments = new ByteWriter();
    private Pending<TransferMessage> payload;
    private int frames;
    private int nacks;
    private boolean released;

    /** A telephone may open the link with its capabilities; a centre has none. */
    public Protocol2Slave(
            Inbox<TransferMessage, Response> inbox, Optional<Capabilities> capabilities, LineSettings settings) {
        super(Protocol2.format(settings.levelDbm0()), Protocol2::isKnown);
        this.inbox = inbox;
        this.capabilities = capabilities;
        this.settings = settings;
        payload = now -> capabilities.map(Capabilities::message);
    }

    @Override
    protected void begin() {
        capabilities.ifPresentOrElse(
                known -> send(new Frame(Protocol2.ACK0, known.message().encode()), settings.openingDelay()),
                () -> send(List.of(Protocol2.establishment(settings.levelDbm0())), settings.openingDelay()));
        listen();
    }

    @Override
    protected void onFrame(Frame frame) {
        if (frame.type() == Protocol2.ENQ) {
            acknowledge();
        } else if (frame.type() == Protocol2.REL) {
            frames += released ? 0 : 1;
            released = true;
            payload = now -> Optional.empty();
            acknowledge();
        } else if (Protocol2.isInfo(frame.type()) && !released) {
            take(frame);
        } else {
            onDamage(frame.encode());
        }
    }

    @Override
    protected void onDamage(Bytes heard) {
        if (++nacks > MAX_NACKS) {
            end(Ending.TOO_MANY_ERRORS);
        } else {
            send(Frame.empty(Protocol2.NACK));
            listen();
        }
    }

    @Override
    protected Ending causeOfHangUp() {
        return released ? Ending.RELEASED : Ending.HUNG_UP;
    }

    private void take(Frame frame) {
        frames++;
        if (segments.length() <= TransferMessage.MAX_OCTETS) {
            segments.bytes(frame.payload());
        }
        if (frame.type() >= Protocol2.MORE) {
            payload = now -> Optional.empty();
            acknowledge();
            return;
        }
        Pending<Response> response = offer(frame.type(), segments.toBytes());
        segments = new ByteWriter();
        payload = response.map(Response::message);
        await(response, ready -> acknowledge(), Protocol2.TM6, this::acknowledge);
    }

    private Pending<Response> offer(int type, Bytes octets) {
        try {
            TransferMessage message = TransferMessage.decode(type, octets);
            return message.fault().map(Pending::ready).orElseGet(() -> inbox.accept(message));
        } catch (MalformedException malformed) {
            return Pending.ready(octets.length() > TransferMessage.MAX_OCTETS ? Response.TOO_LONG : Response.REJECT);
        }
    }

    /** The opening counts as ACK0, so an ENQ before any INFO gets that. */
    private void acknowledge() {
        nacks = 0;
        send(new Frame(
                Protocol2.ACK0 + frames % 2,
                payload.poll(now()).map(TransferMessage::encode).orElse(Bytes.EMPTY)));
        listen();
    }

    private void listen() {
        expect(released ? Protocol2.TM4 : Protocol2.TM2, () -> end(released ? Ending.RELEASED : Ending.NO_RESPONSE));
    }
}
