package org.tipring.sms.ems;

import java.util.List;
import org.tipring.core.Bytes;

/**
 * A sound or an animation that each telephone renders in its own way (clause 9.2.3.24.10.3).
 *
 * @param type {@link #SOUND} or {@link #ANIMATION}
 */
public record Predefined(int type, int number) implements EmsObject {
    public static final int SOUND = 0;
    public static final int ANIMATION = 5;

    private static final List<String> SOUNDS = List.of(
            "chimes high",
            "chimes low",
            "ding",
            "ta-da",
            "notify",
            "drum",
            "claps",
            "fanfare",
            "chord high",
            "chord low");
    private static final List<String> ANIMATIONS = List.of(
            "ironic",
            "glad",
            "sceptical",
            "sad",
            "wow",
            "crying",
            "winking",
            "laughing",
            "indifferent",
            "in love",
            "confused",
            "tongue out",
            "angry",
            "wearing glasses",
            "devil");

    public Predefined {
        if ((type != SOUND && type != ANIMATION) || number >>> 8 != 0) {
            throw new IllegalArgumentException("a predefined object is a sound or an animation numbered 0 to 255");
        }
    }

    @Override
    public Bytes encode() {
        return Bytes.of(number);
    }

    @Override
    public String describe() {
        List<String> names = type == SOUND ? SOUNDS : ANIMATIONS;
        return (type == SOUND ? "predefined sound " : "predefined animation ")
                + number
                + (number < names.size() ? " (" + names.get(number) + ")" : "");
    }
}
