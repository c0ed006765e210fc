package org.tipring.exchange.smpp;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jsmpp.PDUException;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.Bind;
import org.jsmpp.bean.InterfaceVersion;
import org.jsmpp.bean.OptionalParameter;
import org.jsmpp.bean.ReplaceSm;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Bytes;
import org.tipring.exchange.links.Door;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Terms;
import org.tipring.sms.smpp.SmppText;
import org.tipring.sms.smpp.SmppTime;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;
import org.tipring.transport.Scheduler;

/** Serves applications. An account sees and changes only its own messages. */
final class SmppServer {
    private static final Duration TIME_TO_BIND = Duration.ofSeconds(10);

    private static final Logger LOG = LoggerFactory.getLogger(SmppServer.class);

    private final Door door = new Door();
    private final List<Application> applications;
    private final Centre centre;

    SmppServer(List<Application> applications, Centre centre) {
        this.applications = applications;
        this.centre = centre;
    }

    void accept(DataCall connection) {
        Client client = new Client(connection);
        client.call.connect(client.link);
    }

    private final class Client {
        private final DataCall call;
        private final SmppLink link;
        private final Scheduler.Timer unbound;
        private @Nullable Application account;
        private boolean transmits;

        Client(DataCall call) {
            this.call = call;
            link = new SmppLink(call, this::serve);
            unbound = call.schedule(TIME_TO_BIND, () -> call.hangUp(Release.Cause.TIMEOUT.because("it did not bind")));
        }

        private CompletionStage<SmppLink.Maker> serve(int command, Bytes pdu) throws PDUException {
            if (command == SMPPConstant.CID_BIND_RECEIVER
                    || command == SMPPConstant.CID_BIND_TRANSMITTER
                    || command == SMPPConstant.CID_BIND_TRANSCEIVER) {
                return CompletableFuture.completedFuture(bind(command, SmppLink.DECOMPOSER.bind(pdu.toArray())));
            }
            if (account == null || !transmits) {
                throw new SmppError(SMPPConstant.STAT_ESME_RINVBNDSTS);
            }
            Origin origin = new Origin(account.name(), "", true);
            Optional<String> owner = Optional.of(account.name());
            SmppText.DefaultAlphabet alphabet = account.settings().alphabet();
            return switch (command) {
                case SMPPConstant.CID_SUBMIT_SM ->
                    centre.submit(new Incoming(SmppLink.DECOMPOSER.submitSm(pdu.toArray()), alphabet).offer(origin))
                            .thenApply(taken -> sequence ->
                                    SmppLink.COMPOSER.submitSmResp(sequence, Outgoing.id(taken.id(), taken.part())));
                case SMPPConstant.CID_SUBMIT_MULTI ->
                    new Multiple(SmppLink.DECOMPOSER.submitMulti(pdu.toArray()), alphabet).submit(centre, origin);
                case SMPPConstant.CID_DATA_SM ->
                    centre.submit(new Incoming(SmppLink.DECOMPOSER.dataSm(pdu.toArray()), alphabet).offer(origin))
                            .thenApply(taken -> sequence ->
                                    SmppLink.COMPOSER.dataSmResp(sequence, Outgoing.id(taken.id(), taken.part())));
                case SMPPConstant.CID_QUERY_SM -> {
                    String id = SmppLink.DECOMPOSER.querySm(pdu.toArray()).getMessageId();
                    yield centre.find(number(id), owner)
                            .thenApply(message -> sequence -> SmppLink.COMPOSER.querySmResp(
                                    sequence,
                                    id,
                                    message.finished().map(SmppTime::format).orElse(null),
                                    (byte) Outgoing.state(message.status()).code(),
                                    (byte)
                                            (message.finished().isPresent()
                                                    ? message.status().code()
                                                    : 0)));
                }
                case SMPPConstant.CID_CANCEL_SM ->
                    centre.cancel(
                                    number(SmppLink.DECOMPOSER
                                            .cancelSm(pdu.toArray())
                                            .getMessageId()),
                                    owner)
                            .thenApply(message -> SmppLink.COMPOSER::cancelSmResp);
                case SMPPConstant.CID_REPLACE_SM ->
                    replace(SmppLink.DECOMPOSER.replaceSm(pdu.toArray()), account.name(), alphabet);
                default -> throw new SmppError(SMPPConstant.STAT_ESME_RINVCMDID);
            };
        }

        /** The new text has the old one's coding, since replace_sm gives none. */
        private CompletionStage<SmppLink.Maker> replace(
                ReplaceSm request, String owner, SmppText.DefaultAlphabet alphabet) {
            long id = number(request.getMessageId());
            Terms terms = Incoming.terms(request.getScheduleDeliveryTime(), request.getValidityPeriod(), false);
            return centre.find(id, Optional.of(owner))
                    .thenCompose(old -> {
                        SmppText text = new SmppText(
                                old.payload().segments().get(0).coding().code(),
                                false,
                                Bytes.copyOf(request.getShortMessage()));
                        return centre.replace(
                                id,
                                owner,
                                new Payload(
                                        Incoming.segments(text, alphabet),
                                        old.payload().protocol()),
                                terms);
                    })
                    .thenApply(done -> SmppLink.COMPOSER::replaceSmResp);
        }

        private SmppLink.Maker bind(int command, Bind request) {
            if (account != null) {
                throw new SmppError(SMPPConstant.STAT_ESME_RALYBND);
            }
            Optional<Application> named = applications.stream()
                    .filter(known ->
                            known.settings().pass().credentials().user().equals(request.getSystemId()))
                    .findFirst();
            Optional<String> refusal = door.refusal(
                            Door.source(call),
                            named.map(known -> known.settings().pass()),
                            secret -> secret.matches(Objects.requireNonNullElse(request.getPassword(), "")))
                    .or(() -> named.filter(known -> !known.links.admit(
                                    call, known.settings().pass().connections()))
                            .map(known -> known.name() + " has too many connections"));
            if (refusal.isPresent()) {
                LOG.warn("smpp {}: bind refused: {}", call.info().remote(), refusal.get());
                unbound.cancel();
                call.schedule(
                        Duration.ofMillis(100),
                        () -> call.finish(Release.Cause.FORBIDDEN.because("the bind was refused")));
                throw new SmppError(SMPPConstant.STAT_ESME_RINVPASWD);
            }
            Application application = named.orElseThrow();
            account = application;
            transmits = command != SMPPConstant.CID_BIND_RECEIVER;
            unbound.cancel();
            LOG.info("smpp {}: {} bound", call.info().remote(), application.name());
            return sequence -> {
                // Only now, so that nothing is delivered ahead of the response.
                call.execute(() -> {
                    if (command != SMPPConstant.CID_BIND_TRANSMITTER) {
                        application.links.addReceiver(call, link);
                    }
                    centre.nudge();
                });
                return SmppLink.COMPOSER.bindResp(
                        command | SMPPConstant.MASK_CID_RESP,
                        sequence,
                        "Tipring",
                        new OptionalParameter.Sc_interface_version(InterfaceVersion.IF_34.value()));
            };
        }

        private static long number(@Nullable String id) {
            if (id == null || !id.matches("\\d{1,18}(-\\d+)?")) {
                throw new SmppError(SMPPConstant.STAT_ESME_RINVMSGID);
            }
            return Long.parseLong(id.replaceFirst("-.*", ""));
        }
    }
}
