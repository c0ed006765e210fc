package org.tipring.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.tipring.core.Bytes;
import org.tipring.modem.line.Device;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.FskLink;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.Caller;
import org.tipring.transport.Framing;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.Workers;
import org.tipring.transport.sip.Bindings;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.transport.sip.SipSettings;
import org.tipring.videotex.Controls;

/**
 * Many Minitel calls at once, over SIP and RTP on loopback. The callers run here, and so share the processors.
 *
 * <pre>
 * CallLoad hold N...      holds N calls for a minute, and then as many with SIPp, which only echoes the packets
 * CallLoad corrected N    holds N calls with error correction on; docs/performance.md shows how to lose packets
 * CallLoad leak N         makes N short calls
 * </pre>
 */
public final class CallLoad {
    private static final Duration HOLD = Duration.ofMinutes(1);
    private static final Duration BETWEEN_CALLS = Duration.ofMillis(100);
    private static final int SIPP_PORT = 15_080;
    /** Longer than SIP remembers a finished transaction, and than an idle worker lives. */
    private static final Duration SETTLING = Duration.ofSeconds(75);

    private final Path folder = Files.createTempDirectory("tipring-load");
    private final Network network;
    private final SipEndpoint phones;
    private final Bytes page = page();

    private CallLoad(Network network, SipEndpoint phones) throws IOException {
        this.network = network;
        this.phones = phones;
        Files.write(Files.createDirectory(folder.resolve("site")).resolve("index.vdt"), page.toArray());
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Network network = new Network();
                SipEndpoint phones = new SipEndpoint(
                        network,
                        SipSettings.forCalling(destination(Served.SIP_PORT).server(), List.of()),
                        Bindings.inMemory(),
                        Call::ring)) {
            for (String count : List.of(arguments).subList(1, arguments.length)) {
                CallLoad load = new CallLoad(network, phones);
                switch (arguments[0]) {
                    case "hold" -> load.echo(Integer.parseInt(count), load.hold(Integer.parseInt(count), "never"));
                    case "corrected" -> load.hold(Integer.parseInt(count), "always");
                    case "leak" -> load.leak(Integer.parseInt(count));
                    default -> throw new IllegalArgumentException("hold, corrected or leak");
                }
            }
        }
        System.exit(0);
    }

    /** Returns the exchange's processor time for a call, in per cent of one core. */
    private double hold(int count, String correction) throws IOException, InterruptedException {
        try (Served exchange = serve(correction)) {
            PageReader.Tally tally = new PageReader.Tally();
            List<AudioCall> calls = place(count, Served.SIP_PORT, call -> {
                ModemCall modem = new ModemCall(call, Duplex.V23, FskLink.DEFAULT_LEVEL_DBM0, Framing.RAW);
                modem.connect(new PageReader(modem, page, tally));
            });
            Workers.waitUntil(() -> tally.connected().get() == count, Duration.ofSeconds(20));
            Duration before = exchange.cpu();
            Duration ownBefore = Served.cpu(ProcessHandle.current());
            long bytesBefore = tally.bytes().get();
            Served.pause(HOLD);
            double share = share(exchange.cpu().minus(before), count);
            System.out.printf(
                    Locale.ROOT,
                    "%d calls: %d connected, %d dropped; %d pages right, %d wrong; %.0f bytes/s a call; CPU a call %.2f %% of a core (the callers' %.2f %%)",
                    count,
                    tally.connected().get(),
                    tally.dropped().get(),
                    tally.right().get(),
                    tally.wrong().get(),
                    (tally.bytes().get() - bytesBefore) / (double) HOLD.toSeconds() / count,
                    share,
                    share(Served.cpu(ProcessHandle.current()).minus(ownBefore), count));
            System.out.printf(
                    Locale.ROOT,
                    "; %.1f s of audio lost; heap %.0f MB%n",
                    calls.stream()
                                    .mapToLong(call -> call.audioLost().toMillis())
                                    .sum()
                            / 1000.0,
                    exchange.heapMegabytes());
            hangUp(calls);
            return share;
        }
    }

    private void echo(int count, double ours) throws IOException {
        Process sipp = new ProcessBuilder(
                        ("sipp -sn uas -rtp_echo -i 127.0.0.1 -mi 127.0.0.1 -ci 127.0.0.1 -bind_local -nostdin -mp 15084 -p "
                                        + SIPP_PORT)
                                .split(" "))
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            List<AudioCall> calls = place(count, SIPP_PORT, call -> call.connect(new Silent()));
            Duration before = Served.cpu(sipp.toHandle());
            Served.pause(HOLD.dividedBy(6));
            double theirs = share(Served.cpu(sipp.toHandle()).minus(before).multipliedBy(6), count);
            System.out.printf(Locale.ROOT, "  SIPp's echo: %.3f %%; we take %.1f times that%n", theirs, ours / theirs);
            hangUp(calls);
        } finally {
            sipp.destroyForcibly();
        }
    }

    private void leak(int count) throws IOException, InterruptedException {
        try (Served exchange = serve("never")) {
            // The first request starts the HTTP server's threads.
            exchange.heapMegabytes();
            for (int calls : List.of(count / 10, count)) {
                AtomicInteger answered = new AtomicInteger();
                Semaphore room = new Semaphore(20);
                for (int placed = 0; placed < calls; placed++) {
                    room.acquire();
                    AudioCall call =
                            phones.call(destination(Served.SIP_PORT), Caller.of("" + placed), network.nextLoop());
                    call.execute(() -> {
                        call.onEnd(why -> room.release());
                        call.onAnswer(() -> call.schedule(
                                Duration.ofMillis(200 + answered.incrementAndGet() % 50),
                                () -> call.hangUp(Release.BY_FAR_END)));
                        call.connect(new Silent());
                    });
                }
                Served.pause(SETTLING);
                System.out.printf(
                        Locale.ROOT,
                        "after %d of %d calls answered: threads %s, %d open files, heap %.1f MB, %.0f calls up%n",
                        answered.get(),
                        calls,
                        exchange.threads(),
                        exchange.openFiles(),
                        exchange.heapMegabytes(),
                        exchange.metric("tipring_calls_active"));
            }
        }
    }

    private Served serve(String correction) throws IOException {
        return new Served(
                folder,
                "[limits]\ncalls = 5000\n[numbers.3615]\nservice = 'minitel'\nsite = 'site'\ncorrection = '"
                        + correction + "'");
    }

    private List<AudioCall> place(int count, int port, Consumer<AudioCall> connect) {
        List<AudioCall> calls = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            AudioCall call = phones.call(destination(port), Caller.of("" + index), network.nextLoop());
            call.execute(() -> connect.accept(call));
            calls.add(call);
            Served.pause(BETWEEN_CALLS);
        }
        return calls;
    }

    private static void hangUp(List<AudioCall> calls) {
        calls.forEach(call -> call.hangUp(Release.BY_FAR_END));
        Served.pause(Duration.ofSeconds(2));
    }

    private static double share(Duration cpu, int calls) {
        return 100.0 * cpu.toMillis() / HOLD.toMillis() / calls;
    }

    private static Destination destination(int port) {
        return Destination.of("sip:3615@127.0.0.1:" + port, Optional.empty());
    }

    /** Returns a screenful of random letters. */
    static Bytes page() {
        return Bytes.of(Controls.FF)
                .concat(Bytes.of(new Random(1).ints(900, '!', 'z').toArray()));
    }

    private record Silent() implements Device {
        @Override
        public void hear(float[] samples, int offset, int length) {}

        @Override
        public void miss(int length) {}

        @Override
        public void speak(float[] samples, int offset, int length) {
            Arrays.fill(samples, offset, offset + length, 0);
        }
    }
}
