package org.tipring.exchange.phones;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.tipring.exchange.messages.Payload;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Terms;
import org.tipring.sms.china.ChinaCentre;
import org.tipring.sms.china.ChinaMessages;
import org.tipring.sms.china.Download;
import org.tipring.sms.china.Order;
import org.tipring.sms.china.Reply;
import org.tipring.sms.china.Scripts;
import org.tipring.sms.china.Upload;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.SessionEvent;
import org.tipring.sms.message.Party;
import org.tipring.transport.Release;

/** YD/T 1248.2. It gives a receipt no form, so one goes as an ordinary message; and it has no refusal but hanging up. */
record ChinaSide() implements CentreSide {
    @Override
    public String callerId(String centre, int subaddress, Subscriber.Delivery delivery) {
        return centre;
    }

    @Override
    public void answer(Visit visit, String suffix) {
        if (!visit.knowsCaller()) {
            visit.call().hangUp(Release.Cause.FORBIDDEN.because("the centre knows a telephone only by its caller ID"));
            return;
        }
        CompletableFuture<Party> caller = visit.caller(OptionalInt.empty());
        Inbox<Upload, Boolean> inbox = upload -> visit.answer(
                caller.thenCompose(from -> visit.centre()
                        .submit(ChinaMessages.read(upload).stream()
                                .map(message -> visit.offer(
                                        from,
                                        message.requireRecipient(),
                                        Payload.of(message),
                                        0,
                                        message.options().reportWanted(),
                                        Terms.USUAL))
                                .toList())),
                true,
                reason -> false);
        visit.connect(
                new ChinaCentre(
                        Scripts.answering(inbox, service -> Scripts.downloading(List.of())),
                        visit.line().settings()),
                event -> {});
    }

    @Override
    public void deliver(Visit visit, Run run) {
        Feed<Download> feed = new Feed<>(visit, run, message -> ChinaMessages.downloads(visit.asDelivered(message)));
        visit.connect(
                new ChinaCentre(
                        reply -> feed.next().map(part -> part.map(Order.class::cast)),
                        visit.line().settings()),
                event -> {
                    if (event instanceof SessionEvent.Answered<Order, Reply> answered
                            && answered.message() instanceof Download) {
                        Reply reply = answered.answer();
                        feed.answered(
                                reply.isDone()
                                        ? Feed.Verdict.TAKEN
                                        : reply.equals(Reply.STORE_FULL)
                                                ? Feed.Verdict.FULL
                                                : reply.equals(Reply.FAILED)
                                                        ? Feed.Verdict.NOT_NOW
                                                        : Feed.Verdict.NEVER,
                                reply.describe());
                    } else if (event instanceof SessionEvent.Ended<Order, Reply> ended) {
                        feed.ended(ended.cause());
                    }
                });
    }
}
