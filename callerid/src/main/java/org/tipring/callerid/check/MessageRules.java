package org.tipring.callerid.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tipring.callerid.CallTime;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.Parameter;
import org.tipring.callerid.message.ParameterMessage;
import org.tipring.callerid.message.ParameterType;
import org.tipring.callerid.message.ParameterValue;
import org.tipring.callerid.message.SingleDataMessage;
import org.tipring.callerid.profile.Coding;
import org.tipring.callerid.profile.Profile;
import org.tipring.core.Bytes;

/** Checks what a message holds, whatever carried it. */
public final class MessageRules {
    private static final String PARAMETERS = "EN 300 659-3 5.1.2";
    private static final String EXCLUSIVE = "EN 300 659-3 5.1.3";
    private static final ParameterValue VOICE_CALL = new ParameterValue.Coded(0x01);
    private static final ParameterValue CALL_RETURN = new ParameterValue.Coded(0x04);

    private final Coding coding;
    private final List<Verdict> verdicts = new ArrayList<>();

    private MessageRules(Coding coding) {
        this.coding = coding;
    }

    public static List<Verdict> check(CallerId callerId, Profile profile) {
        MessageRules rules = new MessageRules(profile.coding());
        rules.checkMessage(callerId);
        return List.copyOf(rules.verdicts);
    }

    private void checkMessage(CallerId callerId) {
        Message message = callerId instanceof Message known ? known : null;
        Set<Integer> allowed = message == null ? null : coding.parameters().get(message.type());
        String found = message == null ? callerId.title() : Bytes.of(message.type()) + " " + message.title();
        verdicts.add(Verdict.of(
                allowed != null, "Message type", found, hex(coding.parameters().keySet()), coding.clause()));
        if (message == null || allowed == null) {
            return;
        }
        int length = message.body().length();
        verdicts.add(Verdict.of(
                length <= coding.maxBody(),
                "Message length",
                length + " bytes",
                "at most " + coding.maxBody(),
                coding.clause()));
        if (message instanceof ParameterMessage multiple) {
            Set<Integer> seen = new HashSet<>();
            multiple.parameters().forEach(parameter -> checkParameter(message.type(), parameter, allowed, seen));
            checkCombination(multiple);
            checkExtension(multiple, allowed);
        } else if (message instanceof SingleDataMessage single) {
            boolean dated = CallTime.parse(single.dateTime()).isPresent();
            verdicts.add(Verdict.of(dated, "Date and time", single.dateTime(), "MMDDhhmm", coding.clause()));
        }
    }

    private void checkParameter(int messageType, Parameter parameter, Set<Integer> allowed, Set<Integer> seen) {
        String title = parameter.title(coding.dialect());
        ParameterType type = parameter.type(coding.dialect()).orElse(null);
        if (!seen.add(parameter.code())) {
            verdicts.add(Verdict.of(false, title, "sent twice", "once", PARAMETERS));
        } else if (type == null || !allowed.contains(parameter.code())) {
            // Terminals skip what they do not know (ETS 300 659-1 clause 7.1), and operators may add their own.
            boolean operators =
                    ParameterType.isOperators(parameter.code()) && allowed.contains(ParameterType.EXTENSION.code());
            verdicts.add(Verdict.of(
                    operators, title, "parameter " + Bytes.of(parameter.code()), hex(allowed), coding.clause()));
        } else if (parameter.value() instanceof ParameterValue.Raw raw) {
            verdicts.add(
                    Verdict.of(false, title, "ill-formed: " + raw.describe(), "its defined format", type.clause()));
        } else {
            int length = parameter.value().encode().length();
            int max = coding.maxLength(messageType, type);
            String clause = max == type.maxLength() ? type.clause() : coding.clause();
            verdicts.add(Verdict.of(length <= max, title, "length " + length, "at most " + max, clause));
        }
    }

    private void checkCombination(ParameterMessage message) {
        refuseTogether(message, ParameterType.CALLING_NUMBER, ParameterType.NUMBER_ABSENCE);
        if (!coding.nameWithReason()) {
            refuseTogether(message, ParameterType.NAME, ParameterType.NAME_ABSENCE);
        }
        if (coding.callTypeFirst()
                && message.find(ParameterType.CALL_TYPE).isPresent()
                && message.parameters().get(0).code() != ParameterType.CALL_TYPE.code()) {
            verdicts.add(Verdict.of(
                    false, ParameterType.CALL_TYPE.title(), "after another parameter", "first", coding.clause()));
        }
        if (coding.alwaysDated()) {
            requireOne(message, ParameterType.DATE_TIME);
        }
        if (message.type() == MessageType.MESSAGE_WAITING.code()) {
            requireOne(message, ParameterType.VISUAL_INDICATOR);
        } else if (message.type() == MessageType.ADVICE_OF_CHARGE.code()) {
            requireOne(message, ParameterType.CHARGE);
        } else if (message.type() == MessageType.SHORT_MESSAGE.code()) {
            requireOne(message, ParameterType.DISPLAY, ParameterType.SERVICE_INFORMATION);
        } else if (message.find(ParameterType.CALL_TYPE).stream().allMatch(Set.of(VOICE_CALL, CALL_RETURN)::contains)) {
            requireOne(
                    message, ParameterType.CALLING_NUMBER, ParameterType.NUMBER_ABSENCE, ParameterType.DIALABLE_NUMBER);
        }
    }

    /** An operator's own parameter means nothing without the one that names the operator. */
    private void checkExtension(ParameterMessage message, Set<Integer> allowed) {
        if (allowed.contains(ParameterType.EXTENSION.code())
                && message.find(ParameterType.EXTENSION).isEmpty()
                && message.parameters().stream().anyMatch(parameter -> ParameterType.isOperators(parameter.code()))) {
            verdicts.add(Verdict.of(
                    false,
                    ParameterType.EXTENSION.title(),
                    "missing",
                    "present with an operator's parameter",
                    PARAMETERS));
        }
    }

    private void refuseTogether(ParameterMessage message, ParameterType value, ParameterType absence) {
        if (message.find(value).isPresent() && message.find(absence).isPresent()) {
            verdicts.add(Verdict.of(
                    false, value.title(), "sent with a reason for its absence", "one or the other", EXCLUSIVE));
        }
    }

    private void requireOne(ParameterMessage message, ParameterType... choices) {
        if (Stream.of(choices).allMatch(type -> message.find(type).isEmpty())) {
            verdicts.add(Verdict.of(false, choices[0].title(), "missing", "present", coding.clause()));
        }
    }

    private static String hex(Set<Integer> codes) {
        return "one of "
                + Bytes.of(codes.stream().mapToInt(Integer::intValue).sorted().toArray());
    }
}
