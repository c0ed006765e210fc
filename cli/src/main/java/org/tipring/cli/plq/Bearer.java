package org.tipring.cli.plq;

import java.io.IOException;
import java.util.List;
import org.tipring.cli.dial.SipOptions;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.v22.V22;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.sip.Bindings;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.transport.sip.SipSettings;
import org.tipring.transport.socket.Remote;

/**
 * A call that is ready to be placed.
 *
 * @param closing frees what carries it, once it is over
 */
record Bearer(DataCall call, Runnable closing) {
    static boolean isSip(String address) {
        return address.matches("(?i)sips?:.*|\\+?\\d+");
    }

    /** Opens an address of SIP or of a socket. */
    static Bearer open(String address, SipOptions sip, V22 modem, Network network) throws IOException {
        if (!isSip(address)) {
            Remote remote = Remote.parse(address.contains("://") ? address : "tcp://" + address);
            return new Bearer(remote.call(network.nextLoop(), Framing.RAW), () -> {});
        }
        Destination destination = sip.destination(address);
        SipEndpoint endpoint = new SipEndpoint(
                network,
                SipSettings.forCalling(destination.server(), List.of()),
                Bindings.inMemory(),
                call -> call.hangUp(Release.Cause.BUSY.because("busy")));
        AudioCall audio = endpoint.call(destination, Caller.of(sip.number().orElse("")), network.nextLoop());
        return new Bearer(new ModemCall(audio, modem, FskLink.DEFAULT_LEVEL_DBM0, Framing.RAW), endpoint::close);
    }
}
