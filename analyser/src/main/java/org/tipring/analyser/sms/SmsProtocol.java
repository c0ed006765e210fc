package org.tipring.analyser.sms;

import java.util.Optional;
import org.tipring.sms.china.China;
import org.tipring.sms.protocol1.Protocol1;
import org.tipring.sms.protocol2.Protocol2;

/** The three protocols, as a listener tells them apart. */
public enum SmsProtocol {
    PROTOCOL_1("P1", "Protocol 1"),
    PROTOCOL_2("P2", "Protocol 2"),
    CHINA("CN", "YD/T 1248.2");

    private final String id;
    private final String title;

    SmsProtocol(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Types 11, 91, 92, 94 and 95 belong to both ETSI protocols, and only the preamble or the context says which. */
    static Optional<SmsProtocol> of(int type, boolean likelySecond) {
        if (China.isKnown(type)) {
            return Optional.of(CHINA);
        }
        if (Protocol1.isKnown(type) && !(likelySecond && Protocol2.isKnown(type))) {
            return Optional.of(PROTOCOL_1);
        }
        return Protocol2.isKnown(type) ? Optional.of(PROTOCOL_2) : Optional.empty();
    }
}
