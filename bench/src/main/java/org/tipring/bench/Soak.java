package org.tipring.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsmpp.SMPPConstant;
import org.tipring.core.Bytes;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.FskLink;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.Caller;
import org.tipring.transport.Framing;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.sip.Bindings;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.transport.sip.SipSettings;

/**
 * Calls, messages and polls together, for so many minutes. Twenty Minitels stay on the line and read pages, a short call
 * is made every second, 100 messages a second pass through, and a station is polled over SIP and V.22bis without a pause.
 */
public final class Soak {
    private static final int SMPP_PORT = 15_775;
    private static final int MINITELS = 20;
    private static final int MESSAGES_A_SECOND = 100;
    private static final Destination MINITEL =
            Destination.of("sip:3615@127.0.0.1:" + Served.SIP_PORT, Optional.empty());
    private static final String SETTINGS = "[smpp]\nlisten = " + SMPP_PORT + "\n" + """
            [routes]
            '*' = 'sink'
            [applications.source]
            password = 'bench'
            [applications.sink]
            password = 'bench'
            window = 200
            [numbers.3615]
            service = 'minitel'
            site = 'site'
            [numbers.2000]
            service = 'gauge'
            [stations.river]
            address = '10-123-456'
            prompt_ack = true
            every = '1s'
            history = '1d'
            dial = 'sip:2000@127.0.0.1:""" + Served.SIP_PORT + "'\n";

    private final PageReader.Tally held = new PageReader.Tally();
    private final PageReader.Tally brief = new PageReader.Tally();
    private final Set<String> polls = new HashSet<>();
    private final Set<String> problems = new TreeSet<>();
    private final Bytes page = CallLoad.page();
    private final Random random = new Random(1);
    private long messages;

    private Soak() {}

    public static void main(String[] arguments) throws Exception {
        new Soak().run(Integer.parseInt(arguments[0]));
        System.exit(0);
    }

    private void run(int minutes) throws Exception {
        Path folder = Files.createTempDirectory("tipring-load");
        Files.write(Files.createDirectory(folder.resolve("site")).resolve("index.vdt"), page.toArray());
        try (Served exchange = new Served(folder, SETTINGS);
                Network network = new Network();
                SipEndpoint phones = new SipEndpoint(
                        network, SipSettings.forCalling(MINITEL.server(), List.of()), Bindings.inMemory(), Call::ring);
                Esme source = new Esme(SMPP_PORT, "source", SMPPConstant.CID_BIND_TRANSMITTER);
                Esme sink = new Esme(SMPP_PORT, "sink", SMPPConstant.CID_BIND_RECEIVER)) {
            for (int count = 0; count < MINITELS; count++) {
                dial(phones.call(MINITEL, Caller.of("1"), network.nextLoop()), held);
            }
            Instant start = Instant.now();
            for (int second = 1; second <= minutes * 60; second++) {
                AudioCall call = phones.call(MINITEL, Caller.of("2"), network.nextLoop());
                dial(call, brief);
                call.execute(() -> call.schedule(Duration.ofSeconds(8), () -> call.hangUp(Release.BY_FAR_END)));
                // Either of these fails unless every message is accepted, and then arrives.
                source.submit(MESSAGES_A_SECOND, MESSAGES_A_SECOND, random);
                sink.receive(MESSAGES_A_SECOND);
                messages += MESSAGES_A_SECOND;
                JsonNode station = new ObjectMapper().readTree(exchange.get("/api/stations/river"));
                Optional.ofNullable(station.path("polled").textValue()).ifPresent(polls::add);
                Optional.of(station.path("problem").asText())
                        .filter(problem -> !problem.isEmpty())
                        .ifPresent(problems::add);
                if (second % 120 == 0) {
                    report(second / 60, exchange);
                }
                Served.pause(Duration.between(Instant.now(), start.plusSeconds(second)));
            }
            Served.pause(Duration.ofSeconds(2));
            System.out.println("queued: " + exchange.get("/api/queue").strip() + "; polls that failed: " + problems
                    + "; " + steps(exchange));
        }
    }

    private void dial(AudioCall call, PageReader.Tally tally) {
        call.execute(() -> {
            ModemCall modem = new ModemCall(call, Duplex.V23, FskLink.DEFAULT_LEVEL_DBM0, Framing.RAW);
            modem.connect(new PageReader(modem, page, tally));
        });
    }

    private void report(int minute, Served exchange) throws IOException, InterruptedException {
        System.out.printf(
                Locale.ROOT,
                "%2d min: heap %.1f MB, %d threads, %d files; %d pages right, %d wrong, %d dropped; %d short calls; %d messages; %d polls%n",
                minute,
                exchange.heapMegabytes(),
                exchange.threads().values().stream().mapToInt(Integer::intValue).sum(),
                exchange.openFiles(),
                held.right().get(),
                held.wrong().get() + brief.wrong().get(),
                held.dropped().get(),
                brief.connected().get(),
                messages,
                polls.size());
    }

    /** A reading that was lost would show as a longer step. */
    private static String steps(Served exchange) throws IOException, InterruptedException {
        JsonNode times = new ObjectMapper()
                .readTree(exchange.get("/api/stations/river/chart?channel=analogue0"))
                .path("time");
        return "seconds between readings: "
                + IntStream.range(1, times.size())
                        .mapToObj(index ->
                                times.get(index).asLong() - times.get(index - 1).asLong())
                        .collect(Collectors.groupingBy(step -> step, Collectors.counting()));
    }
}
