package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Ports for tests, and waiting for what happens on them. */
public final class Loopback {
    private static final AtomicInteger NEXT =
            new AtomicInteger((int) (ProcessHandle.current().pid() % 12) * 500);
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 90));

    private Loopback() {}

    /** Returns a port that is free for TCP and UDP, below those that RTP and the system hand out. */
    public static int freePort() {
        while (true) {
            // Chromium refuses port 10080.
            int port = 10_100 + NEXT.getAndAdd(4) % 6000;
            try {
                new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
                new DatagramSocket(port, InetAddress.getLoopbackAddress()).close();
                return port;
            } catch (IOException taken) {
                assertThat(NEXT.get()).as("tries to find a free port").isLessThan(100_000);
            }
        }
    }

    public static Socket connect(int port) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        return socket;
    }

    /** Something that is not so yet. */
    public interface Check {
        void run() throws Exception;
    }

    /** Repeats some assertions until they hold. */
    public static void eventually(Check check) throws Exception {
        for (long deadline = System.nanoTime() + PATIENCE.toNanos(); ; Thread.sleep(50)) {
            try {
                check.run();
                return;
            } catch (AssertionError | IOException notYet) {
                if (System.nanoTime() > deadline) {
                    throw notYet;
                }
            }
        }
    }

    public static <T> T get(CompletableFuture<T> result) throws Exception {
        return result.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }
}
