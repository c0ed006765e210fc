package org.tipring.callerid.message;

import java.util.List;
import java.util.Optional;
import org.tipring.callerid.Absence;
import org.tipring.callerid.CallTime;
import org.tipring.callerid.Summary;
import org.tipring.core.Bytes;
import org.tipring.core.Field;

/**
 * Bellcore's single data message format.
 *
 * @param dateTime eight characters, meant to be MMDDhhmm
 * @param caller the number, or a letter that says why there is none
 */
public record SingleDataMessage(String dateTime, String caller) implements Message {
    private static final int DATE_LENGTH = 8;

    public SingleDataMessage {
        if (dateTime.length() != DATE_LENGTH) {
            throw new IllegalArgumentException("the date and time must be MMDDhhmm, not " + dateTime);
        }
        RawMessage.requireFits(Bytes.ofLatin1(dateTime + caller).length());
    }

    static Optional<SingleDataMessage> read(Bytes body) {
        String text = body.toLatin1();
        return text.length() < DATE_LENGTH
                ? Optional.empty()
                : Optional.of(new SingleDataMessage(text.substring(0, DATE_LENGTH), text.substring(DATE_LENGTH)));
    }

    @Override
    public int type() {
        return MessageType.SINGLE_DATA.code();
    }

    @Override
    public Bytes body() {
        return Bytes.ofLatin1(dateTime + caller);
    }

    @Override
    public Summary summary() {
        Summary summary = Summary.EMPTY.withNumberOrReason(caller);
        return CallTime.parse(dateTime).map(summary::withTime).orElse(summary);
    }

    @Override
    public List<Field> bodyFields() {
        String time = CallTime.parse(dateTime).map(CallTime::toString).orElse(dateTime + " (not a date)");
        Optional<Absence> reason = Absence.parse(caller);
        ParameterType holds = reason.isPresent() ? ParameterType.NUMBER_ABSENCE : ParameterType.CALLING_NUMBER;
        return List.of(
                Field.of(ParameterType.DATE_TIME.title(), time, 2, DATE_LENGTH),
                Field.of(holds.title(), reason.map(Absence::label).orElse(caller), 2 + DATE_LENGTH, caller.length()));
    }
}
