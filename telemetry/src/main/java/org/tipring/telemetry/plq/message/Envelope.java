package org.tipring.telemetry.plq.message;

import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.SerialFormat;

/** A message with its sender and receiver. */
public record Envelope(Address from, Address to, Message message) {
    public Bytes toBytes(SerialFormat format) {
        return MessageWriter.write(this, format);
    }
}
