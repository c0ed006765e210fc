package org.tipring.bench;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;
import org.tipring.gateway.Pdu;
import org.tipring.gateway.Piece;
import org.tipring.gateway.sgip.Billing;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.Login;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.interop.SmsGate;
import org.tipring.transport.Network;
import org.tipring.transport.Workers;
import org.tipring.transport.access.Networks;
import org.tipring.transport.gateway.Simulation;
import org.tipring.transport.socket.Port;

/**
 * Submissions a second over eight connections: to SMSGate, to our simulator, and to the exchange, which puts each on disk.
 * The same bare client drives all three. SMSGate's own client then drives its server too, as its users would have it.
 *
 * <p>Its argument is a folder on the disk to be measured.
 */
public final class GatewayLoad {
    private static final int CONNECTIONS = 8;
    private static final int WINDOW = 100;
    private static final int RECIPIENTS = 10_000;
    private static final Duration WARM_UP = Duration.ofSeconds(20);
    private static final Duration SAMPLE = Duration.ofSeconds(10);
    private static final String TEXT = "您的包裹将于明天上午十点至十二点送达。";

    /** Submits until it is interrupted or its connection closes, and counts what is accepted. */
    private interface Sender {
        void run(int index, AtomicLong accepted) throws Exception;
    }

    private GatewayLoad() {}

    public static void main(String[] arguments) throws Exception {
        System.setProperty("tipring.log", "OFF");
        // SMSGate logs every answer that a closed connection leaves unsent.
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.OFF);
        int port = 15_800;
        for (String protocol : List.of("smgp", "sgip")) {
            double theirs;
            double theirPair;
            try (SmsGate gateway = SmsGate.gateway(protocol, ++port, message -> {})) {
                theirs = bare(protocol, port);
                theirPair = pair(protocol, port, gateway);
            }
            double unstored;
            try (Network network = new Network()) {
                Port.tcp(
                        network,
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), ++port),
                        Networks.LOOPBACK,
                        protocol.equals("smgp")
                                ? Simulation.USUAL.smgp((sent, pdu) -> {})
                                : Simulation.USUAL.sgip((sent, pdu) -> {}));
                unstored = bare(protocol, port);
            }
            double durable;
            String settings = "[" + protocol + "]\nlisten = " + ++port
                    + "\n[routes]\n'*' = 'sink'\n[applications.sink]\npassword = 'bench'\n"
                    + "[smpp]\nlisten = 15775\n[applications.sp]\nprotocol = '" + protocol + "'\npassword = 'secret'\n";
            try (Served exchange =
                    new Served(Files.createTempDirectory(Path.of(arguments[0]), "tipring-load"), settings)) {
                durable = bare(protocol, port);
                exchange.get("/health");
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: SMSGate %.0f/s (%.0f/s with its own client); unstored %.0f/s, %.2f (%.2f) times that; durable %.0f/s, %.2f (%.2f) times%n",
                    protocol,
                    theirs,
                    theirPair,
                    unstored,
                    unstored / theirs,
                    unstored / theirPair,
                    durable,
                    durable / theirs,
                    durable / theirPair);
        }
        // SMSGate's threads never end.
        Runtime.getRuntime().halt(0);
    }

    private static double rate(Sender sender) throws InterruptedException {
        AtomicLong accepted = new AtomicLong();
        List<Thread> threads = IntStream.range(0, CONNECTIONS)
                .mapToObj(index -> new Thread(() -> {
                    try {
                        sender.run(index, accepted);
                    } catch (InterruptedException over) {
                        Thread.currentThread().interrupt();
                    } catch (Exception failure) {
                        throw new IllegalStateException(failure);
                    }
                }))
                .toList();
        threads.forEach(Thread::start);
        Served.pause(WARM_UP);
        long before = accepted.get();
        long start = System.nanoTime();
        Served.pause(SAMPLE);
        double rate = (accepted.get() - before) * 1e9 / (System.nanoTime() - start);
        threads.forEach(Thread::interrupt);
        for (Thread thread : threads) {
            thread.join();
        }
        if (rate == 0) {
            throw new IllegalStateException("nothing was accepted");
        }
        return rate;
    }

    private static double pair(String protocol, int port, SmsGate gateway) throws InterruptedException {
        Workers.waitUntil(() -> gateway.connections() == 0, SAMPLE);
        try (SmsGate provider = SmsGate.provider(protocol, port, message -> {})) {
            IntStream.range(1, CONNECTIONS).forEach(more -> provider.connect());
            Workers.waitUntil(() -> provider.connections() == CONNECTIONS, SAMPLE);
            return rate((index, accepted) -> {
                Semaphore window = new Semaphore(WINDOW);
                for (int sent = 0; true; sent++) {
                    window.acquire();
                    provider.submit("168", recipient(sent), TEXT, false).get(0).addListener(answer -> {
                        accepted.addAndGet(answer.isSuccess() ? 1 : 0);
                        window.release();
                    });
                }
            });
        }
    }

    private static double bare(String protocol, int port) throws InterruptedException {
        boolean smgp = protocol.equals("smgp");
        List<byte[]> submits = IntStream.range(0, RECIPIENTS)
                .mapToObj(index -> submit(smgp, recipient(index)).encode().toArray())
                .toList();
        return rate((index, accepted) -> {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                socket.setSoTimeout(60_000);
                socket.setTcpNoDelay(true);
                DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
                OutputStream out = new BufferedOutputStream(socket.getOutputStream(), 1 << 16);
                out.write((smgp
                                ? SmgpPdu.of(
                                        Dialect.V3, 0, Login.of("sp", "secret", Login.BOTH, Instant.now(), Dialect.V3))
                                : SgipPdu.of(sequence(), new Bind(Bind.PROVIDER_TO_GATEWAY, "sp", "secret")))
                        .encode()
                        .toArray());
                out.flush();
                in.skipNBytes(in.readInt() - 4L);
                Random random = new Random(index);
                for (int sent = 0, answered = 0; !Thread.currentThread().isInterrupted(); answered++) {
                    for (; sent - answered < WINDOW; sent++) {
                        out.write(ByteBuffer.wrap(
                                        submits.get(random.nextInt(RECIPIENTS)).clone())
                                .putInt(smgp ? 8 : 16, index << 24 | sent)
                                .array());
                    }
                    if (in.available() < Integer.BYTES) {
                        out.flush();
                    }
                    byte[] response = in.readNBytes(in.readInt() - 4);
                    accepted.addAndGet(response[smgp ? 21 : 16] == 0 ? 1 : 0);
                }
            }
        });
    }

    private static Pdu submit(boolean smgp, String to) {
        Piece piece = Piece.split(TEXT, Piece.UCS2, Piece.USUAL_SIZE, 0).get(0);
        return smgp
                ? SmgpPdu.of(
                        Dialect.V3,
                        0,
                        org.tipring.gateway.smgp.Submit.of(6, "NEWS", Fees.NONE, "168", List.of(to), piece)
                                .with(false, "", ""))
                : SgipPdu.of(
                        sequence(),
                        org.tipring.gateway.sgip.Submit.of("168", List.of(to), Billing.free("12345"), piece)
                                .with(2, "", ""));
    }

    private static Sequence sequence() {
        return Sequence.of(3_010_012_345L, Instant.now(), 0);
    }

    private static String recipient(int index) {
        return Long.toString(8_613_800_000_000L + index % RECIPIENTS * 7919L);
    }
}
