package org.tipring.telemetry.plq.link;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.ByteWriter;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.message.Message;

/** Joins the messages of a request or a reply, and checks their order (P4.4.3.15). */
final class Incoming {
    private final List<Message> messages = new ArrayList<>();

    /** Takes a message and tells whether it fits. One that has been had already does, since groups are resent whole. */
    boolean add(Message message) {
        int number = message instanceof Message.Part part ? part.number() : 0;
        if (holds(message)) {
            return true;
        }
        if (number == 0) {
            messages.clear();
        } else if (number != messages.size() || !continues((Message.Part) message)) {
            return false;
        }
        messages.add(message);
        return true;
    }

    boolean holds(Message message) {
        int number = message instanceof Message.Part part ? part.number() : 0;
        return number < messages.size() && messages.get(number).equals(message);
    }

    int received() {
        return messages.size();
    }

    int expected() {
        return !messages.isEmpty() && messages.get(0) instanceof Message.Part part ? part.count() : 1;
    }

    boolean isWhole() {
        return received() == expected();
    }

    Transfer join(Address from) {
        ByteWriter data = new ByteWriter();
        for (Message message : messages) {
            if (message instanceof Message.Part part) {
                data.bytes(part.data());
            }
        }
        return new Transfer(from, messages.get(0), data.toBytes());
    }

    private boolean continues(Message.Part part) {
        return messages.get(0) instanceof Message.Part first
                && first.content() == part.content()
                && first.count() == part.count();
    }
}
