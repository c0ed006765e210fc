package org.tipring.sms.smpp;

import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A delivery receipt. Its text is only an example in the specification (appendix B), and each vendor bends it.
 *
 * @param error the vendor's own code, which need not be a number
 */
public record Receipt(String id, State state, String error) {
    private static final Pattern FIELD =
            Pattern.compile("(?i)(?:^|[\\s,;&])(id|stat|status|err)\\s*[:=]\\s*([^\\s,;&\\x00]+)");

    /** The values of message_state (clause 5.2.28), each with its word in a receipt and the other words that are seen. */
    public enum State {
        EN_ROUTE(1, "ENROUTE", "ENROUTE|BUFFER.*|QUEUED|SENT"),
        DELIVERED(2, "DELIVRD", "DELIV.*"),
        EXPIRED(3, "EXPIRED", "EXPIR.*"),
        DELETED(4, "DELETED", "DELET.*|CANCEL.*"),
        UNDELIVERABLE(5, "UNDELIV", "UNDELIV.*|FAIL.*"),
        ACCEPTED(6, "ACCEPTD", "ACCEPT.*|ACK.*"),
        UNKNOWN(7, "UNKNOWN", "UNKNOWN"),
        REJECTED(8, "REJECTD", "REJECT.*");

        private final int code;
        private final String word;
        private final String words;

        State(int code, String word, String words) {
            this.code = code;
            this.word = word;
            this.words = words;
        }

        public static State of(int code) {
            return Stream.of(values())
                    .filter(state -> state.code == code)
                    .findFirst()
                    .orElse(UNKNOWN);
        }

        static State of(String word) {
            return word.matches("\\d")
                    ? of(Integer.parseInt(word))
                    : Stream.of(values())
                            .filter(state -> word.toUpperCase(Locale.ROOT).matches(state.words))
                            .findFirst()
                            .orElse(UNKNOWN);
        }

        public int code() {
            return code;
        }
    }

    /** Takes the id and the state from their optional parameters where there are any, and otherwise from the text. */
    public static Optional<Receipt> read(String text, Optional<String> id, Optional<Integer> state) {
        Map<String, String> fields = new HashMap<>();
        // What follows "text:" is the user's, and may look like anything.
        FIELD.matcher(text.replaceFirst("(?is)\\btext\\s*:.*", ""))
                .results()
                .forEach(field -> fields.putIfAbsent(
                        field.group(1).toLowerCase(Locale.ROOT).replace("status", "stat"), field.group(2)));
        State outcome = state.map(State::of).orElseGet(() -> State.of(fields.getOrDefault("stat", "")));
        return id.filter(given -> !given.isEmpty())
                .or(() -> Optional.ofNullable(fields.get("id")))
                .map(known -> new Receipt(known, outcome, fields.getOrDefault("err", "")));
    }

    public String toText(Instant submitted, Instant done) {
        return "id:" + id + " sub:001 dlvrd:" + (state == State.DELIVERED ? "001" : "000") + " submit date:"
                + SmppTime.format(submitted).substring(0, 10) + " done date:"
                + SmppTime.format(done).substring(0, 10) + " stat:" + state.word + " err:" + error + " text:";
    }
}
