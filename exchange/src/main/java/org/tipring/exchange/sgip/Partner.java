package org.tipring.exchange.sgip;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.MalformedException;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.Coding;
import org.tipring.exchange.links.Door;
import org.tipring.exchange.links.Parts;
import org.tipring.exchange.links.Pool;
import org.tipring.exchange.links.Workshop;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.messages.RateLimit;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.web.WebClient;
import org.tipring.gateway.Pdu;
import org.tipring.gateway.Piece;
import org.tipring.gateway.Timers;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.HttpForm;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipBody;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.transport.Addresses;
import org.tipring.transport.Loop;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.gateway.GatewayAddress;
import org.tipring.transport.gateway.GatewayConnection;
import org.tipring.transport.gateway.SgipDialler;
import org.tipring.transport.sip.TrunkState;

/**
 * A provider that has an account here, or a gateway on which we have one. Either way each side logs in to the other, by
 * TCP or by HTTP, and sends its own commands.
 */
final class Partner implements Outlet, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Partner.class);

    /**
     * Both logins.
     *
     * @param pass theirs here
     * @param login ours there
     * @param address host and port, or a URL; without one, commands go down their own connections
     * @param number the provider's: theirs or ours
     * @param node ours as their provider
     */
    record Settings(
            String name,
            boolean isApplication,
            Door.Pass pass,
            Credentials login,
            Optional<String> address,
            Optional<String> number,
            String company,
            long node,
            Coding coding,
            int window,
            double rate,
            boolean receipts) {

        static Settings readApplication(String name, Table table) throws ConfigException {
            Door.Pass pass = Door.Pass.read(name, table, Remotely.LONGEST_NAME, Remotely.LONGEST_NAME);
            return new Settings(
                    name,
                    true,
                    pass,
                    back(table, pass.credentials()),
                    table.get("deliver_to").optional(Settings::address),
                    digits(table, "number", 21),
                    digits(table, "company", 5).orElse(""),
                    0,
                    Coding.read(table, Piece.UCS2),
                    window(table),
                    0,
                    false);
        }

        static Settings readProvider(String name, Table table) throws ConfigException {
            Credentials login = Remotely.readLogin(table);
            Door.Pass theirs = Door.Pass.read(name, table, Remotely.LONGEST_NAME, Remotely.LONGEST_NAME);
            long node = Long.parseLong(digits(table, "node", 10).orElse("0"));
            if (node >>> Integer.SIZE != 0) {
                throw table.mistake(
                        "node", "a provider's node is 3, an area code of four digits and a company code of five");
            }
            return new Settings(
                    name,
                    false,
                    new Door.Pass(back(table, login), theirs.allowed(), theirs.connections()),
                    login,
                    Optional.of(address(table.get("server"))),
                    digits(table, "from", 21),
                    digits(table, "company", 5).orElse(""),
                    node,
                    Coding.read(table, Piece.UCS2),
                    window(table),
                    table.get("rate").decimal(0, 1_000_000, 0),
                    table.get("receipts").flag(true));
        }

        /** Returns the login of the gateway's connection to the provider, which is often the provider's own. */
        private static Credentials back(Table table, Credentials usual) throws ConfigException {
            return Door.readCredentials(
                    table,
                    table.get("back_user").text(usual.user()),
                    table.get("back_password").isPresent() ? "back_password" : "password",
                    Remotely.LONGEST_NAME,
                    Remotely.LONGEST_NAME);
        }

        private static String address(Setting setting) throws ConfigException {
            setting.as(text ->
                    text.contains("://") ? WebClient.address(text) : Addresses.parse(text, GatewayAddress.SGIP_PORT));
            return setting.text();
        }

        private static int window(Table table) throws ConfigException {
            return table.get("window").integer(1, 1000, Timers.SGIP.window());
        }

        private static Optional<String> digits(Table table, String key, int most) throws ConfigException {
            Optional<String> text = table.get(key).optional(Setting::text);
            if (text.filter(given -> !given.matches("\\d{1," + most + "}")).isPresent()) {
                throw table.mistake(key, "it must be up to " + most + " digits");
            }
            return text;
        }
    }

    final Settings settings;
    final Pool<GatewayConnection<SgipPdu>> connections = new Pool<>();
    private final Optional<SgipDialler> dialler;
    private final Supplier<Sequence> sequences;
    private final Commands commands;
    private final Workshop workshop;
    private final SgipIntake intake;
    private final RateLimit rate;
    private final Loop loop;

    Partner(Settings settings, long gateway, Workshop workshop, SgipIntake intake) {
        this.settings = settings;
        this.workshop = workshop;
        this.intake = intake;
        long node = settings.isApplication() ? gateway : settings.node();
        sequences = SgipDialler.sequences(node);
        commands = new Commands(node, settings.coding());
        rate = new RateLimit(settings.rate());
        loop = workshop.network().nextLoop();
        int type = settings.isApplication() ? Bind.GATEWAY_TO_PROVIDER : Bind.PROVIDER_TO_GATEWAY;
        dialler = settings.address()
                .filter(address -> !address.contains("://"))
                .map(address -> new Remotely(Addresses.parse(address, GatewayAddress.SGIP_PORT), settings.login()))
                .map(far -> new SgipDialler(
                        loop,
                        far.server(),
                        () -> far.link(type, Timers.SGIP.withWindow(settings.window()), sequences),
                        this::serve));
    }

    /** Takes one of their commands. */
    CompletionStage<SgipPdu> serve(SgipPdu request) {
        return intake.serve(new SgipIntake.Sender(settings.name(), settings.isApplication(), "", this::tell), request);
    }

    TrunkState state() {
        if (settings.address().isEmpty()) {
            return connections.state(settings.name());
        }
        String problem = dialler.map(SgipDialler::problem).orElse("");
        boolean bound = dialler.filter(SgipDialler::isBound).isPresent();
        return new TrunkState(
                settings.name(),
                problem.isEmpty(),
                !problem.isEmpty() ? problem : bound ? "bound" : "connects when needed");
    }

    @Override
    public int capacity() {
        boolean ready = settings.address().isPresent()
                ? dialler.map(SgipDialler::isReady).orElse(true)
                : connections.canReceive();
        return ready ? settings.window() : 0;
    }

    @Override
    public void deliver(Run run) {
        Optional<GatewayConnection<SgipPdu>> theirs = connections.next();
        Outlet.inTurn(run, message -> {
            List<SgipPdu> pdus = settings.isApplication()
                    ? commands.upwards(message)
                    : commands.downwards(
                            message, settings.number(), Optional.of(settings.company()), settings.receipts());
            List<String> losses = Coding.losses(message, false);
            Outcome success = settings.isApplication()
                    ? Outcome.delivered(losses)
                    : settings.receipts()
                            ? new Outcome.Forwarded(losses)
                            : new Outcome.Final(Statuses.UNCONFIRMED, "", losses);
            return Commands.send(
                    workshop.centre(),
                    message,
                    pdus,
                    pdu -> Parts.turn(rate, loop).thenCompose(turn -> send(pdu, theirs)),
                    success);
        });
    }

    /** Sends something that is not worth keeping, and returns its Result. */
    CompletableFuture<Integer> tell(SgipBody command) {
        return send(SgipPdu.of(sequences.get(), command), connections.next()).thenApply(SgipPdu::result);
    }

    @Override
    public void close() {
        dialler.ifPresent(SgipDialler::close);
    }

    private CompletableFuture<SgipPdu> send(SgipPdu pdu, Optional<GatewayConnection<SgipPdu>> theirs) {
        if (dialler.isPresent()) {
            return dialler.get().send(pdu);
        }
        return settings.address().isPresent()
                ? post(WebClient.address(settings.address().get()), pdu)
                : theirs.map(connection -> connection.request(pdu))
                        .orElseGet(() ->
                                CompletableFuture.failedFuture(new IOException(settings.name() + " is not connected")));
    }

    private CompletableFuture<SgipPdu> post(URI url, SgipPdu pdu) {
        return workshop.web()
                .post(url, settings.login(), HttpForm.of(pdu).encode())
                .thenCompose(answer -> {
                    try {
                        if (!answer.isSuccess()) {
                            throw new IOException(settings.name() + " answered HTTP " + answer.status());
                        }
                        HttpForm form = HttpForm.parse(answer.body());
                        SgipPdu response = form.toPdu();
                        if (!response.isResponse()
                                || (response.command() | Pdu.RESPONSE) != (pdu.command() | Pdu.RESPONSE)) {
                            throw new IOException(settings.name() + " answered another command");
                        }
                        if (!settings.isApplication() || form.answer().isEmpty()) {
                            return CompletableFuture.completedFuture(response);
                        }
                        // The provider's answer for the telephone is on disk before its message counts as delivered.
                        return serve(SgipPdu.of(pdu.sequence(), form.answer().get()))
                                .thenApply(stored -> {
                                    if (stored.result() != Result.OK) {
                                        LOG.warn(
                                                "sgip: the answer in {}'s response was refused: {}",
                                                settings.name(),
                                                Result.describe(stored.result()));
                                    }
                                    return stored.result() == Result.BUSY ? pdu.reply(Result.BUSY) : response;
                                });
                    } catch (IOException | MalformedException failure) {
                        return CompletableFuture.failedFuture(failure);
                    }
                });
    }
}
