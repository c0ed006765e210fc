package org.tipring.gateway.smgp.terminal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.Cargo;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.MessageId;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.Transaction;
import org.tipring.gateway.smgp.TransactionResponse;
import org.tipring.gateway.smgp.content.Answers;
import org.tipring.gateway.smgp.content.Des;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.gateway.smgp.extended.Instruction;
import org.tipring.gateway.smgp.extended.Item;
import org.tipring.gateway.smgp.extended.Seal;
import org.tipring.gateway.smgp.extended.Stroke;

/**
 * One user's dialogue with a provider, in extended SMGP (clause 4.7). The figures that showed how keys travel are lost;
 * here a transaction key comes under the transport key of its group.
 */
public final class TransactionTerminal {
    private static final int KEY_STORED = 0;
    private static final int KEY_UNABLE = 0xA0;
    private static final int KEY_BAD_MAC = 0xA2;
    private static final int KEY_UNREADABLE = 0xA3;
    private static final int GROUP = 0xF8;
    private static final int MAX_STROKES = 4096;

    private final Map<Integer, Bytes> transactionKeys = new HashMap<>();
    private final List<Stroke> chart = new ArrayList<>();
    private final String number;
    private final String provider;
    private final Supplier<MessageId> ids;
    private final Optional<Bytes> transportKey;
    private Transaction.Session session;
    private Optional<Function<List<String>, Transaction>> answerer = Optional.empty();
    private int replyMode;
    private int replyKey;

    /** Takes the provider's number, 118 and all. */
    public TransactionTerminal(
            String number, String provider, String service, Supplier<MessageId> ids, Optional<Bytes> transportKey) {
        transportKey.ifPresent(Des::cipherFor);
        this.number = number;
        this.provider = provider;
        this.ids = ids;
        this.transportKey = transportKey;
        session = new Transaction.Session(ids.get().toString(), service, provider.replaceFirst("^118", ""));
    }

    public String session() {
        return session.id();
    }

    /** Returns that the user has entered, has left, or has pressed a shortcut key. */
    public Transaction signal(Instruction.Signal signal) {
        answerer = Optional.empty();
        return plain(SmgpStatus.OK, signal.interaction(), new Item(signal.code(), Bytes.EMPTY));
    }

    public Reaction<Transaction> receive(TransactionResponse response) {
        Cargo cargo = response.cargo();
        session = new Transaction.Session(session.id(), response.session().service(), session.provider());
        answerer = Optional.empty();
        replyMode = response.ackDesMode();
        replyKey = cargo.key();
        Bytes content;
        try {
            seal(replyMode, replyKey);
            content = seal(response.desMode(), cargo.key()).open(cargo.content());
        } catch (IllegalArgumentException noKey) {
            return refuse(cargo, SmgpStatus.UNSUPPORTED_CIPHER, KEY_UNABLE, "it needs a key that the terminal lacks");
        } catch (MalformedException spoilt) {
            int result = (response.desMode() & Seal.WITH_MAC) != 0 ? KEY_BAD_MAC : KEY_UNREADABLE;
            return refuse(cargo, SmgpStatus.UNSUPPORTED_CIPHER, result, "its MAC or its cipher is wrong");
        }
        try {
            return obey(
                    Instruction.decode(cargo.interaction(), content),
                    Item.decode(content).get(0).code(),
                    response);
        } catch (MalformedException unknown) {
            boolean known = Instruction.INTERACTIONS.containsKey(cargo.interaction());
            return refuse(
                    cargo,
                    known ? SmgpStatus.UNSUPPORTED_CODE : SmgpStatus.UNSUPPORTED_TYPE,
                    KEY_UNREADABLE,
                    unknown.getMessage());
        }
    }

    /** Throws {@link IllegalArgumentException} if the entries do not answer what was asked, which then still stands. */
    public Transaction answer(List<String> entries) {
        Transaction reply = answerer.orElseThrow(() -> new IllegalArgumentException("nothing has been asked"))
                .apply(entries);
        answerer = Optional.empty();
        return reply;
    }

