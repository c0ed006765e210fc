package org.tipring.sms.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.alphabet.Language;
import org.tipring.sms.tpdu.DataCoding;
import org.tipring.sms.tpdu.UserData;

/**
 * Cuts content into segments, in the alphabet that needs fewest. Of alphabets that tie, it takes the one that most
 * telephones know: the default, then UCS-2, then the national tables.
 *
 * @param languages those whose tables it may use
 * @param compressObjects whether it may compress extended objects
 */
public record Splitter(Set<Language> languages, boolean compressObjects) {
    public static final Splitter ANY_ALPHABET = new Splitter(Set.of(Language.values()), true);

    /** For fixed telephones, which are not known to have national tables. */
    public static final Splitter NO_SHIFT_TABLES = new Splitter(Set.of(), true);

    public Splitter {
        languages = Set.copyOf(languages);
    }

    /**
     * Returns the user data of each segment.
     *
     * @param reference tells this message's segments from those of the sender's others
     * @throws IllegalArgumentException if it needs more than 255 segments
     */
    public List<UserData> split(Content content, int reference) {
        List<UserData> best = List.of();
        for (Characters characters : codings(content.body())) {
            List<UserData> segments = new Packer(content, characters, reference, compressObjects).pack();
            if (!segments.isEmpty() && (best.isEmpty() || segments.size() < best.size())) {
                best = segments;
            }
            if (best.size() == 1) {
                break;
            }
        }
        if (best.isEmpty()) {
            throw new IllegalArgumentException("the message does not fit in " + Packer.MAX_SEGMENTS + " segments");
        }
        return best;
    }

    private List<Characters> codings(Body body) {
        if (body instanceof Body.Data data) {
            return List.of(Characters.ofOctets(DataCoding.OCTETS, data.octets()));
        }
        if (body instanceof Body.Compressed packed) {
            return List.of(Characters.ofOctets(packed.coding(), packed.octets()));
        }
        String text = ((Body.Text) body).text();
        List<Characters> codings = new ArrayList<>();
        Characters.ofSeptets(GsmAlphabet.DEFAULT, text).ifPresent(codings::add);
        codings.add(Characters.ofUcs2(text));
        // A national table can save a plain text only its escapes.
        if (codings.size() == 1
                || GsmAlphabet.DEFAULT.encode(text).orElseThrow().length() > text.length()) {
            List<Language> tables = Stream.of(Language.values())
                    .filter(language -> language == Language.DEFAULT || languages.contains(language))
                    .toList();
            for (Language locking : tables) {
                for (Language single : locking == Language.SPANISH ? List.<Language>of() : tables) {
                    Characters.ofSeptets(new GsmAlphabet(locking, single), text).ifPresent(codings::add);
                }
            }
        }
        return codings;
    }
}
