package org.tipring.exchange.smpp;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jsmpp.PDUException;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.InterfaceVersion;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Backoff;
import org.tipring.core.Bytes;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.Door;
import org.tipring.exchange.links.Parts;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.messages.RateLimit;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.sms.Address;
import org.tipring.sms.smpp.Receipt;
import org.tipring.sms.smpp.SmppPdu;
import org.tipring.sms.smpp.SmppText;
import org.tipring.sms.tpdu.Status;
import org.tipring.transport.Addresses;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Loop;
import org.tipring.transport.Release;
import org.tipring.transport.Workers;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.sip.TrunkState;
import org.tipring.transport.socket.Remote;

/** Keeps a transceiver bound to one provider, sends through it, and takes its messages and receipts. */
public final class Provider implements Outlet, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Provider.class);

    /** How the id in a receipt stands to the one in the response. */
    public enum ReceiptIds {
        /** The same if that matches anything, and otherwise either of the others. */
        AUTO,
        SAME,
        DECIMAL_FOR_HEX,
        HEX_FOR_DECIMAL
    }

    /**
     * A provider's settings.
     *
     * @param window how many requests may be unanswered
     * @param rate PDUs a second, or 0 for no limit
     * @param from the sender to show, in place of each message's own
     */
    public record Settings(
            String name,
            Remote server,
            Credentials credentials,
            String systemType,
            int window,
            double rate,
            boolean receipts,
            ReceiptIds ids,
            SmppText.DefaultAlphabet alphabet,
            Optional<Address> from) {
        public static Settings read(String name, Table table) throws ConfigException {
            Remote server = table.get("server").as(text -> Remote.tcp(Addresses.parse(text, 2775)));
            return new Settings(
                    name,
                    server,
                    Door.readCredentials(
                            table,
                            table.get("user").text(),
                            "password",
                            Application.LONGEST_USER,
                            Application.LONGEST_PASSWORD),
                    table.get("system_type").text(""),
                    table.get("window").integer(1, 1000, 10),
                    table.get("rate").decimal(0, 1_000_000, 0),
                    table.get("receipts").flag(true),
                    table.get("receipt_ids").choice(ReceiptIds.AUTO),
                    table.get("alphabet").choice(SmppText.DefaultAlphabet.GSM),
                    table.get("from").optional(setting -> setting.as(Address::of)));
        }
    }

    private final Settings settings;
    private final Centre centre;
    private final Loop loop;
    private final RateLimit rate;
    private volatile @Nullable SmppLink bound;
    private volatile String detail = "connecting";
    private volatile boolean closed;
    private final Backoff backoff = Backoff.forLinks();

    public Provider(Settings settings, Centre centre, Loop loop) {
        this.settings = settings;
        this.centre = centre;
        this.loop = loop;
        rate = new RateLimit(settings.rate());
        loop.execute(this::connect);
    }

    public TrunkState state() {
        return new TrunkState(settings.name(), bound != null, detail);
    }

    @Override
    public int capacity() {
        return bound == null ? 0 : settings.window();
    }

    @Override
    public void deliver(Run run) {
        SmppLink link = bound;
        if (link == null) {
            run.finish();
            return;
        }
        Outgoing outgoing = new Outgoing(link, settings.alphabet());
        Outlet.inTurn(run, message -> {
            List<String> losses = outgoing.losses(message);
            return outgoing.send(
                    outgoing.submissions(
                            message, settings.from().orElse(message.from().address()), settings.receipts()),
                    message.partsDone(),
                    () -> Parts.turn(rate, loop),
                    id -> expect(id, message),
                    settings.receipts()
                            ? new Outcome.Forwarded(losses)
                            : new Outcome.Final(Statuses.UNCONFIRMED, "", losses));
        });
    }

    @Override
    public void close() {
        closed = true;
        SmppLink link = bound;
        if (link != null) {
            link.request(
                    SmppLink.COMPOSER::unbind,
                    answer -> link.call().hangUp(Release.Cause.SHUTDOWN.because("unbound")),
                    lost -> {});
            Workers.waitUntil(() -> bound == null, Duration.ofSeconds(1));
        }
    }

    private void connect() {
        if (closed) {
            return;
        }
        DataCall call = settings.server().call(loop, Framing.RAW);
        SmppLink link = new SmppLink(call, this::serve);
        call.onAnswer(() -> link.request(
                sequence -> SmppLink.COMPOSER.bind(
                        SMPPConstant.CID_BIND_TRANSCEIVER,
                        sequence,
                        settings.credentials().user(),
                        settings.credentials().password().text(),
                        settings.systemType(),
                        InterfaceVersion.IF_34.value(),
                        (byte) 0,
                        (byte) 0,
                        ""),
                answer -> {
                    if (answer.status() != 0) {
                        call.hangUp(Release.Cause.FORBIDDEN.because(
                                "the bind was refused: " + SmppPdu.describeStatus(answer.status())));
                        return;
                    }
                    LOG.info("provider {}: bound", settings.name());
                    bound = link;
                    detail = "bound";
                    backoff.reset();
                    centre.nudge();
                },
                failure -> call.hangUp(Release.Cause.FAULT.because("the bind could not be sent"))));
        call.onEnd(why -> {
            bound = null;
            detail = why.reason();
            if (!closed) {
                Duration retry = backoff.next();
                LOG.warn("provider {}: {}; trying again in {} s", settings.name(), why.reason(), retry.toSeconds());
                loop.schedule(retry, this::connect);
            }
        });
        call.connect(link);
    }

    private void expect(String id, Message message) {
        if (settings.receipts()) {
            centre.expectReceipt(settings.name(), canonical(id), message);
        }
    }

    private CompletionStage<SmppLink.Maker> serve(int command, Bytes pdu) throws PDUException {
        if (command != SMPPConstant.CID_DELIVER_SM && command != SMPPConstant.CID_DATA_SM) {
            throw new SmppError(SMPPConstant.STAT_ESME_RINVCMDID);
        }
        boolean data = command == SMPPConstant.CID_DATA_SM;
        Incoming incoming = new Incoming(
                data ? SmppLink.DECOMPOSER.dataSm(pdu.toArray()) : SmppLink.DECOMPOSER.deliverSm(pdu.toArray()),
                settings.alphabet());
        CompletableFuture<?> stored = incoming.isReceipt()
                ? incoming.receipt().map(this::take).orElseGet(() -> CompletableFuture.completedFuture(false))
                : centre.submit(incoming.offer(new Origin(settings.name(), "", false)));
        return stored.handle((done, failure) -> {
            if (failure != null) {
                // An ESME has its own codes for "later" and "never".
                Refusal.Reason reason = Refusal.of(failure).reason();
                throw new SmppError(
                        reason == Refusal.Reason.UNAVAILABLE || reason == Refusal.Reason.THROTTLED
                                ? SMPPConstant.STAT_ESME_RX_T_APPN
                                : SMPPConstant.STAT_ESME_RX_P_APPN);
            }
            return sequence -> data
                    ? SmppLink.COMPOSER.dataSmResp(sequence, "")
                    : SmppLink.COMPOSER.deliverSmResp(0, sequence, "");
        });
    }

    private CompletableFuture<Boolean> take(Receipt receipt) {
        Optional<Status> status = Optional.ofNullable(
                switch (receipt.state()) {
                    case DELIVERED -> Status.DELIVERED;
                    case EXPIRED -> Status.EXPIRED;
                    case DELETED -> Statuses.DELETED_BY_CENTRE;
                    case UNDELIVERABLE -> Statuses.UNOBTAINABLE;
                    case REJECTED -> Statuses.REJECTED;
                    case UNKNOWN -> Statuses.UNCONFIRMED;
                    case EN_ROUTE, ACCEPTED -> null;
                });
        String reason = receipt.state() == Receipt.State.DELIVERED
                ? ""
                : settings.name() + " says " + Json.word(receipt.state())
                        + (receipt.error().isEmpty() ? "" : ", error " + receipt.error());
        return status.map(last -> centre.receipt(settings.name(), readings(canonical(receipt.id())), last, reason))
                .orElseGet(() -> CompletableFuture.completedFuture(false));
    }

    private List<String> readings(String id) {
        List<String> readings = new ArrayList<>(
                settings.ids() == ReceiptIds.AUTO || settings.ids() == ReceiptIds.SAME ? List.of(id) : List.of());
        if ((settings.ids() == ReceiptIds.AUTO || settings.ids() == ReceiptIds.DECIMAL_FOR_HEX) && id.matches("\\d+")) {
            readings.add(new BigInteger(id).toString(16));
        }
        if ((settings.ids() == ReceiptIds.AUTO || settings.ids() == ReceiptIds.HEX_FOR_DECIMAL)
                && id.matches("\\p{XDigit}+")) {
            readings.add(new BigInteger(id, 16).toString());
        }
        return readings.isEmpty() ? List.of(id) : readings;
    }

    /** Vendors pad an id with zeros in one place and not the other, and change its case. */
    private static String canonical(String id) {
        return Store.text(id.substring(0, Math.min(64, id.length())))
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^0+(?=.)", "");
    }
}
