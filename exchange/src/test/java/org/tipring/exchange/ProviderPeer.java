package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jsmpp.bean.ESMClass;
import org.jsmpp.bean.NumberingPlanIndicator;
import org.jsmpp.bean.OptionalParameter;
import org.jsmpp.bean.RawDataCoding;
import org.jsmpp.bean.RegisteredDelivery;
import org.jsmpp.bean.SubmitSm;
import org.jsmpp.bean.TypeOfNumber;
import org.jsmpp.extra.ProcessRequestException;
import org.jsmpp.session.BindRequest;
import org.jsmpp.session.SMPPServerSession;
import org.jsmpp.session.ServerMessageReceiverListener;
import org.jsmpp.session.SubmitSmResult;
import org.jsmpp.session.connection.socket.SocketConnection;
import org.jsmpp.util.MessageId;

/** An SMPP provider, on jSMPP's own server session. It gives ids in hex, from ff. */
final class ProviderPeer implements AutoCloseable {
    final List<SubmitSm> submitted = new CopyOnWriteArrayList<>();
    /** Statuses with which to refuse the next submissions. */
    final Queue<Integer> refusals = new java.util.concurrent.ConcurrentLinkedQueue<>();

    private final ServerSocket listener;
    private SMPPServerSession session;

    ProviderPeer(int port) throws IOException {
        listener = new ServerSocket(port, 4, InetAddress.getLoopbackAddress());
        listener.setSoTimeout(60_000);
    }

    /** Drops any link that it has, and waits for the exchange to bind. */
    void awaitBind() throws Exception {
        if (session != null) {
            session.close();
        }
        ServerMessageReceiverListener receiver = (ServerMessageReceiverListener) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ServerMessageReceiverListener.class},
                (proxy, method, arguments) -> arguments[0] instanceof SubmitSm pdu ? accept(pdu) : null);
        session = new SMPPServerSession(new SocketConnection(listener.accept()), null, receiver, null, 1, 100);
        session.setTransactionTimer(60_000);
        BindRequest bind = session.waitForBind(60_000);
        assertThat(bind.getSystemId() + ":" + bind.getPassword()).isEqualTo("us:right");
        bind.accept("provider");
    }

    void deliver(String from, String to, int esmClass, String text, OptionalParameter... parameters) throws Exception {
        session.deliverShortMessage(
                "",
                TypeOfNumber.INTERNATIONAL,
                NumberingPlanIndicator.ISDN,
                from,
                TypeOfNumber.INTERNATIONAL,
                NumberingPlanIndicator.ISDN,
                to,
                new ESMClass(esmClass),
                (byte) 0,
                (byte) 0,
                new RegisteredDelivery(),
                new RawDataCoding((byte) 3),
                text.getBytes(StandardCharsets.ISO_8859_1),
                parameters);
    }

    void receipt(String text) throws Exception {
        deliver("1", "1", 4, text);
    }

    private SubmitSmResult accept(SubmitSm pdu) throws Exception {
        Integer status = refusals.poll();
        if (status != null) {
            throw new ProcessRequestException("refused", status);
        }
        submitted.add(pdu);
        return new SubmitSmResult(new MessageId(Integer.toHexString(254 + submitted.size())), new OptionalParameter[0]);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        if (session != null) {
            session.close();
        }
    }
}
