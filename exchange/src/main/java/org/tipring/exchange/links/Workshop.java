package org.tipring.exchange.links;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.http.Routes;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.WebClient;
import org.tipring.transport.DataCall;
import org.tipring.transport.Network;
import org.tipring.transport.sip.TrunkState;
import org.tipring.transport.socket.Port;

/**
 * What a protocol starts with, and where it leaves what it has made.
 *
 * @param own takes whatever must be closed
 * @param states takes what says how each link stands
 */
public record Workshop(
        Centre centre,
        Store store,
        WebClient web,
        Network network,
        Consumer<AutoCloseable> own,
        List<Supplier<TrunkState>> states,
        List<Routes> routes) {

    public void listen(Listening at, Consumer<DataCall> answerer) throws IOException {
        own.accept(Port.tcp(network, at.address(), at.allowed(), answerer));
    }

    public void attach(String name, Outlet outlet, Supplier<TrunkState> state) {
        centre.attach(name, outlet);
        states.add(state);
    }
}
