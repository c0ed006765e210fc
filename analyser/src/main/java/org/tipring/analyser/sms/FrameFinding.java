package org.tipring.analyser.sms;

import java.util.List;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.sms.line.Frame;

/**
 * One turn of a call.
 *
 * @param frame nothing for Protocol 2's opening, and for a reply in DTMF
 * @param meaning its name and what it holds, in a few words
 */
public record FrameFinding(
        SmsProtocol protocol, Optional<Frame> frame, String meaning, List<Field> fields, boolean repaired)
        implements Finding {
    public FrameFinding {
        fields = List.copyOf(fields);
    }

    @Override
    public String type() {
        return "sms-frame";
    }

    @Override
    public String summary() {
        return "SMS " + protocol.title() + ": " + meaning + (repaired ? " (repaired)" : "");
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("protocol", protocol.id()).text("meaning", meaning).flag("repaired", repaired);
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(frame.map(Frame::encode).orElse(Bytes.EMPTY));
    }
}
