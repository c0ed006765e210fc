package org.tipring.exchange.smpp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.messages.Run;
import org.tipring.sms.smpp.SmppText;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Networks;
import org.tipring.transport.access.Secret;
import org.tipring.transport.sip.TrunkState;

/** An account on the SMPP server, and the way to whichever of its links can receive. */
public final class Application implements Outlet {
    /** What a bind has room for (clause 4.1). */
    private static final int LONGEST_USER = 15;

    private static final int LONGEST_PASSWORD = 8;

    /**
     * An account's settings.
     *
     * @param window how many deliver_sm may be unanswered
     * @param rate the messages a second that it may submit, or 0 for no limit
     */
    public record Settings(
            Credentials credentials, Networks allowed, int window, double rate, SmppText.DefaultAlphabet alphabet) {
        public static Settings read(String name, Table table) throws ConfigException {
            List<String> networks = table.get("allow").texts(List.of("0.0.0.0/0", "::/0"));
            return new Settings(
                    readCredentials(table, name),
                    table.get("allow").check(() -> Networks.of(networks)),
                    table.get("window").integer(1, 1000, 10),
                    table.get("rate").decimal(0, 1_000_000, 0),
                    table.get("alphabet").choice(SmppText.DefaultAlphabet.GSM));
        }
    }

    private final List<SmppLink> receivers = new CopyOnWriteArrayList<>();
    private final AtomicInteger links = new AtomicInteger();
    private final AtomicInteger turn = new AtomicInteger();
    private final Settings settings;

    public Application(Settings settings) {
        this.settings = settings;
    }

    static Credentials readCredentials(Table table, String user) throws ConfigException {
        Secret password = table.get("password").secret();
        if (!user.matches("[ -~]{1," + LONGEST_USER + "}")
                || !password.text().matches("[ -~]{1," + LONGEST_PASSWORD + "}")) {
            throw table.mistake(
                    "password",
                    "SMPP has room for a user name of " + LONGEST_USER + " ASCII characters and a password of "
                            + LONGEST_PASSWORD);
        }
        return new Credentials(user, password);
    }

    public String name() {
        return settings.credentials().user();
    }

    public TrunkState state() {
        return new TrunkState(name(), !receivers.isEmpty(), links.get() + " bound, " + receivers.size() + " receiving");
    }

    @Override
    public int capacity() {
        return receivers.isEmpty() ? 0 : settings.window();
    }

    @Override
    public void deliver(Run run) {
        List<SmppLink> now = List.copyOf(receivers);
        if (now.isEmpty()) {
            run.finish();
            return;
        }
        Outgoing outgoing =
                new Outgoing(now.get(Math.floorMod(turn.getAndIncrement(), now.size())), settings.alphabet());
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

    void join(SmppLink link, boolean receives) {
        links.incrementAndGet();
        if (receives) {
            receivers.add(link);
        }
        link.call().onEnd(why -> {
            links.decrementAndGet();
            receivers.remove(link);
        });
    }
}
