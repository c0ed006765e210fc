package org.tipring.telemetry.plq.link;

import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.message.Message;

/**
 * A whole request or reply.
 *
 * @param first its only message, or the first of its parts
 * @param data that of all its parts, joined
 */
public record Transfer(Address from, Message first, Bytes data) {
    public boolean carries(Message.Content content) {
        return first instanceof Message.Part part && part.content() == content;
    }
}
