package org.tipring.sms.china;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.Pending;

/** A telephone's stores and its user, behind a {@link ChinaTerminal}. */
public final class Handset implements Inbox<Order, Reply> {
    private static final Duration FIVE_SECONDS = Duration.ofSeconds(5);

    private final Deque<Upload> outgoing;
    private final Inbox<Download, Reply> stores;
    private final Inbox<Order, Bytes> user;

    /**
     * Makes a handset for one call. With nothing to upload, it asks a centre that queries it for the menu.
     *
     * @param stores takes what is not encrypted, for the stores of messages and of subscriptions
     * @param user is shown each prompt and output, and gives a prompt's answer
     */
    public Handset(List<Upload> outgoing, Inbox<Download, Reply> stores, Inbox<Order, Bytes> user) {
        this.outgoing = new ArrayDeque<>(outgoing);
        this.stores = stores;
        this.user = user;
    }

    @Override
    public Pending<Reply> accept(Order order) {
        if (order instanceof Order.Query) {
            return Pending.ready(Reply.of(new ByteWriter()
                    .u32be(outgoing.isEmpty() ? Order.Query.MENU : Order.Query.SHORT_MESSAGE)
                    .toBytes()));
        }
        if (order instanceof Order.Fetch fetch) {
            return Pending.ready(fetch(fetch));
        }
        if (order instanceof Download download) {
            boolean known = download.store() == Download.MESSAGES || download.store() == Download.SUBSCRIPTIONS;
            return download.isEncrypted()
                    ? Pending.ready(Reply.NO_ENCRYPTION)
                    : known ? stores.accept(download) : Pending.ready(Reply.NO_SUCH_STORE);
        }
        if (order instanceof Prompt prompt) {
            boolean known = prompt.type() >= Prompt.MENU && prompt.type() <= Prompt.INPUT;
            return prompt.returnMode() != Prompt.PLAIN
                    ? Pending.ready(Reply.NO_ENCRYPTION)
                    : known ? user.accept(prompt).map(Reply::of) : Pending.ready(Reply.UNKNOWN_QUERY);
        }
        if (order instanceof Order.Output output) {
            return output.subCommand() == Order.Output.SHOW ? show(output) : Pending.ready(Reply.UNKNOWN_SUB_COMMAND);
        }
        return Pending.ready(order instanceof Order.HangUp ? Reply.UNKNOWN_STATE : Reply.UNKNOWN_COMMAND);
    }

    private Reply fetch(Order.Fetch fetch) {
        if (fetch.isEncrypted() || fetch.store() != Download.MESSAGES) {
            return fetch.isEncrypted() ? Reply.NO_ENCRYPTION : Reply.NO_SUCH_STORE;
        }
        return outgoing.isEmpty() ? Reply.DONE : Reply.of(outgoing.remove().encode());
    }

    private Pending<Reply> show(Order.Output output) {
        Pending<Bytes> confirmed = user.accept(output);
        if (!output.hasReply()) {
            return Pending.ready(Reply.DONE);
        }
        return new Pending<>() {
            private @Nullable Duration shownAt;

            @Override
            public Optional<Reply> poll(Duration now) {
                shownAt = shownAt == null ? now : shownAt;
                boolean elapsed = output.state() == Order.Output.FOR_FIVE_SECONDS
                        && now.minus(shownAt).compareTo(FIVE_SECONDS) >= 0;
                return elapsed || confirmed.poll(now).isPresent()
                        ? Optional.of(Reply.of(Bytes.of(0)))
                        : Optional.empty();
            }
        };
    }
}
