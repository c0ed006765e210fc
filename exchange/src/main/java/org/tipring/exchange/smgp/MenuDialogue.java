package org.tipring.exchange.smgp;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Request;
import org.tipring.gateway.smgp.terminal.MenuTerminal;
import org.tipring.gateway.smgp.terminal.Reaction;
import org.tipring.gateway.smgp.terminal.View;
import org.tipring.transport.Stages;

/** A dialogue in the base protocol: requests go up as delivers, and menus and goods come down as submits. */
final class MenuDialogue extends Dialogue {
    private final MenuTerminal terminal;
    private final MessageIds ids;

    MenuDialogue(String number, String provider, Peer peer, MessageIds ids, Optional<Bytes> key) {
        super(number, provider, peer);
        this.ids = ids;
        terminal = new MenuTerminal(
                number, Integer.toUnsignedLong(ThreadLocalRandom.current().nextInt()), key);
    }

    synchronized void open(int flag, String service, String parameters) {
        send(terminal.open(flag, service, parameters));
    }

    @Override
    synchronized void answer(List<String> entries) {
        send(terminal.answer(entries));
    }

    @Override
    synchronized void receive(Envelope envelope, Runnable shown) {
        try {
            Reaction<Request> reaction = terminal.receive(envelope);
            reaction.view()
                    .ifPresent(view -> show(view, () -> {
                        shown.run();
                        reaction.reply().ifPresent(this::send);
                    }));
        } catch (MalformedException unreadable) {
            show(View.saying("The terminal cannot read what came: " + unreadable.getMessage() + "."), () -> {});
        }
    }

    private void send(Request request) {
        Bytes content = request.encode();
        if (content.length() > Envelope.MAX_LENGTH) {
            throw new IllegalArgumentException("that is too long for a request");
        }
        Stages.whenDone(
                peer.ask(Deliver.of(
                        ids.next(), Instant.now(), number, provider, new Piece(Piece.BINARY, false, content))),
                answer -> {
                    if (answer instanceof Acknowledgement taken && taken.status() != SmgpStatus.OK) {
                        fail("status " + SmgpStatus.describe(taken.status()));
                    }
                },
                failure -> fail(Stages.explain(failure)));
    }
}
