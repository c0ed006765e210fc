package org.tipring.transport.serial;

import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.fuzz.Conversation;
import org.tipring.modem.CharacterFormat;

/** Reaches the machines that its package keeps to itself. */
public final class SerialTargets {
    private SerialTargets() {}

    public static void attachments(Bytes input) {
        Conversation.hold(new HayesModem(List.of()), input);
        Conversation.hold(new V25bisModem(CharacterFormat.EIGHT_E_1), input);
        Conversation.hold(new DinSocket(0), input);
    }
}
