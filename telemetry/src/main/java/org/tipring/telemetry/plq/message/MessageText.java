package org.tipring.telemetry.plq.message;

import java.util.Locale;
import org.tipring.telemetry.plq.StationStatus;

/** Says in words what a message is. */
public final class MessageText {
    private MessageText() {}

    /** Returns its kind, such as {@code poll-reply}. */
    public static String kind(Message message) {
        if (message instanceof Message.Signal signal) {
            return word(signal.name());
        }
        if (message instanceof Message.Part part) {
            return word(part.content().name());
        }
        if (message instanceof Message.ReadFile read) {
            return "read-" + word(read.file().name());
        }
        if (message instanceof Message.PollReply) {
            return "poll-reply";
        }
        if (message instanceof Message.ReadParameter) {
            return "read-parameters";
        }
        return message instanceof Message.Alarm ? "alarm" : "accepted";
    }

    /** Returns its kind and what its header says. */
    public static String of(Message message) {
        return kind(message) + details(message);
    }

    private static String details(Message message) {
        if (message instanceof Message.Part part) {
            return ", message " + (part.number() + 1) + " of " + part.count() + ", "
                    + part.data().length() + " bytes";
        }
        if (message instanceof Message.ReadFile read) {
            return " from " + read.from() + " to " + read.to()
                    + (read.references().isEmpty() ? "" : " of " + read.references());
        }
        if (message instanceof Message.PollReply reply) {
            return ", " + reply.data().length() + " bytes" + (reply.complete() ? "" : ", incomplete") + "; status: "
                    + reply.status();
        }
        if (message instanceof Message.ReadParameter read) {
            return read.id() == Message.ReadParameter.ALL ? ", all" : String.format(", %04X", read.id());
        }
        if (message instanceof Message.Alarm alarm) {
            return " at " + alarm.time()
                    + alarm.channel()
                            .map(channel -> " on " + channel + ", value "
                                    + alarm.value().toHex())
                            .orElse("; status: "
                                    + new StationStatus(alarm.value().get(3)));
        }
        return "";
    }

    private static String word(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
