package org.tipring.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jsmpp.bean.Address;
import org.jsmpp.bean.AlertNotification;
import org.jsmpp.bean.BindType;
import org.jsmpp.bean.DataSm;
import org.jsmpp.bean.DeliverSm;
import org.jsmpp.bean.ESMClass;
import org.jsmpp.bean.MessageRequest;
import org.jsmpp.bean.NumberingPlanIndicator;
import org.jsmpp.bean.OptionalParameter;
import org.jsmpp.bean.RawDataCoding;
import org.jsmpp.bean.RegisteredDelivery;
import org.jsmpp.bean.ReplaceIfPresentFlag;
import org.jsmpp.bean.TypeOfNumber;
import org.jsmpp.session.BindParameter;
import org.jsmpp.session.DataSmResult;
import org.jsmpp.session.MessageReceiverListener;
import org.jsmpp.session.SMPPSession;
import org.jsmpp.session.Session;
import org.jsmpp.session.SubmitMultiResult;

/** An application, on jSMPP's own client. */
public final class SmppPeer implements MessageReceiverListener, AutoCloseable {
    public final List<DeliverSm> delivered = new CopyOnWriteArrayList<>();
    public final SMPPSession session = new SMPPSession();
    private final Consumer<DeliverSm> listener;

    public SmppPeer(int port, String user, String password, BindType type, Consumer<DeliverSm> listener)
            throws IOException {
        this.listener = listener == null ? delivered::add : listener;
        session.setMessageReceiverListener(this);
        session.setPduProcessorDegree(1);
        session.setTransactionTimer(listener == null ? 60_000 : 1000);
        session.connectAndBind(
                "127.0.0.1",
                port,
                new BindParameter(type, user, password, "", TypeOfNumber.UNKNOWN, NumberingPlanIndicator.UNKNOWN, ""),
                listener == null ? 20_000 : 5000);
    }

    public SmppPeer(Rig rig, String user, BindType type) throws IOException {
        this(rig.port("smpp"), user, "right", type, null);
    }

    public String submit(String to, String text, int reports, String schedule, OptionalParameter... parameters)
            throws Exception {
        return submit(to, 0, text.getBytes(StandardCharsets.UTF_16BE), reports, schedule, parameters);
    }

    /** Takes UCS-2, after a header if the class says so. */
    public String submit(
            String to, int esmClass, byte[] content, int reports, String schedule, OptionalParameter... parameters)
            throws Exception {
        return session.submitShortMessage(
                        "",
                        TypeOfNumber.ALPHANUMERIC,
                        NumberingPlanIndicator.UNKNOWN,
                        "Shop",
                        TypeOfNumber.UNKNOWN,
                        NumberingPlanIndicator.ISDN,
                        to,
                        new ESMClass(esmClass),
                        (byte) 0,
                        (byte) 0,
                        schedule,
                        null,
                        new RegisteredDelivery(reports),
                        (byte) 0,
                        new RawDataCoding((byte) 8),
                        (byte) 0,
                        content,
                        parameters)
                .getMessageId();
    }

    public SubmitMultiResult submitToMany(String text, List<String> numbers) throws Exception {
        return session.submitMultiple(
                "",
                TypeOfNumber.ALPHANUMERIC,
                NumberingPlanIndicator.UNKNOWN,
                "Shop",
                numbers.stream()
                        .map(number -> new Address(TypeOfNumber.UNKNOWN, NumberingPlanIndicator.ISDN, number))
                        .toArray(Address[]::new),
                new ESMClass(),
                (byte) 0,
                (byte) 0,
                null,
                null,
                new RegisteredDelivery(1),
                ReplaceIfPresentFlag.DEFAULT,
                new RawDataCoding((byte) 8),
                (byte) 0,
                text.getBytes(StandardCharsets.UTF_16BE));
    }

    public List<String> texts() {
        return delivered.stream().map(SmppPeer::text).toList();
    }

    public static String text(MessageRequest pdu) {
        return new String(
                pdu.getShortMessage(),
                pdu.getDataCoding() == 8 ? StandardCharsets.UTF_16BE : StandardCharsets.ISO_8859_1);
    }

    @Override
    public void onAcceptDeliverSm(DeliverSm pdu) {
        listener.accept(pdu);
    }

    @Override
    public void onAcceptAlertNotification(AlertNotification alert) {}

    @Override
    public DataSmResult onAcceptDataSm(DataSm pdu, Session source) {
        throw new AssertionError();
    }

    @Override
    public void close() {
        session.close();
    }
}
