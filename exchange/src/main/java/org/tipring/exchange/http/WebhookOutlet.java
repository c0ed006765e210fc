package org.tipring.exchange.http;

import java.util.Set;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.web.WebClient;
import org.tipring.exchange.web.Webhook;
import org.tipring.sms.header.Element;

/** Posts messages and reports to a web server. A 2xx delivers one; a 4xx, other than those that mean "later", fails it. */
public record WebhookOutlet(Webhook hook, int capacity, WebClient client) implements Outlet {
    /** Besides the plainly temporary ones, those that a mistake in setting up gives. */
    private static final Set<Integer> WORTH_RETRYING = Set.of(401, 403, 404, 405, 408, 409, 425, 429);

    private record Notice(String event, MessageView message) {}

    @Override
    public void deliver(Run run) {
        Outlet.inTurn(
                run,
                message -> hook.post(
                                client,
                                new Notice(
                                        message.report().isPresent() ? "report" : "message", MessageView.of(message)))
                        .thenApply(answer -> {
                            String reason = hook + " answered HTTP " + answer.status();
                            if (answer.isSuccess()) {
                                return Outcome.delivered(message.payload().content().elements().stream()
                                        .map(Element::describe)
                                        .toList());
                            }
                            return answer.status() / 100 == 4 && !WORTH_RETRYING.contains(answer.status())
                                    ? Outcome.failed(Statuses.REJECTED, reason)
                                    : Outcome.later(Statuses.RECIPIENT_ERROR, reason, 0);
                        }));
    }
}
