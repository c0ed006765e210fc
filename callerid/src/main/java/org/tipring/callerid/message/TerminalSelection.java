package org.tipring.callerid.message;

import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;

/** Which of the terminals on a line should take the call (EN 300 659-3 clause 5.4.23). */
public sealed interface TerminalSelection extends ParameterValue {
    /** Returns the selection in a parameter's value, if it is well formed. */
    static Optional<TerminalSelection> read(Bytes value) {
        String rest = value.length() < 2 ? "" : value.toLatin1().substring(1);
        if (rest.isEmpty() || (value.get(0) != 1 && !ParameterValue.Digits.fits(rest))) {
            return Optional.empty();
        }
        return switch (value.get(0)) {
            case 1 -> rest.length() == 1 ? Optional.of(new Connection(value.get(1))) : Optional.empty();
            case 2 -> Optional.of(new SubscriberNumber(rest));
            case 3 -> Optional.of(new Subaddress(rest));
            default -> Optional.empty();
        };
    }

    /** By the type of connection. */
    record Connection(int type) implements TerminalSelection {
        private static final List<String> TYPES =
                List.of("default", "voice", "fax", "data", "video", "e-mail", "telemetric", "text");

        @Override
        public Bytes encode() {
            return Bytes.of(1, type);
        }

        @Override
        public String describe() {
            return "connection type: " + (type < TYPES.size() ? TYPES.get(type) : CodeLabels.unlisted(type));
        }
    }

    /** By multiple subscriber number. */
    record SubscriberNumber(String digits) implements TerminalSelection {
        @Override
        public Bytes encode() {
            return Bytes.of(2).concat(Bytes.ofLatin1(digits));
        }

        @Override
        public String describe() {
            return "multiple subscriber number " + digits;
        }
    }

    /** By subaddress. */
    record Subaddress(String digits) implements TerminalSelection {
        @Override
        public Bytes encode() {
            return Bytes.of(3).concat(Bytes.ofLatin1(digits));
        }

        @Override
        public String describe() {
            return "subaddress " + digits;
        }
    }
}
