package org.tipring.exchange.phones;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.store.Store;
import org.tipring.sms.line.LineProtocol;
import org.tipring.transport.Stages;
import org.tipring.transport.sip.Binding;
import org.tipring.transport.sip.Bindings;

/**
 * The telephones: those in the configuration, and any that has registered. What the configuration does not say of one is
 * learnt from its calls to the centre.
 *
 * @param configured by normalised number
 */
public record Subscribers(Map<String, Subscriber> configured, Store store, Centre centre) {
    private static final Logger LOG = LoggerFactory.getLogger(Subscribers.class);

    /** Returns bindings that also make each telephone a subscriber, and send it what has been waiting. */
    public Bindings watching(Bindings bindings) {
        return new Bindings() {
            @Override
            public void put(Binding binding) throws IOException {
                boolean back = bindings.find(binding.number())
                        .filter(old -> old.contact().equals(binding.contact()))
                        .isEmpty();
                String number = centre.numbering().normalise(binding.number());
                Store.await(store.write(sql -> sql.execute(
                        "insert into subscribers (number, line) values (?, ?) on conflict (number) do update set line = excluded.line",
                        number,
                        binding.number())));
                bindings.put(binding);
                if (back) {
                    centre.alert(Origin.PHONE, number);
                }
            }

            @Override
            public void remove(String number) throws IOException {
                bindings.remove(number);
            }

            @Override
            public Optional<Binding> find(String number) throws IOException {
                return bindings.find(number);
            }
        };
    }

    /** Takes a normalised number. One that nothing is known of is called as it stands. */
    CompletableFuture<Subscriber> find(String number) {
        Subscriber given = configured.getOrDefault(
                number,
                new Subscriber(
                        number, Optional.empty(), OptionalInt.empty(), Subscriber.Delivery.ANSWER, Optional.empty()));
        return store.read(sql -> sql.select(
                        "select line, protocol, coalesce(subaddress, -1) from subscribers where number = ?", number)
                .map((row, context) -> new Subscriber(
                        given.trunk().isPresent() ? given.line() : row.getString(1),
                        given.protocol().isPresent()
                                ? given.protocol()
                                : Optional.ofNullable(LineProtocol.byWord().get(row.getString(2))),
                        given.subaddress().isPresent() || row.getInt(3) < 0
                                ? given.subaddress()
                                : OptionalInt.of(row.getInt(3)),
                        given.delivery(),
                        given.trunk()))
                .findOne()
                .orElse(given));
    }

    /** The first subaddress that a line uses becomes its default. Only a subscriber gets a row, so strangers cannot fill the table. */
    void learn(String number, LineProtocol protocol, OptionalInt subaddress) {
        Stages.whenDone(
                store.write(sql -> {
                    if (configured.containsKey(number)) {
                        sql.execute(
                                "insert into subscribers (number, line) values (?, ?) on conflict (number) do nothing",
                                number,
                                Objects.requireNonNull(configured.get(number)).line());
                    }
                    return sql.execute(
                            "update subscribers set subaddress = coalesce(case when protocol = ? then subaddress end, nullif(?, -1)), protocol = ? where number = ?",
                            protocol.word(),
                            subaddress.orElse(-1),
                            protocol.word(),
                            number);
                }),
                done -> {},
                failure -> LOG.debug("a telephone's protocol was not saved", failure));
    }
}
