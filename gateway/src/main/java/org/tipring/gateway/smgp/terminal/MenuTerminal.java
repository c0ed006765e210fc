package org.tipring.gateway.smgp.terminal;

import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.content.Answers;
import org.tipring.gateway.smgp.content.Des;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.gateway.smgp.content.Request;

/** One user's dialogue with a provider, in the base protocol (clause 4.5). */
public final class MenuTerminal {
    private final String number;
    private final Optional<Bytes> key;
    private Optional<Question> asked = Optional.empty();
    private String service = "";
    private boolean enciphers;
    private long serial;

    /** With a key it can read enciphered envelopes, and answers them in kind. */
    public MenuTerminal(String number, long firstSerial, Optional<Bytes> key) {
        key.ifPresent(Des::cipherFor);
        this.number = number;
        this.key = key;
        serial = firstSerial;
    }

    /** Returns a first request, whose flag is one of those of {@link Request}. */
    public Request open(int flag, String entry, String parameters) {
        service = entry;
        return request(flag, Bytes.copyOf(parameters.getBytes(Piece.GB18030)));
    }

    public Reaction<Request> receive(Envelope envelope) throws MalformedException {
        enciphers = envelope instanceof Envelope.Sealed;
        Envelope plain = envelope instanceof Envelope.Sealed sealed
                ? sealed.open(key.filter(known -> Des.cipherFor(known) == sealed.cipher())
                        .orElseThrow(() ->
                                new MalformedException(7, "a cipher for which the terminal has a key", "another")))
                : envelope;
        if (plain instanceof Envelope.Step step) {
            service = step.service();
            asked = Optional.of(step.question()).filter(question -> !(question instanceof Question.End));
            return Reaction.showing(View.asking(step.question(), step.price()));
        }
        if (plain instanceof Envelope.Goods goods) {
            boolean acknowledged = (goods.opcode() & Envelope.Goods.IN_DIALOGUE) != 0;
            service = acknowledged ? goods.service() : service;
            return new Reaction<>(
                    Optional.of(View.keeping(goods.download())),
                    acknowledged ? Optional.of(request(Request.INTERACTIVE, Request.STORED)) : Optional.empty());
        }
        return Reaction.showing(View.saying(((Envelope.Personal) plain).text()));
    }

    /** Throws {@link IllegalArgumentException} if the entries do not answer what was asked, which then still stands. */
    public Request answer(List<String> entries) {
        Bytes content = Answers.BASE.encode(
                asked.orElseThrow(() -> new IllegalArgumentException("nothing has been asked")), entries);
        asked = Optional.empty();
        return request(Request.INTERACTIVE, content);
    }

    private Request request(int flag, Bytes content) {
        Optional<Bytes> used = key.filter(known -> enciphers);
        return new Request(
                serial++ & 0xFFFF_FFFFL,
                used.map(Des::cipherFor).orElse(0),
                number,
                service,
                flag,
                used.map(known -> Des.encipher(content, known)).orElse(content));
    }
}
