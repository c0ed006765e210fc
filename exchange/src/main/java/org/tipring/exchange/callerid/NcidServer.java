package org.tipring.exchange.callerid;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.tipring.core.Bytes;
import org.tipring.exchange.calls.CallLog;
import org.tipring.exchange.calls.CallObserver;
import org.tipring.exchange.calls.CallRecord;
import org.tipring.transport.Call;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;

/** Tells NCID clients who is calling. It has the basic feature set: no gateways, and no jobs for clients. */
public final class NcidServer implements CallObserver {
    private static final int MAX_CLIENTS = 64;
    private static final int LOGGED_CALLS = 100;
    private static final int LONGEST_LINE = 1024;
    /** A client may turn the log down, if it is quick. */
    private static final Duration TIME_FOR_HELLO = Duration.ofMillis(300);

    private final Set<Client> clients = ConcurrentHashMap.newKeySet();
    private final NcidLines lines = new NcidLines(ZoneId.systemDefault());
    private final CallLog log;

    public NcidServer(CallLog log) {
        this.log = log;
    }

    /** Takes a connection from a {@link org.tipring.transport.socket.Port}. */
    public void accept(Call connection) {
        if (clients.size() >= MAX_CLIENTS) {
            connection.hangUp(Release.Cause.CONGESTION.because("too many clients"));
            return;
        }
        Client client = new Client((DataCall) connection);
        clients.add(client);
        connection.onEnd(why -> clients.remove(client));
        client.connection.connect(client);
    }

    @Override
    public void announced(CallRecord call) {
        if (isTelephone(call)) {
            broadcast(
                    call.direction() == CallRecord.Direction.IN
                            ? List.of(lines.ring(call), lines.call(call, false))
                            : List.of(lines.call(call, false)));
        }
    }

    @Override
    public void ended(CallRecord call) {
        if (isTelephone(call) && !call.service().isEmpty()) {
            broadcast(List.of(lines.ring(call), lines.end(call)));
        }
    }

    private void broadcast(List<String> news) {
        clients.forEach(client -> client.connection.execute(() -> news.forEach(client::tell)));
    }

    /** A terminal on a socket has no number to show. */
    private static boolean isTelephone(CallRecord call) {
        return !call.bearer().matches("tcp|telnet|websocket");
    }

    private final class Client implements DataCall.Listener {
        private final DataCall connection;
        private final StringBuilder line = new StringBuilder();
        private final List<String> held = new ArrayList<>();
        private boolean wantsLog = true;
        private boolean started;

        Client(DataCall connection) {
            this.connection = connection;
        }

        @Override
        public void connected() {
            send("200 Server: Tipring");
            send("210 API: 1.0 Feature Set 1");
            connection.schedule(
                    TIME_FOR_HELLO,
                    () -> connection.await(
                            log.list("", false, LOGGED_CALLS), this::start, failure -> start(List.of())));
        }

        @Override
        public void received(Bytes data) {
            for (char letter : data.toLatin1().toCharArray()) {
                if (letter == '\n') {
                    obey(Bytes.ofLatin1(line.toString())
                            .toText(StandardCharsets.UTF_8)
                            .strip());
                    line.setLength(0);
                } else if (line.length() < LONGEST_LINE) {
                    line.append(letter);
                }
            }
        }

        void tell(String news) {
            if (started) {
                send(news);
            } else if (held.size() < LOGGED_CALLS) {
                held.add(news);
            }
        }

        private void obey(String request) {
            switch (request) {
                case "HELLO: CMD: no_log" -> wantsLog = false;
                case "REQ: YO" -> send("ACK: REQ: YO");

                case "GOODBYE" -> connection.finish(Release.BY_FAR_END);
                default -> {
                    if (request.startsWith("MSG: ")) {
                        broadcast(List.of(lines.message(request.substring("MSG: ".length()), Instant.now())));
                    }
                }
            }
        }

        private void start(List<CallRecord> newestFirst) {
            List<CallRecord> past = new ArrayList<>(
                    newestFirst.stream().filter(NcidServer::isTelephone).toList());
            Collections.reverse(past);
            if (wantsLog) {
                past.forEach(call -> send(lines.call(call, true)));
            }
            send(!wantsLog ? "251 Call log not sent" : past.isEmpty() ? "252 Call log empty" : "250 End of call log");
            send("300 End of connection startup");
            started = true;
            held.forEach(this::send);
        }

        private void send(String text) {
            connection.send(Bytes.copyOf((text + "\r\n").getBytes(StandardCharsets.UTF_8)));
        }
    }
}
