package org.tipring.transport.sip;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.address.AddressFactoryImpl;
import gov.nist.javax.sip.header.HeaderFactoryImpl;
import gov.nist.javax.sip.header.SIPHeader;
import gov.nist.javax.sip.message.MessageFactoryImpl;
import gov.nist.javax.sip.message.SIPRequest;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.InvalidArgumentException;
import javax.sip.ListeningPoint;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.SipProvider;
import javax.sip.address.AddressFactory;
import javax.sip.address.SipURI;
import javax.sip.header.CallIdHeader;
import javax.sip.header.FromHeader;
import javax.sip.header.HeaderFactory;
import javax.sip.header.RouteHeader;
import javax.sip.header.ToHeader;
import javax.sip.header.ViaHeader;
import javax.sip.message.MessageFactory;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.tipring.transport.Addresses;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;
import org.tipring.transport.jain.SipSockets;

/** The SIP stack, and the threads that talk to it. */
final class Signalling implements AutoCloseable {
    static final String ALLOW = "INVITE, ACK, CANCEL, BYE, OPTIONS, REGISTER, UPDATE, INFO";

    private static final int MAX_MESSAGE = 16_384;
    /** A finished transaction is kept for 32 s, to answer repeats. */
    private static final int MAX_TRANSACTIONS = 20_000;

    private static final int STRANDS = 8;

    /** Work on a message. */
    interface Task {
        void run() throws SipException, ParseException, InvalidArgumentException, IOException;
    }

    /** Is told what became of a request. */
    interface Outcome {
        /** Takes a response, or the 408 or 503 that stands for a time-out or a broken connection (RFC 3261 8.1.3.1). */
        void accept(Response response) throws SipException, ParseException, InvalidArgumentException, IOException;
    }

    final HeaderFactory headers = new HeaderFactoryImpl();
    final AddressFactory addresses = new AddressFactoryImpl();
    private final MessageFactory messages = new MessageFactoryImpl();
    private final List<ExecutorService> strands =
            Stream.generate(() -> Workers.pool("sip", 1, 2000)).limit(STRANDS).toList();
    private final AtomicInteger unanswered = new AtomicInteger();
    private final SipSettings settings;
    private final InetSocketAddress bound;
    private final SipStackImpl stack;
    private final SipProvider provider;

    Signalling(SipSettings settings) throws IOException {
        this.settings = settings;
        bound = Addresses.resolve(settings.address());
        // The stack would report a busy port without its cause, and leave threads behind.
        try {
            new DatagramSocket(bound).close();
            new ServerSocket(bound.getPort(), 1, bound.getAddress()).close();
        } catch (IOException failure) {
            throw Addresses.cannotListen("SIP", bound, failure);
        }
        try {
            // All stacks share one logger, which each replaces while it is being made.
            synchronized (Signalling.class) {
                stack = new SipStackImpl(properties());
            }
            String host = bound.getAddress().getHostAddress();
            provider = stack.createSipProvider(stack.createListeningPoint(host, bound.getPort(), ListeningPoint.UDP));
            provider.addListeningPoint(stack.createListeningPoint(host, bound.getPort(), ListeningPoint.TCP));
        } catch (SipException | InvalidArgumentException failure) {
            throw Addresses.cannotListen("SIP", bound, failure);
        }
    }

    static InetAddress interfaceTowards(InetAddress peer) throws IOException {
        // Connecting a datagram socket sends nothing: it only asks the routing table.
        try (DatagramSocket probe = new DatagramSocket()) {
            probe.connect(new InetSocketAddress(peer, 9));
            return probe.getLocalAddress();
        }
    }

    SipProvider provider() {
        return provider;
    }

    /** Returns the address at which a peer can reach us. */
    InetSocketAddress addressFor(InetAddress peer) throws IOException {
        InetAddress real = bound.getAddress().isAnyLocalAddress() ? interfaceTowards(peer) : bound.getAddress();
        boolean near = peer.isSiteLocalAddress() || peer.isLinkLocalAddress() || peer.equals(real);
        return new InetSocketAddress(
                near
                        ? real.getHostAddress()
                        : settings.advertised().orElse(real).getHostAddress(),
                bound.getPort());
    }

    /** Runs a task after all earlier ones for the same Call-ID. */
    void inOrder(String callId, Task task, Consumer<Throwable> failed) {
        Stages.whenDone(
                Workers.submit(strands.get(Math.floorMod(callId.hashCode(), STRANDS)), () -> {
                    task.run();
                    return true;
                }),
                done -> {},
                failed);
    }

    Request newRequest(
            String method,
            String uri,
            FromHeader from,
            String to,
            String callId,
            long sequence,
            InetSocketAddress own,
            boolean tcp)
            throws ParseException, InvalidArgumentException {
        ViaHeader via = headers.createViaHeader(
                Addresses.bracketed(own.getHostString()), own.getPort(), tcp ? "TCP" : "UDP", null);
        via.setRPort();
        Request request = messages.createRequest(
                Uris.parse(uri),
                method,
                headers.createCallIdHeader(callId),
                headers.createCSeqHeader(sequence, method),
                from,
                headers.createToHeader(addresses.createAddress(Uris.parse(to)), null),
                new ArrayList<>(List.of(via)),
                headers.createMaxForwardsHeader(70));
        add(request, "User-Agent", "Tipring");
        return request;
    }

