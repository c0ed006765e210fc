package org.tipring.sms.china;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.tipring.core.MalformedException;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.Pending;

/** The flows of annex A. */
public final class Scripts {
    private Scripts() {}

    /** Returns the script for a call to a telephone: each command in turn, until one is refused. */
    public static Script downloading(List<? extends Order> orders) {
        Deque<Order> left = new ArrayDeque<>(orders);
        return reply -> Pending.ready(
                reply.map(Reply::isDone).orElse(true) ? Optional.ofNullable(left.poll()) : Optional.empty());
    }

    /**
     * Returns the script for a call from a telephone: QUERY, then MO until nothing is left.
     *
     * @param inbox answers true once a message is safe. The protocol has no refusal, so on false the call is dropped
     * @param services gives the script for any service other than short messages, such as a menu
     */
    public static Script answering(Inbox<Upload, Boolean> inbox, LongFunction<Script> services) {
        return new Script() {
            private @Nullable Script service;

            @Override
            public Pending<Optional<Order>> next(Optional<Reply> reply) {
                if (reply.isEmpty()) {
                    return Pending.ready(Optional.of(new Order.Query()));
                }
                if (service != null) {
                    return service.next(reply);
                }
                long wanted = reply.get().data().stream().asLongStream().reduce(0, (sum, octet) -> sum << 8 | octet);
                service = wanted == Order.Query.SHORT_MESSAGE ? fetching(inbox) : services.apply(wanted);
                return service.next(Optional.empty());
            }
        };
    }

    private static Script fetching(Inbox<Upload, Boolean> inbox) {
        Optional<Order> fetch = Optional.of(Order.Fetch.MESSAGES);
        return reply -> {
            if (reply.isEmpty() || reply.get().data().isEmpty()) {
                return Pending.ready(reply.isEmpty() ? fetch : Optional.empty());
            }
            try {
                Pending<Boolean> stored = inbox.accept(Upload.decode(reply.get().data()));
                return now -> stored.poll(now).orElse(false) ? Optional.of(fetch) : Optional.empty();
            } catch (MalformedException unreadable) {
                return now -> Optional.empty();
            }
        };
    }
}
