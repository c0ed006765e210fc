package org.tipring.exchange.console;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.exchange.http.ApiException;
import org.tipring.exchange.http.Routes;
import org.tipring.exchange.http.SocketRoute;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.exchange.web.Json;
import org.tipring.formats.audio.RawFormat;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.FskLink;
import org.tipring.transport.Call;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.LocalCalls;
import org.tipring.transport.Loop;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;
import org.tipring.videotex.Service;

/** Lets a browser dial the exchange's own numbers. */
public final class TerminalRoutes implements Routes, AutoCloseable {
    private static final int MOST_TERMINALS = 8;
    private static final Framing LINE_SPEED = new Framing(false, 120);

    private final Semaphore seats = new Semaphore(MOST_TERMINALS);
    private final ExecutorService painters = Workers.pool("console", MOST_TERMINALS, MOST_TERMINALS);
    private final Map<String, String> services;
    private final Network network;
    private final Consumer<Call> switchboard;

    /** Takes the kind of service at each number. */
    public TerminalRoutes(Map<String, String> services, Network network, Consumer<Call> switchboard) {
        this.services = services;
        this.network = network;
        this.switchboard = switchboard;
    }

    @Override
    public List<Route> routes() {
        return List.of(new Route("GET", "/terminal", request -> {
            throw new ApiException(426, "this is a WebSocket");
        }));
    }

    @Override
    public List<SocketRoute> sockets() {
        return List.of(new SocketRoute("/terminal", this::open));
    }

    @Override
    public void close() {
        painters.shutdownNow();
    }

    private SocketRoute.Listener open(SocketRoute.Client client) {
        String number = client.query("number");
        String kind = client.query("as").isEmpty() ? services.getOrDefault(number, "") : client.query("as");
        Service system = Stream.of(Service.values())
                .filter(known -> Json.word(known).equals(kind))
                .findFirst()
                .orElse(Service.MINITEL);
        boolean seated = seats.tryAcquire();
        Consumer<Call> answerer = seated
                ? switchboard
                : call -> call.hangUp(Release.Cause.CONGESTION.because("too many terminals are open"));
        CallInfo info = CallInfo.incoming("console", "console", Caller.UNKNOWN, number);
        BlockingQueue<Bytes> sound = new ArrayBlockingQueue<>(50);
        boolean byModem = client.query("speed").equals("modem");
        Loop loop = network.nextLoop();
        DataCall call = byModem
                ? new ModemCall(
                        LocalCalls.audio(
                                info,
                                loop,
                                answerer,
                                samples ->
                                        sound.offer(Sound.of(List.of(samples)).toRaw(RawFormat.Encoding.S16))),
                        Duplex.V23,
                        FskLink.DEFAULT_LEVEL_DBM0,
                        Framing.RAW)
                : LocalCalls.data(
                        info, loop, client.query("speed").equals("line") ? LINE_SPEED : Framing.RAW, answerer);
        Seat seat = new Seat(client, system, Terminal.dial(system, call, byModem), call, sound);
        if (seated) {
            Stages.whenDone(
                    Workers.submit(painters, seat::attend), done -> seats.release(), failure -> seats.release());
        } else {
            seat.refuse("too many terminals are open");
        }
        return seat;
    }
}
