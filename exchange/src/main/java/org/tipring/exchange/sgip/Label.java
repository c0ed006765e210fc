package org.tipring.exchange.sgip;

import java.util.Optional;
import org.tipring.gateway.sgip.Sequence;

/**
 * What is stored with a command, so that its report can be written after a restart.
 *
 * @param type the report's
 * @param alone whether it had no other recipient
 * @param gateway the one that forwarded it, if any did
 */
record Label(Sequence sequence, int type, boolean alone, String gateway, String user) {
    private static final String PREFIX = "sgip,";

    static Optional<Label> find(String text) {
        return Optional.of(text).filter(label -> label.startsWith(PREFIX)).map(Label::parse);
    }

    static Label parse(String text) {
        String[] parts = text.split(",", 6);
        return new Label(
                Sequence.parse(parts[1]), Integer.parseInt(parts[2]), parts[3].equals("1"), parts[4], parts[5]);
    }

    String encode() {
        return PREFIX + sequence + "," + type + "," + (alone ? 1 : 0) + "," + gateway + "," + user;
    }
}
