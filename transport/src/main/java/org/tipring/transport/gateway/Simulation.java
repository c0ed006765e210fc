package org.tipring.transport.gateway;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.tipring.gateway.Link;
import org.tipring.gateway.sgip.Repeats;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.transport.DataCall;
import org.tipring.transport.access.Secret;

/**
 * How a simulated gateway behaves. It takes any name, and keeps nothing.
 *
 * @param password without one, any will do
 * @param dialect SMGP's; without one, version 3 if the login says so and otherwise 1.38
 * @param result the Status or Result of each submission
 * @param state each report's stat in SMGP; in SGIP anything but DELIVRD is a failure
 * @param error each report's err or ErrorCode
 * @param echoes whether each message comes back from its recipient
 * @param provider where an SGIP provider listens; without it, its own connection is used
 */
public record Simulation(
        Optional<Secret> password,
        Optional<Dialect> dialect,
        int result,
        String state,
        int error,
        Duration delay,
        boolean echoes,
        Optional<InetSocketAddress> provider) {
    public static final Simulation USUAL = new Simulation(
            Optional.empty(), Optional.empty(), 0, StatusReport.DELIVERED, 0, Duration.ZERO, false, Optional.empty());

    public Simulation {
        if (!state.matches("[!-~]{1,7}") || result < 0 || result > 255 || error < 0 || error > 255) {
            throw new IllegalArgumentException("a state has up to 7 letters, and a result or an error is 0 to 255");
        }
    }

    /** Returns what takes each SMGP connection. */
    public Consumer<DataCall> smgp(Link.Watcher<SmgpPdu> watcher) {
        AtomicLong serial = new AtomicLong();
        return call -> new SmgpSimulator(this, call, serial, watcher).start();
    }

    /** Returns what takes each SGIP connection. It is a billing centre too, to which every user is in order. */
    public Consumer<DataCall> sgip(Link.Watcher<SgipPdu> watcher) {
        Repeats repeats = new Repeats();
        return call -> new SgipSimulator(this, call, repeats, watcher).start();
    }

    /** Runs something after the delay, and after the response that is about to be sent. */
    void later(DataCall call, Runnable task) {
        call.loop().schedule(delay.plusMillis(1), task);
    }
}
