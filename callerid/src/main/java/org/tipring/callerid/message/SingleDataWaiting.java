package org.tipring.callerid.message;

import java.util.List;
import java.util.Optional;
import org.tipring.callerid.Summary;
import org.tipring.core.Bytes;
import org.tipring.core.Field;

/** Bellcore's single data form of the message waiting indicator. */
public record SingleDataWaiting(boolean lampOn) implements Message {
    private static final Bytes ON = Bytes.of(0x42, 0x42, 0x42);
    private static final Bytes OFF = Bytes.of(0x6F, 0x6F, 0x6F);

    static Optional<SingleDataWaiting> read(Bytes body) {
        return body.equals(ON) || body.equals(OFF)
                ? Optional.of(new SingleDataWaiting(body.equals(ON)))
                : Optional.empty();
    }

    @Override
    public int type() {
        return MessageType.SINGLE_DATA_WAITING.code();
    }

    @Override
    public Bytes body() {
        return lampOn ? ON : OFF;
    }

    @Override
    public Summary summary() {
        return Summary.EMPTY;
    }

    @Override
    public List<Field> bodyFields() {
        return List.of(Field.of(ParameterType.VISUAL_INDICATOR.title(), lampOn ? "on" : "off", 2, ON.length()));
    }
}
