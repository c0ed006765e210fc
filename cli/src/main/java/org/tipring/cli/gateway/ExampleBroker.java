package org.tipring.cli.gateway;

import java.security.SecureRandom;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.smgp.Cargo;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.Transaction;
import org.tipring.gateway.smgp.TransactionResponse;
import org.tipring.gateway.smgp.content.Blank;
import org.tipring.gateway.smgp.content.Des;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.gateway.smgp.extended.Instruction;
import org.tipring.gateway.smgp.extended.Item;
import org.tipring.gateway.smgp.extended.Seal;
import org.tipring.gateway.smgp.extended.Stroke;
import org.tipring.transport.access.Recent;
import org.tipring.transport.gateway.GatewayConnection;
import org.tipring.transport.gateway.SmgpSession;

/**
 * The example provider's transactions. It sends a fresh key under the terminal's transport key, asks for a PIN under the
 * fresh one, and sells a chart. A terminal without the transport key goes straight to the chart.
 */
final class ExampleBroker implements GatewayConnection.Server<SmgpPdu> {
    private static final Seal TRANSPORT = Seal.of(Bytes.fromHex("0123456789ABCDEF FEDCBA9876543210"));
    private static final int GROUP = 1 << 3;
    private static final Question PIN = new Question.Input(new Blank("PIN (any four digits)", 4, Blank.MASKED | 0x0F));

    private final SecureRandom random = new SecureRandom();
    private final Recent<String, Seal> keys = new Recent<>(1000);

    @Override
    public CompletionStage<SmgpPdu> serve(SmgpPdu pdu) {
        try {
            return CompletableFuture.completedFuture(
                    pdu.body() instanceof Transaction request
                            ? pdu.reply(answer(request))
                            : SmgpSession.refusal(pdu, SmgpStatus.BAD_COMMAND));
        } catch (MalformedException unreadable) {
            return CompletableFuture.completedFuture(SmgpSession.refusal(pdu, SmgpStatus.BAD_FORMAT));
        }
    }

    private TransactionResponse answer(Transaction request) throws MalformedException {
        String session = request.session().id();
        Seal seal = request.desMode() == 0 ? Seal.NONE : keys.get(session).orElse(TRANSPORT);
        Item said = Item.decode(seal.open(request.cargo().content())).get(0);
        int interaction = request.cargo().interaction();
        if (new Instruction.Signal(interaction, said.code()).equals(Instruction.Signal.USER_ENTERED)) {
            byte[] key = new byte[2 * Des.BLOCK];
            random.nextBytes(key);
            keys.put(session, Seal.of(Bytes.copyOf(key)));
            return respond(
                    request, Fees.NONE, TRANSPORT, 0, Cargo.TRANSPORT_KEY, new Instruction.Key(Bytes.copyOf(key)));
        }
        if (interaction == Instruction.KEYS && said.data().equals(Bytes.of(0))) {
            Seal fresh = keys.get(session).orElse(Seal.NONE);
            return respond(request, Fees.NONE, fresh, fresh.mode(), Cargo.TRANSACTION_KEY, new Instruction.Ask(PIN));
        }
        return interaction == Instruction.KEYS || interaction == Instruction.MENU
                ? respond(request, Fees.of(Fees.PER_MESSAGE, 20, 0), Seal.NONE, 0, 0, chart())
                : respond(request, Fees.NONE, Seal.NONE, 0, 0, Instruction.Signal.END);
    }

    private static TransactionResponse respond(
            Transaction request, Fees fees, Seal seal, int replyMode, int key, Instruction instruction) {
        return TransactionResponse.to(
                request,
                fees,
                seal.mode(),
                replyMode,
                request.cargo().carrying(GROUP | key, instruction.interaction(), seal.close(instruction.encode())));
    }

    private static Instruction chart() {
        return new Instruction.Chart(List.of(
                Stroke.of(Stroke.Shape.ORIGIN, 4, 2),
                Stroke.of(Stroke.Shape.TEXT, Stroke.OR, 0, 8, 0).with(Bytes.ofLatin1("Example")),
                Stroke.of(Stroke.Shape.LINE, Stroke.OR, 2 | 4, 0, 58, 0, 0),
                Stroke.of(Stroke.Shape.LINE, Stroke.OR, 2 | 4, 0, 58, 118, 58),
                Stroke.of(
                        Stroke.Shape.CANDLES,
                        Stroke.OR,
                        1,
                        14,
                        34,
                        9,
                        4,
                        12,
                        5,
                        54,
                        22,
                        9,
                        5,
                        14,
                        4,
                        94,
                        6,
                        9,
                        6,
                        18,
                        6),
                Stroke.of(Stroke.Shape.CANDLES, Stroke.OR, 2, 34, 32, 9, 5, 8, 6, 74, 20, 9, 4, 9, 8),
                Stroke.of(Stroke.Shape.REFRESH, 0, 0)));
    }
}
