package org.tipring.exchange.smgp;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Bytes;
import org.tipring.exchange.http.ApiException;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Offer;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.messages.Tariff;
import org.tipring.exchange.messages.Terms;
import org.tipring.exchange.messages.Ticket;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.MessageId;
import org.tipring.gateway.smgp.SmgpBody;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.TransactionResponse;
import org.tipring.gateway.smgp.content.Request;
import org.tipring.gateway.smgp.extended.Instruction;
import org.tipring.gateway.smgp.terminal.TransactionTerminal;
import org.tipring.sms.Address;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.sms.tpdu.Status;
import org.tipring.transport.Stages;

/** The dialogues that are open on this exchange. It stands where the CTSI server would. */
final class Menus {
    private static final int MAX_OPEN = 1000;
    private static final Duration IDLE = Duration.ofMinutes(5);
    private static final Logger LOG = LoggerFactory.getLogger(Menus.class);

    /** By the user's normalised number, since a terminal is in one place at a time. */
    private final Map<String, Dialogue> open = new ConcurrentHashMap<>();

    private final Centre centre;
    private final Map<String, Peer> peers;
    private final MessageIds ids;

    Menus(Centre centre, Map<String, Peer> peers, MessageIds ids) {
        this.centre = centre;
        this.peers = peers;
        this.ids = ids;
    }

    /** Takes a flag of {@link Request}, or none for a transaction. */
    Dialogue open(
            String number, String dialled, OptionalInt flag, String service, String parameters, Optional<Bytes> key) {
        String provider = dialled.matches("\\d{4}") ? "118" + dialled : dialled;
        Peer peer =
                peerFor(provider).orElseThrow(() -> ApiException.notFound("SMGP provider with the number " + provider));
        if (flag.isPresent() && !peer.style().envelopes()) {
            throw new ApiException(
                    409, peer.style().name() + " does not use the envelopes of version 1.38, which menus need");
        }
        if (flag.isEmpty()) {
            TransactionDialogue dialogue = new TransactionDialogue(
                    number, provider, peer, this, new TransactionTerminal(number, provider, service, ids::next, key));
            add(dialogue);
            dialogue.signal(Instruction.Signal.USER_ENTERED);
            return dialogue;
        }
        MenuDialogue dialogue = new MenuDialogue(number, provider, peer, ids, key);
        add(dialogue);
        dialogue.open(flag.getAsInt(), service, parameters);
        return dialogue;
    }

    Optional<Dialogue> find(String id) {
        return open.values().stream().filter(dialogue -> dialogue.id.equals(id)).findFirst();
    }

    /** Returns a user's dialogue with an account. */
    Optional<Dialogue> with(String account, Party user) {
        return Optional.ofNullable(
                        open.get(centre.numbering().normalise(user.address().toString())))
                .filter(dialogue -> dialogue instanceof MenuDialogue
                        && !isStale(dialogue)
                        && dialogue.peer.style().name().equals(account));
    }

    /** Takes a response that follows the first one to a transaction, as the packets of a chart do. */
    void further(Peer peer, TransactionResponse response) {
        if (open.get(centre.numbering().normalise(response.destination())) instanceof TransactionDialogue dialogue
                && dialogue.peer.equals(peer)
                && dialogue.session().equals(response.session().id())) {
            dialogue.receive(response);
        }
    }

    /** Passes on what another gateway has forwarded. It goes no further than a provider of our own. */
    CompletableFuture<SmgpBody> relay(String provider, SmgpBody request) {
        return peerFor(provider)
                .filter(peer -> peer.style().gateway().isEmpty())
                .map(peer -> peer.ask(request))
                .orElseGet(() -> CompletableFuture.failedFuture(
                        new Refusal(Refusal.Reason.BAD_ADDRESS, "there is no such provider here")));
    }

    /** Records the charge and the report of a transaction's screen, now that the user has it (clause 4.7.3). */
    void settle(Dialogue dialogue, TransactionResponse response, String text, boolean understood) {
        if (response.fees().check() != SmgpStatus.OK
                || (Fees.value(response.fees().type()) == Fees.FREE && response.needReport() == 0)) {
            return;
        }
        MessageId id = response.id().matches("\\d{20}") ? MessageId.parse(response.id()) : ids.next();
        Offer offer = new Offer(
                new Origin(dialogue.peer.style().name(), "", false),
                Party.of(Address.of(dialogue.provider)),
                Party.of(Address.of(dialogue.number)),
                // What was enciphered from end to end is not ours to keep.
                Payload.of(Content.of(response.desMode() == 0 ? text : "")),
                0,
                response.needReport() == 0 ? Ticket.Reports.NONE : Ticket.Reports.ALL,
                Terms.USUAL,
                Reports.label(id, dialogue.number, dialogue.provider, Bytes.EMPTY),
                Optional.of(SmgpIntake.tariff(response.session().service(), response.fees(), "", Tariff.Effect.NONE)));
        shown(
                understood
                        ? centre.record(List.of(offer), Status.DELIVERED, Centre.SHOWN)
                        : centre.record(List.of(offer), Statuses.INCOMPATIBLE, "the terminal could not read it"));
    }

    void shown(CompletableFuture<?> recorded) {
        Stages.whenDone(
                recorded,
                done -> {},
                failure -> LOG.warn("a delivery in the menus was not recorded: {}", Stages.explain(failure)));
    }

    private Optional<Peer> peerFor(String provider) {
        return centre.routeOf(provider).map(peers::get);
    }

    private void add(Dialogue dialogue) {
        open.values().stream().filter(Menus::isStale).forEach(Dialogue::leave);
        open.values().removeIf(Dialogue::isOver);
        if (open.size() >= MAX_OPEN) {
            throw new ApiException(429, "too many dialogues are open");
        }
        Optional.ofNullable(open.put(centre.numbering().normalise(dialogue.number), dialogue))
                .ifPresent(Dialogue::leave);
    }

    private static boolean isStale(Dialogue dialogue) {
        return dialogue.isOver() || dialogue.used().plus(IDLE).isBefore(Instant.now());
    }
}
