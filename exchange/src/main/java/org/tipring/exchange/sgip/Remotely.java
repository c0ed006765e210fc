package org.tipring.exchange.sgip;

import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.function.Supplier;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.Door;
import org.tipring.gateway.Timers;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipLink;
import org.tipring.transport.Addresses;
import org.tipring.transport.Loop;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.gateway.SgipDialler;

/** Another node's address, and our login there. */
record Remotely(InetSocketAddress server, Credentials login) {
    static final int LONGEST_NAME = 16;

    static Remotely read(Table table, int defaultPort) throws ConfigException {
        return new Remotely(table.get("server").as(text -> Addresses.parse(text, defaultPort)), readLogin(table));
    }

    static Credentials readLogin(Table table) throws ConfigException {
        return Door.readCredentials(table, table.get("user").text(), "password", LONGEST_NAME, LONGEST_NAME);
    }

    SgipDialler dialler(Loop loop, int bindType, Supplier<Sequence> sequences) {
        return new SgipDialler(loop, server, () -> link(bindType, Timers.SGIP, sequences));
    }

    SgipLink link(int bindType, Timers timers, Supplier<Sequence> sequences) {
        return SgipLink.client(
                timers,
                sequences,
                Optional.of(new Bind(bindType, login.user(), login.password().text())));
    }
}
