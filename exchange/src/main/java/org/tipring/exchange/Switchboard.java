package org.tipring.exchange;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tipring.exchange.bridge.Forward;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.config.NumberPlan;
import org.tipring.exchange.http.ApiException;
import org.tipring.exchange.http.CallRoutes;
import org.tipring.exchange.service.Answerer;
import org.tipring.exchange.service.Facilities;
import org.tipring.exchange.store.Store;
import org.tipring.transport.Call;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Loop;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.Workers;
import org.tipring.transport.sip.Account;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.Trunk;

/** Puts each call through: to the number itself if the dial plan has it, else to a telephone, else by the best pattern. */
final class Switchboard implements CallRoutes.Placer {
    private record Running(String service, Answerer answerer) {
        void take(LiveCall call) {
            call.assign(service, !answerer.identifies(call));
            answerer.answer(call);
        }
    }

    private final NumberPlan<Running> plan = new NumberPlan<>();
    private final Set<String> accountNumbers;
    private final Map<String, Trunk> trunks;
    private final Facilities facilities;
    private final Network network;

    Switchboard(Config config, Facilities facilities, Network network) throws IOException {
        this.facilities = facilities;
        this.network = network;
        trunks = config.bearers.trunks();
        accountNumbers = config.bearers.sip().stream()
                .flatMap(sip -> sip.accounts().stream())
                .map(Account::number)
                .collect(Collectors.toSet());
        for (Map.Entry<String, Config.Planned> number : config.numbers.entries().entrySet()) {
            plan.add(
                    number.getKey(),
                    new Running(
                            number.getValue().service(),
                            number.getValue().plan().start(facilities)));
        }
    }

    void incoming(Call call) {
        LiveCall live = facilities.calls().open(call);
        String dialled = call.info().dialled();
        if (call.isOver()) {
            return;
        }
        if (plan.exactly(dialled).isPresent() || call instanceof DataCall) {
            connect(live, Optional.empty());
        } else {
            call.await(
                    facilities.dialler().locate(dialled),
                    phone -> connect(live, phone),
                    noDatabase -> connect(live, Optional.empty()));
        }
    }

    @Override
    public String place(CallRoutes.Order order) throws IOException {
        String to = Objects.requireNonNullElse(order.to(), "");
        String number = Objects.requireNonNullElse(order.service(), "");
        if (to.isEmpty() || number.isEmpty()) {
            throw new IllegalArgumentException("give 'to', and in 'service' the number that is to take the call");
        }
        Running service =
                plan.find(number).orElseThrow(() -> ApiException.notFound("number " + number + " in the dial plan"));
        Destination destination = order.trunk() != null
                ? Optional.ofNullable(trunks.get(order.trunk()))
                        .orElseThrow(() -> ApiException.notFound("such trunk"))
                        .destination(to)
                : Store.await(facilities.dialler().locate(to))
                        .orElseThrow(() -> ApiException.notFound("telephone registered as " + to));
        Caller caller = new Caller(
                Objects.requireNonNullElse(order.from(), number), Objects.requireNonNullElse(order.name(), ""), false);
        Loop loop = network.nextLoop();
        return Store.await(Workers.submit(
                        loop,
                        () -> facilities
                                .dialler()
                                .call(destination, caller, loop)
                                .map(live -> {
                                    live.call().execute(() -> service.take(live));
                                    return live.id();
                                })))
                .orElseThrow(() -> new ApiException(409, "SIP is turned off"));
    }

    private void connect(LiveCall call, Optional<Destination> phone) {
        String dialled = call.call().info().dialled();
        if (phone.isPresent()) {
            call.assign("phone", true);
            Forward.join(call, phone.get(), facilities.dialler());
        } else if (accountNumbers.contains(dialled) && plan.exactly(dialled).isEmpty()) {
            call.call().hangUp(Release.Cause.UNREACHABLE.because("that telephone is not registered"));
        } else {
            plan.find(dialled)
                    .ifPresentOrElse(
                            service -> service.take(call),
                            () -> call.call().hangUp(Release.Cause.UNKNOWN_NUMBER.because("there is no such number")));
        }
    }
}
