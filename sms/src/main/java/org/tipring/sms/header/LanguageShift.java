package org.tipring.sms.header;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.alphabet.Language;

/** Replaces one of the two tables of the 7-bit alphabet (clauses 9.2.3.24.15 and 9.2.3.24.16 of later releases). */
public record LanguageShift(Language language, boolean locking) implements Element {
    static final int SINGLE = 0x24;
    static final int LOCKING = 0x25;

    static LanguageShift read(ByteReader reader, boolean locking) throws MalformedException {
        int code = reader.u8("the language");
        return new LanguageShift(
                Language.find(code)
                        .orElseThrow(() -> new MalformedException(0, "a known language", Integer.toString(code))),
                locking);
    }

    /** Returns the elements that announce an alphabet. */
    public static List<Element> announcing(GsmAlphabet alphabet) {
        return Stream.of(new LanguageShift(alphabet.singleShift(), false), new LanguageShift(alphabet.locking(), true))
                .filter(shift -> shift.language() != Language.DEFAULT)
                .map(Element.class::cast)
                .toList();
    }

    @Override
    public int id() {
        return locking ? LOCKING : SINGLE;
    }

    @Override
    public Bytes data() {
        return Bytes.of(language.code());
    }

    @Override
    public String describe() {
        return language.name().charAt(0) + language.name().substring(1).toLowerCase(Locale.ROOT)
                + (locking ? " locking" : " single") + " shift table";
    }
}