    private Reaction<Transaction> obey(Instruction instruction, int code, TransactionResponse response)
            throws MalformedException {
        long price = Math.max(0, Fees.value(response.fees().code()));
        if (instruction instanceof Instruction.Key key) {
            return new Reaction<>(Optional.empty(), Optional.of(reply(Instruction.KEYS, code, exchange(key.key()))));
        }
        if (instruction instanceof Instruction.Ask ask) {
            answerer = Optional.of(
                    entries -> reply(Instruction.MENU, code, Answers.EXTENDED.encode(ask.question(), entries)));
            return Reaction.showing(View.asking(ask.question(), price));
        }
        if (instruction instanceof Instruction.Text text) {
            if (text.manner() == Instruction.Text.NO_REPLY) {
                return Reaction.showing(View.saying(text.text()));
            }
            answerer = Optional.of(entries -> reply(Instruction.TEXT, code, Bytes.of(declines(entries) ? 1 : 0)));
            return Reaction.showing(View.asking(new Question.Show(text.text()), price));
        }
        if (instruction instanceof Instruction.Chart part) {
            return draw(part.strokes(), price);
        }
        if (instruction instanceof Instruction.Keep keep) {
            return new Reaction<>(
                    Optional.of(View.keeping(keep.download())),
                    Optional.of(reply(Instruction.DOWNLOAD, code, Bytes.of(0))));
        }
        return instruction.equals(Instruction.Signal.BACK_TO_ENTRY)
                ? new Reaction<>(Optional.empty(), Optional.of(signal(Instruction.Signal.USER_ENTERED)))
                : Reaction.showing(View.asking(new Question.End(), 0));
    }

    private Bytes exchange(Bytes given) {
        int group = replyKey & GROUP;
        if (given.isEmpty()) {
            // A key never leaves in clear.
            Bytes held =
                    (replyMode & ~Seal.WITH_MAC) == 0 ? Bytes.EMPTY : transactionKeys.getOrDefault(group, Bytes.EMPTY);
            return new ByteWriter().u16be(held.length()).bytes(held).toBytes();
        }
        if (given.length() != Des.BLOCK && given.length() != 2 * Des.BLOCK) {
            return Bytes.of(KEY_UNABLE);
        }
        transactionKeys.put(group, given);
        return Bytes.of(KEY_STORED);
    }

    private Reaction<Transaction> draw(List<Stroke> strokes, long price) throws MalformedException {
        chart.addAll(strokes);
        chart.subList(0, Math.max(0, chart.size() - MAX_STROKES)).clear();
        Optional<Stroke> closing = strokes.stream()
                .filter(stroke -> stroke.shape() == Stroke.Shape.FORM || stroke.shape() == Stroke.Shape.REFRESH)
                .min(Comparator.comparing(Stroke::shape));
        if (closing.isEmpty()) {
            return new Reaction<>(Optional.empty(), Optional.empty());
        }
        Question question = closing.get().shape() == Stroke.Shape.FORM
                ? Layout.read(closing.get().data(), "the form", Question.Form::layout)
                : new Question.Show("");
        // The reply begins with 0 for data, 1 to leave or 2 to refresh (clause 6.2.7.4).
        answerer = Optional.of(entries -> question instanceof Question.Form
                ? reply(Instruction.GRAPHICS, 0x0C, Bytes.of(0).concat(Answers.EXTENDED.encode(question, entries)))
                : reply(Instruction.GRAPHICS, 0x0D, Bytes.of(declines(entries) ? 1 : 2)));
        return Reaction.showing(new View(question.text(), Optional.of(question), Optional.empty(), chart, price));
    }

    private Reaction<Transaction> refuse(Cargo cargo, int status, int keyResult, String why) {
        Item item = new Item(0, cargo.interaction() == Instruction.KEYS ? Bytes.of(keyResult) : Bytes.EMPTY);
        return new Reaction<>(
                Optional.of(View.saying("The terminal cannot read what came: " + why + ".")),
                Optional.of(plain(status, cargo.interaction(), item)));
    }

    private static boolean declines(List<String> entries) {
        return entries.stream().anyMatch(entry -> entry.matches("(?i)no?"));
    }

    private Seal seal(int mode, int key) {
        return mode == 0
                ? Seal.NONE
                : new Seal(
                        mode,
                        (key & ~GROUP) == Cargo.TRANSPORT_KEY
                                ? transportKey.orElse(Bytes.EMPTY)
                                : transactionKeys.getOrDefault(key & GROUP, Bytes.EMPTY));
    }

    private Transaction reply(int interaction, int code, Bytes data) {
        Bytes content = seal(replyMode, replyKey).close(new Item(code, data).encode());
        return transaction(SmgpStatus.OK, replyMode, Cargo.BLANK.carrying(replyKey, interaction, content));
    }

    private Transaction plain(int status, int interaction, Item item) {
        return transaction(status, 0, Cargo.BLANK.carrying(0, interaction, item.encode()));
    }

    private Transaction transaction(int status, int mode, Cargo cargo) {
        return new Transaction(
                status,
                Optional.empty(),
                ids.get().toString(),
                Transaction.REAL_TIME,
                Piece.BINARY,
                number,
                provider,
                session,
                mode,
                cargo);
    }
}
