package org.tipring.cli.gateway;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.Submit;
import org.tipring.gateway.smgp.content.Answers;
import org.tipring.gateway.smgp.content.Blank;
import org.tipring.gateway.smgp.content.Download;
import org.tipring.gateway.smgp.content.Drawing;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.gateway.smgp.content.Request;
import org.tipring.gateway.smgp.content.RingTone;
import org.tipring.transport.Stages;
import org.tipring.transport.gateway.GatewayConnection;
import org.tipring.transport.gateway.SmgpSession;

/**
 * A content provider, to read before writing one. It keeps nothing: each menu has a service code of its own, and the
 * terminal sends that back with its answer.
 */
final class ExampleMenus implements GatewayConnection.Server<SmgpPdu> {
    private static final Question MAIN = new Question.Menu(
            "Tipring 示例",
            List.of("天气 Weather, 10 fen", "News, 300 fen a month", "Ring tone, 50 fen", "Picture", "Help", "Leave"));
    private static final Question TOWN = new Question.Input(new Blank("Town", 20, Blank.TEXT | 1));
    private static final Question SUBSCRIBE = new Question.Confirm("Subscribe to the news?");
    private static final RingTone SCALE = new RingTone(
            "Scale",
            IntStream.of(0, 2, 4, 7, 9, 16)
                    .mapToObj(step -> new RingTone.Note(0xA0 + step, 20))
                    .toList());
    private static final Drawing CHEQUERS =
            new Drawing(0, 1, 0, 0, Bytes.fromHex(("F0F0".repeat(4) + "0F0F".repeat(4)).repeat(2)));
    private static final Logger LOG = LoggerFactory.getLogger(ExampleMenus.class);

    private final CompletableFuture<SmgpSession> gateway = new CompletableFuture<>();

    void use(SmgpSession session) {
        gateway.complete(session);
    }

    @Override
    public CompletionStage<SmgpPdu> serve(SmgpPdu pdu) {
        if (!(pdu.body() instanceof Deliver deliver)) {
            return CompletableFuture.completedFuture(SmgpSession.refusal(pdu, SmgpStatus.BAD_COMMAND));
        }
        if (deliver.isReport() == 0) {
            try {
                new Visit(deliver, Request.decode(deliver.content())).answer();
            } catch (MalformedException codeMode) {
                // Even what makes no sense must have an answer (clause 5.3.4.3.2).
                new Visit(deliver, new Request(0, 0, deliver.source(), "", Request.ON_DEMAND, Bytes.EMPTY))
                        .forecast(deliver.piece().text().orElse("").strip(), 0);
            }
        }
        return CompletableFuture.completedFuture(pdu.reply(new Acknowledgement(deliver.id(), SmgpStatus.OK)));
    }

    /** One request, and the answering of it. */
    private final class Visit {
        private final Deliver deliver;
        private final Request request;

        Visit(Deliver deliver, Request request) {
            this.deliver = deliver;
            this.request = request;
        }

        void answer() throws MalformedException {
            switch (request.flag()) {
                case Request.SUBSCRIBE -> subscribe(0);
                case Request.UNSUBSCRIBE ->
                    sell(
                            Submit.UNSUBSCRIBE,
                            "NEWS",
                            Fees.NONE,
                            Envelope.Goods.ITEM,
                            new Download.Item("News", "You have left."));
                case Request.LIST ->
                    sell(Submit.LIST_OR_MT, "", Fees.NONE, Envelope.Goods.ITEM, new Download.Item("Services", "NEWS"));
                case Request.ON_DEMAND -> forecast(request.content().toText(Piece.GB18030), 0);
                default -> step();
            }
        }

        void forecast(String town, int dialogue) {
            String name = town.substring(0, Math.min(20, town.length()));
            sell(
                    Submit.ON_DEMAND,
                    "WEATHER",
                    Fees.of(Fees.PER_MESSAGE, 10, 0),
                    Envelope.Goods.ITEM | dialogue,
                    new Download.Item("天气", name + ": 晴. This is only an example."));
        }

        private void step() throws MalformedException {
            if (request.service().equals("TOWN")) {
                forecast(Answers.BASE.decode(TOWN, request.content()).get(0), Envelope.Goods.IN_DIALOGUE);
            } else if (request.service().equals("SUBSCRIBE")
                    && Answers.BASE.decode(SUBSCRIBE, request.content()).contains("yes")) {
                subscribe(Envelope.Goods.IN_DIALOGUE);
            } else if (!request.service().equals("MAIN") || request.content().isEmpty()) {
                ask("MAIN", MAIN);
            } else {
                switch (Answers.BASE.decode(MAIN, request.content()).get(0)) {
                    case "1" -> ask("TOWN", TOWN);
                    case "2" -> ask("SUBSCRIBE", SUBSCRIBE);
                    case "3" ->
                        sell(
                                Submit.ON_DEMAND,
                                "TONE",
                                Fees.of(Fees.PER_MESSAGE, 50, 0),
                                Envelope.Goods.RING_TONE | Envelope.Goods.IN_DIALOGUE,
                                SCALE);
                    case "4" ->
                        sell(
                                Submit.ON_DEMAND,
                                "PICTURE",
                                Fees.NONE,
                                Envelope.Goods.PICTURE | Envelope.Goods.IN_DIALOGUE,
                                CHEQUERS);
                    case "5" -> ask("HELP", new Question.Show("You pay only for what reaches you."));
                    default -> ask("", new Question.End());
                }
            }
        }

        private void subscribe(int dialogue) {
            sell(
                    Submit.CONFIRM_SUBSCRIPTION,
                    "NEWS",
                    Fees.of(Fees.MONTHLY, 0, 300),
                    Envelope.Goods.ITEM | dialogue,
                    new Download.Item("News", "You have subscribed."));
        }

        private void ask(String service, Question question) {
            submit(Submit.INTERACTIVE, service, Fees.NONE, Envelope.Step.free(request.serial(), service, question));
        }

        private void sell(int type, String service, Fees fees, int opcode, Download download) {
            submit(type, service, fees, new Envelope.Goods(opcode, request.serial(), "example", service, download));
        }

        private void submit(int type, String service, Fees fees, Envelope envelope) {
            Submit submit = Submit.of(
                            type,
                            service,
                            fees,
                            deliver.destination(),
                            List.of(deliver.source() + "*0"),
                            envelope.toPiece())
                    .with(type != Submit.INTERACTIVE, "", "");
            Stages.whenDone(
                    gateway.thenCompose(session -> session.ask(submit)),
                    answer -> LOG.debug("the gateway said {}", answer),
                    failure -> LOG.warn("an answer was not sent: {}", Stages.explain(failure)));
        }
    }
}
