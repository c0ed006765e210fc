package org.tipring.exchange.smpp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.Door;
import org.tipring.exchange.links.Pool;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.messages.Run;
import org.tipring.sms.smpp.SmppText;
import org.tipring.transport.sip.TrunkState;

/** An account on the SMPP server, and the way to whichever of its links can receive. */
final class Application implements Outlet {
    /** What a bind has room for (clause 4.1). */
    static final int LONGEST_USER = 15;

    static final int LONGEST_PASSWORD = 8;

    /**
     * An account's settings.
     *
     * @param window how many deliver_sm may be unanswered
     */
    record Settings(String name, Door.Pass pass, int window, SmppText.DefaultAlphabet alphabet) {
        static Settings read(String name, Table table) throws ConfigException {
            return new Settings(
                    name,
                    Door.Pass.read(name, table, LONGEST_USER, LONGEST_PASSWORD),
                    table.get("window").integer(1, 1000, 10),
                    table.get("alphabet").choice(SmppText.DefaultAlphabet.GSM));
        }
    }

    final Pool<SmppLink> links = new Pool<>();
    private final Settings settings;

    Application(Settings settings) {
        this.settings = settings;
    }

    String name() {
        return settings.name();
    }

    TrunkState state() {
        return links.state(name());
    }

    @Override
    public int capacity() {
        return links.canReceive() ? settings.window() : 0;
    }

    @Override
    public void deliver(Run run) {
        Optional<SmppLink> link = links.next();
        if (link.isEmpty()) {
            run.finish();
            return;
        }
        Outgoing outgoing = new Outgoing(link.get(), settings.alphabet());
        Outlet.inTurn(
                run,
                message -> outgoing.send(
                        outgoing.deliveries(message),
                        message.partsDone(),
                        () -> CompletableFuture.completedFuture(true),
                        id -> {},
                        Outcome.delivered(outgoing.losses(message))));
    }

    Settings settings() {
        return settings;
    }
}
