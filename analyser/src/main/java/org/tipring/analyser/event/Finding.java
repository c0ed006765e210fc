package org.tipring.analyser.event;

import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.Field;

/** What was found. Its texts come from the sender, so a view must escape them. */
public interface Finding {
    /** What a finding means for the run as a whole. */
    enum Standing {
        /** It only sets the scene, or could not be trusted. */
        CONTEXT,
        FOUND,
        /** A check was asked for, and failed. */
        FAILED
    }

    /** Returns its name in JSON, such as {@code callerid}. */
    String type();

    /** Returns one line for a person. */
    String summary();

    /** Gives the values that a program wants. Their keys never change. */
    void describe(Attributes attributes);

    /** Returns the octets that the fields' offsets count. */
    default Optional<Bytes> bytes() {
        return Optional.empty();
    }

    default List<Field> fields() {
        return List.of();
    }

    /** Returns the files that can be saved from it. */
    default List<Attachment> attachments() {
        return List.of();
    }

    default Standing standing() {
        return Standing.FOUND;
    }
}
