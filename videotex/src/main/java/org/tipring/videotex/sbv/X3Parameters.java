package org.tipring.videotex.sbv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tipring.videotex.x25.PadMessage;

/** The X.3 parameters of a terminal (table 49), and its answers to the X.29 messages that set and read them. */
final class X3Parameters {
    static final int ECHO = 2;
    static final int FORWARDING = 3;
    static final int IDLE_TIMER = 4;
    static final int FIELD_SIZE = 23;
    static final int END_OF_FRAME = 24;
    static final int EXTENDED_FORWARDING = 25;

    private static final int SPEED = 11;
    private static final int SPEED_64000 = 18;
    private static final int COMPLETE_PACKET_SEQUENCE = 32;

    /** Table C.1. */
    private static final Map<Integer, Integer> DEFAULTS = Map.of(
            ECHO,
            0,
            FORWARDING,
            0,
            IDLE_TIMER,
            1,
            SPEED,
            SPEED_64000,
            FIELD_SIZE,
            0,
            END_OF_FRAME,
            COMPLETE_PACKET_SEQUENCE,
            EXTENDED_FORWARDING,
            0,
            26,
            0,
            28,
            0,
            29,
            0);

    /** X.29's reasons for refusing a parameter. */
    private static final int NOT_IMPLEMENTED = 1;

    private static final int INVALID_VALUE = 2;
    private static final int READ_ONLY = 3;

    private final Map<Integer, Integer> values = new TreeMap<>(DEFAULTS);

    int get(int reference) {
        return values.getOrDefault(reference, 0);
    }

    /** Takes a set, a read or both. With no parameters, a set restores the defaults and a read asks for all. */
    Optional<PadMessage> obey(PadMessage message) {
        boolean sets = message.code() != PadMessage.READ;
        List<PadMessage.Setting> answers = new ArrayList<>();
        if (message.body().isEmpty()) {
            values.putAll(sets ? DEFAULTS : Map.of());
            values.forEach((reference, value) -> answers.add(new PadMessage.Setting(reference, value)));
        }
        // After reference 0, the numbers are a network's own.
        boolean national = false;
        for (PadMessage.Setting asked : message.settings()) {
            national |= asked.reference() == 0;
            int refusal = national || !values.containsKey(asked.reference()) ? NOT_IMPLEMENTED : sets ? set(asked) : 0;
            answers.add(
                    refusal == 0
                            ? new PadMessage.Setting(asked.reference(), get(asked.reference()))
                            : new PadMessage.Setting(asked.reference() | PadMessage.Setting.REFUSED, refusal));
        }
        if (message.code() == PadMessage.SET) {
            answers.removeIf(answer -> !answer.isRefused());
        }
        return answers.isEmpty() ? Optional.empty() : Optional.of(PadMessage.of(PadMessage.INDICATION, answers));
    }

    /** Returns the reason for refusing, or 0. */
    private int set(PadMessage.Setting setting) {
        int value = setting.value();
        boolean valid = switch (setting.reference()) {
            case ECHO -> value <= 1;
            case FORWARDING, EXTENDED_FORWARDING -> value < 0x80;
            case IDLE_TIMER, FIELD_SIZE -> true;
            case END_OF_FRAME -> value == 0 || value == COMPLETE_PACKET_SEQUENCE;
            default -> value == 0;
        };
        if (setting.reference() == SPEED || !valid) {
            return setting.reference() == SPEED ? READ_ONLY : INVALID_VALUE;
        }
        values.put(setting.reference(), value);
        return 0;
    }
}
