package org.tipring.sms.header;

import java.util.Set;
import org.tipring.core.Bytes;
import org.tipring.sms.ems.EmsObject;

/**
 * An object, after so many characters of the text. In a TPDU it is a basic object, and has no handling of its own.
 *
 * @param handling what a telephone may do with it
 */
public record PlacedObject(int position, EmsObject object, Set<Handling> handling) implements Element {
    /** Clauses 9.2.3.24.10.1.10 and 9.2.3.24.10.1.16. */
    public enum Handling {
        NO_FORWARDING,
        /** Offer it to the user at once, as a ring tone or a logo. */
        PROMPT
    }

    public PlacedObject {
        handling = Set.copyOf(handling);
    }

    public static PlacedObject at(int position, EmsObject object) {
        return new PlacedObject(position, object, Set.of());
    }

    /** Returns whether it can be one element of a header. If not, it must be sent as an extended object. */
    public boolean isBasic() {
        return handling.isEmpty() && BasicObjects.write(object).isPresent();
    }

    @Override
    public int id() {
        return basic().id();
    }

    @Override
    public Bytes data() {
        return Bytes.of(position).concat(basic().data());
    }

    @Override
    public String describe() {
        return object.describe() + ", at " + position
                + (handling.contains(Handling.PROMPT) ? ", offered to the user" : "")
                + (handling.contains(Handling.NO_FORWARDING) ? ", not to be forwarded" : "");
    }

    private Opaque basic() {
        return BasicObjects.write(object)
                .orElseThrow(() -> new IllegalStateException(object.describe() + " is not a basic object"));
    }
}
