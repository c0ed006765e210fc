package org.tipring.gateway.smgp.content;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.core.Variant;
import org.tipring.gateway.Piece;

/** The layouts of {@link Envelope}s, and their ciphers. */
final class Envelopes {
    static final Map<Integer, String> CIPHERS = Labels.of("none; DES; 3DES; RSA");

    /** By the last digit of the opcode. */
    private static final List<Variant<? extends Download>> GOODS = List.of(
            new Variant<>(2, "subscribed item", Download.Item.class, Download.Item::layout),
            new Variant<>(3, "item on demand", Download.Item.class, Download.Item::layout),
            new Variant<>(4, "software", Download.Software.class, Download.Software::layout),
            new Variant<>(5, "ring tone", RingTone.class, RingTone::layout),
            new Variant<>(6, "stock phrase", Download.Phrase.class, Download.Phrase::layout),
            new Variant<>(7, "itemised calls", Download.Bill.class, Download.Bill::layout),
            new Variant<>(8, "bill", Download.Bill.class, Download.Bill::layout),
            new Variant<>(9, "picture", Drawing.class, Drawing::layout));

    private static final int CIPHER_AT = 7;

    /** In a step, only the question's content is enciphered. */
    private static final int STEP_HEAD = 18;

    private Envelopes() {}

    static boolean isSealed(Bytes content) {
        return content.length() > CIPHER_AT && content.get(0) != 0 && content.get(CIPHER_AT) != 0;
    }

    static Envelope layout(Layout<Envelope> at, boolean sealed) throws MalformedException {
        int opcode = at.u16("Opcode", Envelope::opcode);
        int family = opcode & ~Envelope.Goods.IN_DIALOGUE & ~0x0F;
        Optional<Variant<? extends Download>> goods = Variant.withCode(GOODS, family == 0x8080 ? opcode & 0x0F : 0);
        if (opcode != 0 && opcode != Envelope.Step.OPCODE && goods.isEmpty()) {
            throw new MalformedException(0, "an opcode of clause 7.6", String.format(Locale.ROOT, "%04X", opcode));
        }
        at.meaning(() -> String.format(
                Locale.ROOT,
                "(%04X) %s",
                opcode,
                goods.<String>map(Variant::name).orElse(opcode == 0 ? "person to person" : "menu step")));
        return at.section("Length", inside -> {
            if (opcode == 0) {
                return inside.part(Envelope.Personal.class::cast, Envelopes::personal);
            }
            if (sealed) {
                return inside.part(Envelope.Sealed.class::cast, (Layout<Envelope.Sealed> body) -> sealed(body, opcode));
            }
            return goods.isEmpty()
                    ? inside.part(Envelope.Step.class::cast, Envelopes::step)
                    : inside.part(
                            Envelope.Goods.class::cast,
                            (Layout<Envelope.Goods> body) -> goods(body, opcode, goods.get()));
        });
    }

    static Envelope.Sealed seal(Envelope plain, Bytes key) {
        if (plain instanceof Envelope.Personal || plain instanceof Envelope.Sealed) {
            throw new IllegalArgumentException("only a step or goods can be enciphered");
        }
        Bytes whole = plain.encode();
        int from = CIPHER_AT + 1 + (plain instanceof Envelope.Step ? STEP_HEAD : 0);
        return new Envelope.Sealed(
                plain.opcode(),
                plain instanceof Envelope.Step step ? step.serial() : ((Envelope.Goods) plain).serial(),
                Des.cipherFor(key),
                whole.slice(CIPHER_AT + 1, from).concat(Des.encipher(whole.slice(from, whole.length()), key)));
    }

    /** Nothing says how long the plain text was, so as many of the last block's zeros are dropped as will still read. */
    static Envelope open(Envelope.Sealed sealed, Bytes key) throws MalformedException {
        ByteReader reader = new ByteReader(sealed.data());
        Bytes head =
                reader.take(sealed.opcode() == Envelope.Step.OPCODE ? STEP_HEAD : 0, "the step's service and price");
        Bytes padded = Des.decipher(reader.rest(), key);
        int length = padded.length();
        while (length > Math.max(0, padded.length() - Des.BLOCK + 1) && padded.get(length - 1) == 0) {
            length--;
        }
        for (; ; length++) {
            Bytes body = head.concat(padded.slice(0, length));
            try {
                return Envelope.decode(new Envelope.Sealed(sealed.opcode(), sealed.serial(), 0, body).encode());
            } catch (MalformedException tooShort) {
                if (length == padded.length()) {
                    throw tooShort;
                }
            }
        }
    }

    /** The text is a C string. Its NUL is written and counted, and may be missing when read. */
    private static Envelope.Personal personal(Layout<Envelope.Personal> at) throws MalformedException {
        String text = at.textUpTo("Text", Piece.GB18030, 0, Envelope.Personal::text);
        at.rest("End", personal -> Bytes.of(0));
        return new Envelope.Personal(text);
    }

    private static Envelope.Sealed sealed(Layout<Envelope.Sealed> at, int opcode) throws MalformedException {
        return new Envelope.Sealed(
                opcode,
                at.u32("Serial", Envelope.Sealed::serial),
                at.u8("Cipher", Envelope.Sealed::cipher, CIPHERS),
                at.rest("Data", Envelope.Sealed::data));
    }

    private static Envelope.Step step(Layout<Envelope.Step> at) throws MalformedException {
        long serial = at.u32("Serial", Envelope.Step::serial);
        at.u8("Cipher", step -> 0, CIPHERS);
        String service = at.text("Service", 10, Envelope.Step::service);
        int ask = at.u8(
                "Ask",
                step -> (int) Variant.of(Questions.KINDS, step.question()).code(),
                Variant.names(Questions.KINDS));
        Variant<? extends Question> kind =
                Variant.required(Questions.KINDS, ask, at.offset() - 1, "a kind of question");
        return new Envelope.Step(
                serial,
                service,
                at.text("FeeType", 2, Envelope.Step::feeType),
                at.u32("Price", Envelope.Step::price),
                at.u8("Scope", Envelope.Step::scope),
                at.variant(Envelope.Step::question, kind));
    }

    private static Envelope.Goods goods(Layout<Envelope.Goods> at, int opcode, Variant<? extends Download> kind)
            throws MalformedException {
        long serial = at.u32("Serial", Envelope.Goods::serial);
        at.u8("Cipher", goods -> 0, CIPHERS);
        return new Envelope.Goods(
                opcode,
                serial,
                at.text("SP", 8, Envelope.Goods::provider),
                at.text("Service", 10, Envelope.Goods::service),
                at.variant(Envelope.Goods::download, kind));
    }
}
