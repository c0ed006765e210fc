package org.tipring.exchange.phones;

import org.tipring.exchange.messages.Run;
import org.tipring.sms.line.LineProtocol;

/** What differs between the protocols, for a centre. */
interface CentreSide {
    static CentreSide of(LineProtocol protocol) {
        return switch (protocol) {
            case ONE -> new Protocol1Side();
            case TWO -> new Protocol2Side();
            case CHINESE -> new ChinaSide();
        };
    }

    /** Answers a call from a telephone. {@code suffix} is what it dialled after the centre's number. */
    void answer(Visit visit, String suffix);

    /** Delivers over a call that has not yet been connected. */
    void deliver(Visit visit, Run run);

    /** Returns the number by which a telephone knows that the centre is calling. */
    String callerId(String centre, int subaddress, Subscriber.Delivery delivery);
}
