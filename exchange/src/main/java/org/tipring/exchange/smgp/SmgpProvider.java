package org.tipring.exchange.smgp;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Backoff;
import org.tipring.core.Printable;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.Coding;
import org.tipring.exchange.links.Door;
import org.tipring.exchange.links.Parts;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.messages.RateLimit;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.messages.Tariff;
import org.tipring.gateway.Beijing;
import org.tipring.gateway.Piece;
import org.tipring.gateway.Timers;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.Forward;
import org.tipring.gateway.smgp.Hop;
import org.tipring.gateway.smgp.MessageId;
import org.tipring.gateway.smgp.SmgpBody;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.Submit;
import org.tipring.sms.Address;
import org.tipring.transport.Addresses;
import org.tipring.transport.Loop;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.gateway.GatewayAddress;
import org.tipring.transport.gateway.GatewayConnection;
import org.tipring.transport.gateway.SmgpSession;
import org.tipring.transport.sip.TrunkState;

/** Stays logged in to another gateway, sends through it, and takes its messages and reports. */
final class SmgpProvider implements Outlet, Peer, AutoCloseable, GatewayConnection.Server<SmgpPdu> {
    private static final Logger LOG = LoggerFactory.getLogger(SmgpProvider.class);

    /**
     * Our account there.
     *
     * @param from our number, to show in place of each message's own sender
     * @param rate PDUs a second, or 0 for no limit
     */
    record Settings(
            Style style,
            InetSocketAddress server,
            Credentials account,
            Optional<String> from,
            String service,
            double rate,
            boolean receipts) {
        static Settings read(String name, Table table) throws ConfigException {
            String service = table.get("service").text("");
            if (!service.matches("[ -~]{0,10}")) {
                throw table.mistake("service", "it has up to 10 ASCII characters");
            }
            return new Settings(
                    Style.read(name, table),
                    table.get("server").as(text -> Addresses.parse(text, GatewayAddress.SMGP_PORT)),
                    Door.readCredentials(table, table.get("user").text(), "password", 8, 15),
                    table.get("from")
                            .optional(setting -> setting.as(Address::of).value()),
                    service,
                    table.get("rate").decimal(0, 1_000_000, 0),
                    table.get("receipts").flag(true));
        }
    }

    private final Backoff backoff = Backoff.forLinks();
    private final Settings settings;
    private final SmgpIntake intake;
    private final Loop loop;
    private final RateLimit rate;
    private volatile @Nullable SmgpSession open;
    private volatile String detail = "connecting";
    private volatile boolean closed;

    SmgpProvider(Settings settings, SmgpIntake intake, Loop loop) {
        this.settings = settings;
        this.intake = intake;
        this.loop = loop;
        rate = new RateLimit(settings.rate());
        loop.execute(this::connect);
    }

    @Override
    public Style style() {
        return settings.style();
    }

    TrunkState state() {
        return new TrunkState(style().name(), open != null, detail);
    }

    @Override
    public int capacity() {
        return open == null ? 0 : style().window();
    }

    @Override
    public void deliver(Run run) {
        Outlet.inTurn(run, message -> {
            boolean toProvider = style().gateway().isPresent()
                    && message.to().address().value().startsWith("118");
            List<Piece> pieces = toProvider ? style().upwards(message) : style().downwards(message);
            List<String> losses = Coding.losses(message, style().envelopes());
            return Parts.send(
                    message.partsDone(),
                    pieces.size(),
                    index -> Parts.turn(rate, loop)
                            .thenCompose(turn -> send(message, pieces.get(index), toProvider, index)),
                    settings.receipts()
                            ? new Outcome.Forwarded(losses)
                            : new Outcome.Final(Statuses.UNCONFIRMED, "", losses));
        });
    }

    @Override
    public CompletableFuture<SmgpBody> ask(SmgpBody request) {
        SmgpSession session = open;
        return session == null
                ? CompletableFuture.failedFuture(new IOException(style().name() + " is not connected"))
                : session.ask(style().addressed(request, intake.ids()));
    }

    @Override
    public CompletionStage<SmgpPdu> serve(SmgpPdu request) {
        if (request.body() instanceof Deliver deliver) {
            return intake.deliver(style(), deliver).thenApply(request::reply);
        }
        return style().gateway().isPresent()
                ? intake.fromGateway(style(), false, request)
                : CompletableFuture.completedFuture(SmgpSession.refusal(request, SmgpStatus.BAD_COMMAND));
    }

    @Override
    public void close() {
        closed = true;
        SmgpSession session = open;
        if (session != null) {
            session.connection().close();
        }
    }

    private CompletableFuture<Optional<Outcome>> send(Message message, Piece piece, boolean toProvider, int index) {
        Submit submit = submit(message, piece, toProvider);
        MessageId ours = intake.ids().next();
        Optional<Forward> forward = style().gateway()
                .map(far -> Forward.of(ours, new Hop(far, intake.ids().gateway(), ""), submit));
        return ask(forward.isPresent() ? forward.get() : submit).thenApply(answer -> {
            Optional<Outcome> refused = Reports.outcome(answer, index);
            if (refused.isEmpty() && settings.receipts()) {
                MessageId id = forward.isPresent() ? ours : ((Acknowledgement) answer).id();
                intake.centre().expectReceipt(style().name(), id.toString(), message);
            }
            return refused;
        });
    }

    private Submit submit(Message message, Piece piece, boolean toProvider) {
        Optional<Tariff> tariff =
                message.tariff().filter(any -> style().gateway().isPresent());
        boolean boxes = style().envelopes() && !toProvider;
        String to = Style.national(message.to())
                + (boxes ? "*" + message.to().mailbox().orElse(0) : "");
        String service =
                tariff.map(Tariff::service).orElse(settings.service().isEmpty() && boxes ? "PC2P" : settings.service());
        Fees fees = tariff.map(known ->
                        Fees.of(List.of(Tariff.Plan.values()).indexOf(known.plan()), known.fee(), known.fixed()))
                .orElse(Fees.NONE);
        return Submit.of(
                        toProvider ? 0 : boxes ? Submit.ON_DEMAND : Submit.LIST_OR_MT,
                        service,
                        fees,
                        settings.from().orElse(Style.national(message.from())),
                        List.of(to),
                        piece)
                .with(
                        settings.receipts(),
                        Beijing.absolute(message.expires()),
                        tariff.map(Tariff::payer).orElse(""));
    }

    private void connect() {
        if (closed) {
            return;
        }
        SmgpSession session = SmgpSession.dial(
                loop,
                settings.server(),
                settings.account(),
                style().dialect(),
                Timers.SMGP.withWindow(style().window()),
                this);
        Stages.whenDone(
                session.connection().opened(),
                connection -> {
                    LOG.info("provider {}: logged in", style().name());
                    open = session;
                    detail = "logged in";
                    backoff.reset();
                    intake.centre().nudge();
                },
                lost -> {});
        Stages.whenDone(session.connection().ended(), this::lost, never -> {});
    }

    private void lost(Release why) {
        open = null;
        detail = why.reason();
        if (!closed) {
            Duration wait = backoff.next();
            LOG.warn(
                    "provider {}: {}; trying again in {} s",
                    style().name(),
                    Printable.escape(why.reason()),
                    wait.toSeconds());
            loop.schedule(wait, this::connect);
        }
    }
}
