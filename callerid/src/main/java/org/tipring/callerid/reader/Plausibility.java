package org.tipring.callerid.reader;

import java.util.List;
import java.util.Optional;
import org.tipring.callerid.Absence;
import org.tipring.callerid.CallTime;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.DisplayText;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.Parameter;
import org.tipring.callerid.message.ParameterMessage;
import org.tipring.callerid.message.ParameterType;
import org.tipring.callerid.message.ParameterValue;
import org.tipring.callerid.message.RawMessage;
import org.tipring.callerid.message.SingleDataMessage;
import org.tipring.callerid.message.SingleDataWaiting;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** Says whether octets look like what exchanges in general send. */
final class Plausibility {
    private static final int SHORTEST_NUMBER_EVIDENCE = 5;

    private Plausibility() {}

    /** Returns the message in a frame whose length, checksum and parameter lengths are all exact. */
    static Optional<Message> exact(Bytes frame, Dialect dialect) {
        if (Message.checksum(frame) != 0 || !isCallerIdType(frame.get(0))) {
            return Optional.empty();
        }
        try {
            return Optional.of(Message.decode(frame, dialect)).filter(message -> !(message instanceof RawMessage));
        } catch (MalformedException wrongLength) {
            return Optional.empty();
        }
    }

    static boolean isCallerIdType(int type) {
        return isStandardType(type) || MessageType.isOperators(type);
    }

    static boolean isStandardType(int type) {
        return MessageType.find(type).isPresent();
    }

    /** Returns whether every part is of a known type and holds what that type should. */
    static boolean isPlausible(Message message) {
        if (message instanceof SingleDataMessage single) {
            return CallTime.parse(single.dateTime()).isPresent()
                    && (ParameterValue.Digits.fits(single.caller())
                            || Absence.parse(single.caller()).isPresent());
        }
        if (message instanceof ParameterMessage multiple) {
            List<Parameter> parameters = multiple.parameters();
            return isStandardType(multiple.type())
                    && !parameters.isEmpty()
                    && parameters.stream().map(Parameter::code).distinct().count() == parameters.size()
                    && parameters.stream().allMatch(parameter -> isPlausible(parameter, multiple.dialect()));
        }
        return message instanceof SingleDataWaiting;
    }

    /** Returns whether a message of a standard type holds at least one thing that a terminal could use. */
    static boolean isRecognisable(Message message) {
        if (message instanceof ParameterMessage multiple) {
            return isStandardType(multiple.type())
                    && multiple.parameters().stream()
                            .anyMatch(parameter ->
                                    parameter.type(multiple.dialect()).isPresent());
        }
        return message.body().stream().filter(Character::isDigit).count() >= 6;
    }

    /** Returns whether octets that may be cut short or damaged begin as a message does: with a date or a number. */
    static boolean beginsLikeMessage(Bytes octets) {
        if (octets.get(0) == MessageType.SINGLE_DATA.code()) {
            return octets.length() >= 10
                    && octets.get(1) > 8
                    && CallTime.parse(octets.slice(2, 10).toLatin1()).isPresent();
        }
        int at = 2;
        for (int seen = 0; seen < 3 && at + 2 < octets.length(); seen++) {
            int code = octets.get(at);
            int length = octets.get(at + 1);
            Bytes value = octets.slice(at + 2, Math.min(octets.length(), at + 2 + length));
            long digits = value.stream().filter(Character::isDigit).count();
            boolean isDate = code == ParameterType.DATE_TIME.code() && length == 8;
            boolean isNumber =
                    code == ParameterType.CALLING_NUMBER.code() && length <= ParameterType.CALLING_NUMBER.maxLength();
            if ((isDate || isNumber) && digits >= Math.max(SHORTEST_NUMBER_EVIDENCE, value.length() - 2)) {
                return true;
            }
            if (ParameterType.find(code, Dialect.BELLCORE)
                    .filter(type -> length <= type.maxLength())
                    .isEmpty()) {
                return false;
            }
            at += 2 + length;
        }
        return false;
    }

    private static boolean isPlausible(Parameter parameter, Dialect dialect) {
        ParameterType type = parameter.type(dialect).orElse(null);
        ParameterValue value = parameter.value();
        if (type == null) {
            return false;
        }
        if (value instanceof ParameterValue.Coded coded) {
            return type.label(coded.octet()).isPresent();
        }
        if (value instanceof ParameterValue.Text text) {
            return text.text().length() <= type.maxLength() && ParameterValue.Text.isPrintable(text.text());
        }
        if (value instanceof DisplayText display) {
            return ParameterValue.Text.isPrintable(display.text());
        }
        // Some exchanges put the reason for absence in the number's place.
        return !(value instanceof ParameterValue.Raw)
                || (type == ParameterType.CALLING_NUMBER
                        && Absence.parse(value.encode().toLatin1()).isPresent());
    }
}
