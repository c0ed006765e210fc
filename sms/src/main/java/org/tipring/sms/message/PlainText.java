package org.tipring.sms.message;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.sms.Address;

/** Fits a message to a protocol that has only plain text in a small alphabet, and keeps count of what is lost. */
public final class PlainText {
    /** The loss after which nothing of a message is left. */
    public static final String NOT_TEXT = "a body that is not text";

    private final Function<String, Optional<Bytes>> encoder;
    private final List<String> losses = new ArrayList<>();

    /** Takes an encoder that returns nothing for a character that it lacks. */
    public PlainText(Function<String, Optional<Bytes>> encoder) {
        this.encoder = encoder;
    }

    /** Returns a message's text in pieces of at most so many octets, never cutting a character. */
    public List<Bytes> pieces(Content content, int maxOctets) {
        content.elements().forEach(element -> lose(element.describe()));
        if (!(content.body() instanceof Body.Text)) {
            lose(NOT_TEXT);
        }
        Set<String> missing = new LinkedHashSet<>();
        List<Bytes> pieces = new ArrayList<>();
        ByteWriter piece = new ByteWriter();
        for (String character :
                content.text().codePoints().mapToObj(Character::toString).toList()) {
            Bytes octets = encoder.apply(character).orElseGet(() -> {
                missing.add(character);
                String bare =
                        Normalizer.normalize(character, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
                return encoder.apply(bare).or(() -> encoder.apply("?")).orElseThrow();
            });
            if (piece.length() > 0 && piece.length() + octets.length() > maxOctets) {
                pieces.add(piece.toBytes());
                piece = new ByteWriter();
            }
            piece.bytes(octets);
        }
        pieces.add(piece.toBytes());
        if (!missing.isEmpty()) {
            lose("the characters " + String.join(" ", missing));
        }
        if (pieces.size() > 1) {
            lose("its unity: it goes as " + pieces.size() + " separate messages");
        }
        return pieces;
    }

    /** Returns an address as bare digits, which is all that these protocols have. */
    public Optional<String> digits(Address address, int maxLength) {
        if (address.type() == Address.Type.ALPHANUMERIC || !address.value().matches("[0-9*#]+")) {
            lose("the address " + address);
            return Optional.empty();
        }
        String digits = address.toString().replace("+", "00");
        if (digits.length() > maxLength) {
            lose("the address " + address + ", which is too long");
            return Optional.empty();
        }
        return Optional.of(digits);
    }

    public void lose(String what) {
        losses.add(what);
    }

    public <T> Carried<T> carried(List<T> parts) {
        return new Carried<>(parts, losses);
    }
}
