package org.tipring.sms.message;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tipring.core.Field;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.header.EmailHeader;
import org.tipring.sms.tpdu.Deliver;
import org.tipring.sms.tpdu.ProtocolId;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.sms.tpdu.UserData;

/**
 * An e-mail whose fields are in a message's text (TS 23.040 clause 3.8). A field that is absent is empty.
 *
 * @param flag one character, whose meaning is the gateway's own
 * @param addresses the recipients on the way up, or the sender on the way down
 * @param realName the sender's, on the way up
 */
public record EmailText(String flag, List<String> addresses, String realName, String subject, String message) {
    private static final String MAILBOX = "[^\\s<>#(),@*]{1,64}+[@*][^\\s<>#(),]{1,255}+";
    private static final String ADDRESS = "(?:" + MAILBOX + "|[^<>#(),@]{0,64}+<" + MAILBOX + ">)";
    private static final Pattern FIELDS =
            Pattern.compile("(?:#(?<flag>[^#])#)? *+(?<addresses>" + ADDRESS + "(?: *+, *+" + ADDRESS + "){0,31})? *+"
                    + "(?:\\((?<bracketed>[^)]*+)\\)|##(?<alone>[^#]*+)#|#(?<name>[^#]++)(?:##(?<subject>[^#]*+))?#)?");

    public EmailText {
        addresses = List.copyOf(addresses);
    }

    /** Returns the fields of a SUBMIT or a DELIVER that is marked as e-mail, unless it is a later part or has an RFC 822 header. */
    public static Optional<EmailText> in(Tpdu tpdu) {
        boolean marked = (tpdu instanceof Submit submit && submit.protocol().equals(ProtocolId.EMAIL))
                || (tpdu instanceof Deliver deliver && deliver.protocol().equals(ProtocolId.EMAIL));
        return tpdu.userData()
                .filter(data -> marked && data.find(EmailHeader.class).isEmpty())
                .filter(data -> data.find(Concatenation.class)
                        .filter(part -> part.index() > 1)
                        .isEmpty())
                .flatMap(UserData::text)
                .map(EmailText::parse);
    }

    /** Reads any text: what fits no field is the message. In an address * stands for @, and $ for _ (clause 3.8.4). */
    public static EmailText parse(String text) {
        Matcher fields = FIELDS.matcher(text);
        if (!fields.lookingAt()) {
            throw new IllegalStateException("every field is optional");
        }
        List<String> addresses = Stream.of(group(fields, "addresses").split(","))
                .filter(address -> !address.isEmpty())
                .map(address -> address.strip().replace('$', '_'))
                .map(address -> address.contains("@") ? address : address.replace('*', '@'))
                .toList();
        return new EmailText(
                group(fields, "flag"),
                addresses,
                group(fields, "name"),
                group(fields, "bracketed") + group(fields, "alone") + group(fields, "subject"),
                text.substring(fields.end()).stripLeading());
    }

    /**
     * Returns the text that says all this.
     *
     * @throws IllegalArgumentException if it would be read otherwise, for the format has no escapes
     */
    public String toText() {
        String named = (realName.isEmpty() ? "" : "#" + realName) + (subject.isEmpty() ? "" : "##" + subject);
        String head = (flag.isEmpty() ? "" : "#" + flag + "#") + String.join(",", addresses) + named;
        String text = head + (!named.isEmpty() ? "#" : head.isEmpty() ? "" : " ") + message;
        if (!parse(text).equals(this)) {
            throw new IllegalArgumentException("the fields of this e-mail cannot be told apart in a text: " + text);
        }
        return text;
    }

    /** Explains those that it has, apart from the message. */
    public List<Field> fields() {
        return Stream.of(
                        Field.of("E-mail control flag", flag),
                        Field.of("E-mail address", String.join(", ", addresses)),
                        Field.of("E-mail real name", realName),
                        Field.of("E-mail subject", subject))
                .filter(field -> !field.value().isEmpty())
                .toList();
    }

    private static String group(Matcher fields, String name) {
        return Objects.requireNonNullElse(fields.group(name), "").strip();
    }
}
