package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jsmpp.bean.BindType;
import org.jsmpp.bean.DeliverSm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Postgres;
import org.tipring.exchange.Rig;
import org.tipring.exchange.RigTest;
import org.tipring.exchange.SmppPeer;
import org.tipring.transport.Workers;

/** Kills exchanges under load. {@code -Dkills=50} makes it the full trial. */
class CrashTest extends RigTest {
    private static final int KILLS = Integer.getInteger("kills", 3);
    /** A longer queue would only take longer to empty at the end. */
    private static final int MOST_QUEUED = 1500;

    private static final String SETTINGS =
            "[sms]\nlease = '3s'\nretry = '200ms'\n[routes]\n'*' = 'sink'\n[applications.sink]\npassword = 'right'\nwindow = 32\n[applications.source]\npassword = 'right'\n";

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final Set<String> received = ConcurrentHashMap.newKeySet();
    private final Map<String, Integer> latest = new ConcurrentHashMap<>();
    private final AtomicInteger duplicates = new AtomicInteger();
    private final AtomicInteger overtaken = new AtomicInteger();
    private final AtomicInteger serial = new AtomicInteger();
    private final List<Thread> senders = new ArrayList<>();
    /** A JVM takes several times as long to start beside the load. */
    private volatile boolean starting = true;

    private volatile boolean sending = true;
    private volatile boolean receiving = true;

    private synchronized void arrived(DeliverSm pdu) {
        String text = SmppPeer.text(pdu);
        if (!received.add(text)) {
            duplicates.incrementAndGet();
        } else if (acknowledged.contains(text)
                && latest.merge(pdu.getDestAddress(), Integer.parseInt(text), Math::max) > Integer.parseInt(text)) {
            overtaken.incrementAndGet();
        }
    }

    /** Keeps an application bound to a port for as long as it is wanted, whatever happens there. */
    private Thread keepBound(int port, String user, BooleanSupplier wanted, Consumer<SmppPeer> work) {
        Thread thread = new Thread(() -> {
            while (wanted.getAsBoolean()) {
                try (SmppPeer peer = new SmppPeer(port, user, "right", BindType.BIND_TRX, this::arrived)) {
                    while (wanted.getAsBoolean()
                            && peer.session.getSessionState().isBound()) {
                        work.accept(peer);
                    }
                } catch (IOException away) {
                    pause(50);
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void load(int port) {
        keepBound(port, "sink", () -> receiving, peer -> pause(20));
        for (int index = 0; index < 4; index++) {
            String prefix = port + "" + index;
            senders.add(keepBound(port, "source", () -> sending, peer -> {
                if (starting || acknowledged.size() - received.size() > MOST_QUEUED) {
                    pause(10);
                    return;
                }
                int number = serial.incrementAndGet();
                try {
                    peer.submit(prefix + number % 8, "" + number, 0, null);
                    acknowledged.add("" + number);
                } catch (Exception unacknowledged) {
                    pause(10);
                }
            }));
        }
    }

    private static void pause(int millis) {
        Workers.waitUntil(() -> false, Duration.ofMillis(millis));
    }

    private void killRepeatedly(Rig victim, String settings) throws Exception {
        Random random = new Random(1);
        load(victim.port("smpp"));
        for (int kill = 0; kill < KILLS; kill++) {
            starting = true;
            try (Server server = new Server(victim, settings)) {
                starting = false;
                Loopback.eventually(() -> assertThat(server.output()).contains("sink bound", "source bound"));
                int wanted = acknowledged.size() + 100 + random.nextInt(400);
                Loopback.eventually(() -> assertThat(acknowledged.size()).isGreaterThan(wanted));
            }
        }
        sending = false;
        for (Thread sender : senders) {
            sender.join();
        }
    }

    private void nothingIsLost(String what) throws Exception {
        Loopback.eventually(() -> assertThat(rig.api("/messages?state=queued")).isEmpty());
        receiving = false;
        System.out.printf(
                "%s, %d kills: %d acknowledged, %d delivered, %d duplicates%n",
                what, KILLS, acknowledged.size(), received.size(), duplicates.get());
        assertThat(acknowledged.stream().filter(text -> !received.contains(text)))
                .as("lost")
                .isEmpty();
        assertThat(overtaken).hasValue(0);
    }

    @Test
    void oneExchangeOnSqlite() throws Exception {
        killRepeatedly(rig, SETTINGS);
        rig.start(SETTINGS);
        nothingIsLost("SQLite");
    }

    /** The one that is killed stays dead, so the other has to take over its leases. */
    @Test
    void twoExchangesOnPostgres(@TempDir Path elsewhere) throws Exception {
        String settings = Postgres.setting("postgres") + SETTINGS;
        load(rig.start(settings).port("smpp"));
        killRepeatedly(rig.own(new Rig(elsewhere)), settings);
        nothingIsLost("Two on PostgreSQL");
    }
}
