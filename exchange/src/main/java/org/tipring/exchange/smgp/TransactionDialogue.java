package org.tipring.exchange.smgp;

import java.util.List;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.Transaction;
import org.tipring.gateway.smgp.TransactionResponse;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.extended.Instruction;
import org.tipring.gateway.smgp.terminal.Reaction;
import org.tipring.gateway.smgp.terminal.TransactionTerminal;
import org.tipring.gateway.smgp.terminal.View;
import org.tipring.transport.Stages;

/** A dialogue in extended SMGP, in which each transaction's response is the next screen. */
final class TransactionDialogue extends Dialogue {
    /** A provider that sends only keys would otherwise keep the terminal answering for ever. */
    private static final int MOST_UNSEEN = 16;

    private final TransactionTerminal terminal;
    private final Menus menus;
    private int unseen;

    TransactionDialogue(String number, String provider, Peer peer, Menus menus, TransactionTerminal terminal) {
        super(number, provider, peer);
        this.menus = menus;
        this.terminal = terminal;
    }

    synchronized String session() {
        return terminal.session();
    }

    synchronized void signal(Instruction.Signal signal) {
        unseen = 0;
        send(terminal.signal(signal));
    }

    @Override
    synchronized void answer(List<String> entries) {
        unseen = 0;
        send(terminal.answer(entries));
    }

    /** Its goods are left to go as messages. */
    @Override
    void receive(Envelope envelope, Runnable shown) {}

    @Override
    void leave() {
        if (!isOver()) {
            super.leave();
            signal(Instruction.Signal.USER_LEFT);
        }
    }

    synchronized void receive(TransactionResponse response) {
        if (isOver()) {
            return;
        }
        if (response.status() != SmgpStatus.OK || ++unseen > MOST_UNSEEN) {
            fail(
                    unseen > MOST_UNSEEN
                            ? "it never waits for the user"
                            : "status " + SmgpStatus.describe(response.status()));
            return;
        }
        Reaction<Transaction> reaction = terminal.receive(response);
        boolean understood =
                reaction.reply().map(reply -> reply.status() == SmgpStatus.OK).orElse(true);
        Runnable reply = () -> reaction.reply().ifPresent(this::send);
        reaction.view()
                .ifPresentOrElse(
                        (View view) -> show(view, () -> {
                            menus.settle(this, response, view.text(), understood);
                            reply.run();
                        }),
                        reply);
    }

    private void send(Transaction transaction) {
        Stages.whenDone(
                peer.ask(transaction),
                response -> receive((TransactionResponse) response),
                failure -> fail(Stages.explain(failure)));
    }
}
