package org.tipring.transport.sip;

import java.io.IOException;
import java.time.InstantSource;
import java.util.List;
import java.util.TooManyListenersException;
import java.util.function.Consumer;
import org.tipring.transport.Addresses;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.Loop;
import org.tipring.transport.Network;

/** Takes and places calls on one port, over UDP and TCP. */
public final class SipEndpoint implements AutoCloseable {
    private final Signalling signalling;
    private final RtpPorts ports;
    private final List<Registration> registrations;

    /** Starts listening and registering. {@code answerer} is given each call on its own thread, and must connect it or hang up. */
    public SipEndpoint(Network network, SipSettings settings, Bindings bindings, Consumer<Call> answerer)
            throws IOException {
        ports = new RtpPorts(
                Addresses.resolve(settings.address()).getAddress(), settings.firstRtpPort(), settings.lastRtpPort());
        signalling = new Signalling(settings);
        registrations = settings.trunks().stream()
                .map(trunk -> new Registration(trunk, signalling, network.nextLoop()))
                .toList();
        Invitations invitations = new Invitations(network, signalling, ports, answerer);
        try {
            signalling
                    .provider()
                    .addSipListener(new Dispatcher(
                            signalling,
                            new Doorkeeper(settings, InstantSource.system()),
                            registrations,
                            new Registrar(signalling, bindings),
                            invitations));
        } catch (TooManyListenersException impossibleWhenNew) {
            throw new IllegalStateException(impossibleWhenNew);
        }
        registrations.forEach(Registration::refresh);
    }

    /** Returns a call, which is placed when it is connected. */
    public AudioCall call(Destination destination, Caller caller, Loop loop) {
        CallInfo info = CallInfo.outgoing("sip", Addresses.show(destination.server()), caller, destination.number());
        return new OutgoingCall(info, loop, signalling, ports, destination);
    }

    public List<TrunkState> trunks() {
        return registrations.stream().map(Registration::state).toList();
    }

    /** Unregisters, and gives the BYEs of calls that have been hung up a moment to be answered. */
    @Override
    public void close() {
        registrations.forEach(Registration::stop);
        signalling.close();
    }
}
