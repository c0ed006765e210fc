package org.tipring.callerid;

import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.Field;

/** Something that an exchange tells a terminal, in whichever form it was sent. */
public interface CallerId {
    /** Names the form for a person, as in "Call set-up" or "AON". */
    String title();

    Summary summary();

    /** Explains every part. Offsets count octets of the {@link #frame}, or symbols where there is none. */
    List<Field> fields();

    /** Returns the octets as sent, check octets included; nothing for the forms that are sent as tones or text. */
    default Optional<Bytes> frame() {
        return Optional.empty();
    }
}