    void add(javax.sip.message.Message message, String name, String value) throws ParseException {
        for (String item : name.matches("Allow|Unsupported") ? List.of(value.split(",", -1)) : List.of(value)) {
            message.addHeader(headers.createHeader(name, item.strip()));
        }
    }

    /** Sends a request by way of a proxy. */
    void route(Request request, String proxy) throws ParseException {
        SipURI target = (SipURI) request.getRequestURI();
        SipURI hop = Uris.parse(proxy);
        // A server that is its own domain may take a Route to itself for a request within a dialog.
        if (Uris.address(hop).equals(Uris.address(target))) {
            target.setTransportParam(Objects.requireNonNullElse(hop.getTransportParam(), "udp"));
        } else {
            add(request, RouteHeader.NAME, "<" + proxy + ";lr>");
        }
    }

    void setSdp(javax.sip.message.Message message, String sdp) throws ParseException {
        message.setContent(sdp.getBytes(StandardCharsets.UTF_8), headers.createContentTypeHeader("application", "sdp"));
    }

    /** Sends a request, within a dialog if one is given. */
    ClientTransaction send(Request request, @Nullable Dialog dialog, Outcome outcome) throws SipException {
        ClientTransaction transaction = provider.getNewClientTransaction(request);
        transaction.setApplicationData(outcome);
        if (dialog == null) {
            transaction.sendRequest();
        } else {
            dialog.sendRequest(transaction);
        }
        return transaction;
    }

    /** Sends a request that should be answered before we stop. */
    void sendLast(Request request, @Nullable Dialog dialog, Outcome outcome) throws SipException {
        unanswered.incrementAndGet();
        try {
            send(request, dialog, response -> {
                try {
                    outcome.accept(response);
                } finally {
                    unanswered.addAndGet(response.getStatusCode() >= Response.OK ? -1 : 0);
                }
            });
        } catch (SipException | RuntimeException failure) {
            unanswered.decrementAndGet();
            throw failure;
        }
    }

    Response response(int status, Request request) throws ParseException {
        Response response = messages.createResponse(status, request);
        ToHeader to = (ToHeader) response.getHeader(ToHeader.NAME);
        if (to.getTag() == null && status != Response.TRYING) {
            // The same for a repeat of the request, and for its CANCEL (RFC 3261 8.2.7, 9.2).
            SIPRequest sip = (SIPRequest) request;
            to.setTag(Digest.md5(sip.getCallId().getCallId()
                            + sip.getFromTag()
                            + sip.getCSeq().getSeqNumber()
                            + System.identityHashCode(this))
                    .substring(0, 16));
        }
        return response;
    }

    void respond(ServerTransaction transaction, int status)
            throws SipException, ParseException, InvalidArgumentException {
        transaction.sendResponse(response(status, transaction.getRequest()));
    }

    static String callId(javax.sip.message.Message message) {
        return ((CallIdHeader) message.getHeader(CallIdHeader.NAME)).getCallId();
    }

    static Optional<String> header(javax.sip.message.Message message, String name) {
        return Optional.ofNullable(message.getHeader(name))
                .map(header -> ((SIPHeader) header).getHeaderValue().strip());
    }

    static String body(javax.sip.message.Message message) {
        return message.getRawContent() == null ? "" : new String(message.getRawContent(), StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        CountDownLatch passed = new CountDownLatch(STRANDS);
        strands.forEach(strand -> Stages.whenDone(
                Workers.submit(strand, () -> true), done -> passed.countDown(), full -> passed.countDown()));
        Workers.waitUntil(() -> passed.getCount() == 0 && unanswered.get() == 0, Duration.ofSeconds(2));
        strands.forEach(ExecutorService::shutdownNow);
        stack.stop();
    }

    private Properties properties() {
        Properties properties = new Properties();
        properties.setProperty("javax.sip.STACK_NAME", "tipring-" + bound.getPort());
        Map.ofEntries(
                        Map.entry("TRACE_LEVEL", 0),
                        Map.entry("LOG4J_LOGGER_NAME", "gov.nist"),
                        // One thread reads UDP and calls us, so that messages keep their order.
                        Map.entry("REENTRANT_LISTENER", true),
                        Map.entry("THREAD_POOL_SIZE", 1),
                        Map.entry("NETWORK_LAYER", SipSockets.class.getName()),
                        Map.entry("RECEIVE_UDP_BUFFER_SIZE", 1 << 20),
                        Map.entry("MAX_MESSAGE_SIZE", MAX_MESSAGE),
                        Map.entry("MAX_SERVER_TRANSACTIONS", MAX_TRANSACTIONS),
                        // Milliseconds: for a datagram to wait its turn, and for the rest of a message that has begun.
                        Map.entry("CONGESTION_CONTROL_TIMEOUT", 4000),
                        Map.entry("READ_TIMEOUT", 10_000),
                        // Seconds for which a request may go without its final response.
                        Map.entry("MAX_TX_LIFETIME_INVITE", 300),
                        Map.entry("MAX_TX_LIFETIME_NON_INVITE", 64))
                .forEach((name, value) -> properties.setProperty("gov.nist.javax.sip." + name, value.toString()));
        return properties;
    }
}
