package org.tipring.interop;

import com.zx.sms.BaseMessage;
import com.zx.sms.codec.sgip12.msg.SgipDeliverRequestMessage;
import com.zx.sms.codec.sgip12.msg.SgipDeliverResponseMessage;
import com.zx.sms.codec.sgip12.msg.SgipReportRequestMessage;
import com.zx.sms.codec.sgip12.msg.SgipReportResponseMessage;
import com.zx.sms.codec.sgip12.msg.SgipSubmitRequestMessage;
import com.zx.sms.codec.sgip12.msg.SgipSubmitResponseMessage;
import com.zx.sms.codec.smgp.msg.MsgId;
import com.zx.sms.codec.smgp.msg.SMGPDeliverMessage;
import com.zx.sms.codec.smgp.msg.SMGPDeliverRespMessage;
import com.zx.sms.codec.smgp.msg.SMGPReportData;
import com.zx.sms.codec.smgp.msg.SMGPSubmitMessage;
import com.zx.sms.codec.smgp.msg.SMGPSubmitRespMessage;
import com.zx.sms.common.util.ChannelUtil;
import com.zx.sms.connect.manager.EndpointEntity;
import com.zx.sms.connect.manager.EndpointManager;
import com.zx.sms.connect.manager.sgip.SgipClientEndpointEntity;
import com.zx.sms.connect.manager.sgip.SgipEndpointEntity;
import com.zx.sms.connect.manager.sgip.SgipServerChildEndpointEntity;
import com.zx.sms.connect.manager.sgip.SgipServerEndpointEntity;
import com.zx.sms.connect.manager.smgp.SMGPClientEndpointEntity;
import com.zx.sms.connect.manager.smgp.SMGPEndpointEntity;
import com.zx.sms.connect.manager.smgp.SMGPServerChildEndpointEntity;
import com.zx.sms.connect.manager.smgp.SMGPServerEndpointEntity;
import com.zx.sms.handler.api.AbstractBusinessHandler;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.util.concurrent.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** SMSGate, on loopback, as a gateway or as a provider of SMGP 3 or SGIP. Its login is {@code sp} and {@code secret}. */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails shows as an answer that never comes.
public final class SmsGate implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final EndpointEntity endpoint;
    private final EndpointEntity account;

    private SmsGate(EndpointEntity endpoint, EndpointEntity account, int port, Consumer<String> heard) {
        this.endpoint = endpoint;
        this.account = account;
        // Its state is shared by the whole process, so every id must be new.
        endpoint.setId(UUID.randomUUID().toString());
        endpoint.setHost(LOOPBACK);
        endpoint.setPort(port);
        account.setId(UUID.randomUUID().toString());
        account.setMaxChannels((short) 15);
        account.setWindow(1000);
        account.setChannelType(EndpointEntity.ChannelType.DUPLEX);
        account.setBusinessHandlerSet(new ArrayList<>(List.of(new Answerer(heard))));
        if (account instanceof SMGPEndpointEntity smgp) {
            smgp.setClientID("sp");
            smgp.setPassword("secret");
            smgp.setClientVersion((byte) 0x30);
        } else if (account instanceof SgipEndpointEntity sgip) {
            sgip.setLoginName("sp");
            sgip.setLoginPassowrd("secret");
            sgip.setNodeId(3_010_012_345L);
        }
        if (endpoint instanceof SMGPServerEndpointEntity server) {
            server.addchild((SMGPServerChildEndpointEntity) account);
        } else if (endpoint instanceof SgipServerEndpointEntity server) {
            server.addchild((SgipServerChildEndpointEntity) account);
        }
        EndpointManager.INS.openEndpoint(endpoint);
    }

    /** Starts a gateway that reports each part delivered, if it is asked to. {@code heard} is given each whole message. */
    public static SmsGate gateway(String protocol, int port, Consumer<String> heard) {
        return protocol.equals("smgp")
                ? new SmsGate(new SMGPServerEndpointEntity(), new SMGPServerChildEndpointEntity(), port, heard)
                : new SmsGate(new SgipServerEndpointEntity(), new SgipServerChildEndpointEntity(), port, heard);
    }

    /** Starts a provider. {@code heard} is given each whole message, and each report. */
    public static SmsGate provider(String protocol, int port, Consumer<String> heard) {
        EndpointEntity client =
                protocol.equals("smgp") ? new SMGPClientEndpointEntity() : new SgipClientEndpointEntity();
        return new SmsGate(client, client, port, heard);
    }

    public int connections() {
        return account.getSingletonConnector().getConnectionNum();
    }

    /** Opens one more of a provider's connections. */
    public void connect() {
        EndpointManager.INS.openEndpoint(endpoint);
    }

    /** Submits as a provider, and returns what completes as each part is answered. */
    public List<Promise<BaseMessage>> submit(String from, String to, String text, boolean report) throws Exception {
        if (account instanceof SMGPEndpointEntity) {
            SMGPSubmitMessage submit = new SMGPSubmitMessage();
            submit.setSrcTermId(from);
            submit.setDestTermIdArray(to);
            submit.setNeedReport(report);
            submit.setMsgContent(text);
            return ChannelUtil.syncWriteLongMsgToEntity(account, submit);
        }
        SgipSubmitRequestMessage submit = new SgipSubmitRequestMessage();
        submit.setSpnumber(from);
        submit.setUsernumber(to);
        submit.setReportflag((short) (report ? 1 : 2));
        submit.setMsgContent(text);
        return ChannelUtil.syncWriteLongMsgToEntity(account, submit);
    }

    /** Delivers as a gateway, down the provider's own connection. */
    public void deliver(String from, String to, String text) throws Exception {
        if (account instanceof SMGPEndpointEntity) {
            SMGPDeliverMessage deliver = new SMGPDeliverMessage();
            deliver.setSrcTermId(from);
            deliver.setDestTermId(to);
            deliver.setMsgContent(text);
            ChannelUtil.syncWriteLongMsgToEntity(account, deliver);
        } else {
            SgipDeliverRequestMessage deliver = new SgipDeliverRequestMessage();
            deliver.setUsernumber(from);
            deliver.setSpnumber(to);
            deliver.setMsgContent(text);
            ChannelUtil.syncWriteLongMsgToEntity(account, deliver);
        }
    }

    @Override
    public void close() {
        EndpointManager.INS.close(endpoint);
    }

    /** It is given a long message whole, and must answer each part. */
    private static final class Answerer extends AbstractBusinessHandler {
        private final Consumer<String> heard;

        Answerer(Consumer<String> heard) {
            this.heard = heard;
        }

        @Override
        public String name() {
            return "answerer";
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            Channel link = context.channel();
            if (message instanceof SMGPSubmitMessage submit) {
                heard.accept(submit.getDestTermIdArray()[0] + " " + submit.getMsgContent());
                parts(submit, submit.getFragments()).forEach(part -> answer(link, part));
            } else if (message instanceof SMGPDeliverMessage deliver) {
                heard.accept(deliver.getSrcTermId() + " "
                        + (deliver.isReport() ? deliver.getReport().getStat() : deliver.getMsgContent()));
                parts(deliver, deliver.getFragments()).forEach(part -> {
                    SMGPDeliverRespMessage response = new SMGPDeliverRespMessage();
                    response.setSequenceNo(part.getSequenceNo());
                    response.setMsgId(part.getMsgId());
                    link.writeAndFlush(response);
                });
            } else if (message instanceof SgipSubmitRequestMessage submit) {
                heard.accept(submit.getUsernumber()[0] + " " + submit.getMsgContent());
                parts(submit, submit.getFragments()).forEach(part -> answer(link, part));
            } else if (message instanceof SgipDeliverRequestMessage deliver) {
                heard.accept(deliver.getUsernumber() + " " + deliver.getMsgContent());
                parts(deliver, deliver.getFragments())
                        .forEach(part -> link.writeAndFlush(new SgipDeliverResponseMessage(part.getHeader())));
            } else if (message instanceof SgipReportRequestMessage report) {
                heard.accept(report.getUsernumber() + " " + (report.getState() == 0 ? "DELIVRD" : "failed"));
                link.writeAndFlush(new SgipReportResponseMessage(report.getHeader()));
            }
        }

        private static void answer(Channel link, SMGPSubmitMessage part) {
            SMGPSubmitRespMessage response = new SMGPSubmitRespMessage();
            response.setSequenceNo(part.getSequenceNo());
            response.setMsgId(new MsgId());
            link.writeAndFlush(response);
            if (part.isNeedReport()) {
                SMGPReportData report = new SMGPReportData();
                report.setMsgId(response.getMsgId());
                report.setStat("DELIVRD");
                report.setSubTime("0301161700");
                report.setDoneTime("0301161701");
                report.setErr("000");
                report.setTxt("");
                SMGPDeliverMessage deliver = new SMGPDeliverMessage();
                deliver.setSrcTermId(part.getDestTermIdArray()[0]);
                deliver.setDestTermId(part.getSrcTermId());
                deliver.setReport(report);
                link.writeAndFlush(deliver);
            }
        }

        private static void answer(Channel link, SgipSubmitRequestMessage part) {
            link.writeAndFlush(new SgipSubmitResponseMessage(part.getHeader()));
            if (part.getReportflag() == 1) {
                SgipReportRequestMessage report = new SgipReportRequestMessage();
                report.setSequenceId(part.getSequenceNumber());
                report.setUsernumber(part.getUsernumber()[0]);
                report.setState((short) 0);
                link.writeAndFlush(report);
            }
        }

        private static <T> Stream<T> parts(T last, @Nullable List<T> others) {
            return Stream.concat(Stream.of(last), others == null ? Stream.empty() : others.stream());
        }
    }
}
