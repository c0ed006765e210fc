package org.tipring.sms.message;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.tipring.sms.Address;
import org.tipring.sms.tpdu.Deliver;
import org.tipring.sms.tpdu.Flag;
import org.tipring.sms.tpdu.ProtocolId;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.Timestamp;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.sms.tpdu.UserData;
import org.tipring.sms.tpdu.Validity;

/** Turns messages into TPDUs. A mailbox becomes one more digit of the number (ES 201 912 clause 5.2.1). */
public final class TpduMessages {
    private TpduMessages() {}

    /** Returns the parts, whose references count up from the message's. */
    public static List<Submit> submits(ShortMessage message, Splitter splitter) {
        Options options = message.options();
        Address destination = address(message.requireRecipient());
        List<UserData> segments = segments(message, splitter);
        return IntStream.range(0, segments.size())
                .mapToObj(index -> new Submit(
                        flags(options, false),
                        (options.reference() + index) & 0xFF,
                        destination,
                        protocol(options),
                        options.validity(),
                        segments.get(index)))
                .toList();
    }

    /** Returns the parts. A sender who is not known has an empty number. */
    public static List<Deliver> delivers(ShortMessage message, Splitter splitter) {
        Address originator = message.from().map(TpduMessages::address).orElse(Address.of(""));
        Timestamp time = Timestamp.of(message.requireTime());
        List<UserData> segments = segments(message, splitter);
        return IntStream.range(0, segments.size())
                .mapToObj(index -> new Deliver(
                        flags(message.options(), index == segments.size() - 1),
                        originator,
                        protocol(message.options()),
                        time,
                        segments.get(index)))
                .toList();
    }

    static ShortMessage message(Tpdu first, Content content) {
        OptionalInt messageClass = first.userData().orElseThrow().coding().messageClass();
        Optional<Party> party =
                first.party().filter(address -> !address.value().isEmpty()).map(Party::of);
        if (first instanceof Submit submit) {
            boolean report = submit.flags().contains(Flag.STATUS_REPORT_REQUESTED);
            Options options = new Options(
                    submit.reference(),
                    report,
                    submit.validity(),
                    submit.protocol().replaceType(),
                    messageClass);
            return new ShortMessage(Optional.empty(), party, content, Optional.empty(), options);
        }
        Deliver deliver = (Deliver) first;
        Options options = new Options(
                0,
                deliver.flags().contains(Flag.STATUS_REPORT_REQUESTED),
                Validity.NONE,
                deliver.protocol().replaceType(),
                messageClass);
        return new ShortMessage(party, Optional.empty(), content, deliver.time().time(), options);
    }

    private static List<UserData> segments(ShortMessage message, Splitter splitter) {
        OptionalInt messageClass = message.options().messageClass();
        return splitter.split(message.content(), message.options().reference()).stream()
                .map(data -> messageClass.isEmpty()
                        ? data
                        : new UserData(data.coding().withClass(messageClass.getAsInt()), data.header(), data.body()))
                .toList();
    }

    /** Returns a party as a TPDU names it. */
    public static Address address(Party party) {
        Address address = party.address();
        return party.mailbox().isEmpty() || address.type() == Address.Type.ALPHANUMERIC
                ? address
                : new Address(
                        address.type(),
                        address.plan(),
                        address.value() + party.mailbox().getAsInt());
    }

    private static Set<Flag> flags(Options options, boolean lastDelivery) {
        Set<Flag> flags = lastDelivery ? EnumSet.of(Flag.NO_MORE_MESSAGES) : EnumSet.noneOf(Flag.class);
        if (options.reportWanted()) {
            flags.add(Flag.STATUS_REPORT_REQUESTED);
        }
        return flags;
    }

    private static ProtocolId protocol(Options options) {
        return options.replaceType() == 0 ? ProtocolId.PLAIN : ProtocolId.replacing(options.replaceType());
    }
}
