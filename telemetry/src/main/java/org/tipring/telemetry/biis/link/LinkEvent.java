package org.tipring.telemetry.biis.link;

import java.util.List;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.frame.Packet;

/** What a {@link DataLink} tells its application. */
public sealed interface LinkEvent {
    /** A link is up: point-to-point, or with us as a member of a group. */
    record Connected(Address peer, boolean group) implements LinkEvent {}

    /** A packet came, once and in order. */
    record Delivered(Address from, Packet packet) implements LinkEvent {}

    /** A packet of ours was acknowledged. */
    record Confirmed(Packet packet) implements LinkEvent {}

    /** A UI frame came. */
    record Unnumbered(Address from, Address to, Packet packet) implements LinkEvent {}

    /** A UI frame of ours was dropped, because the channel was never free. */
    record NotSent(Address to, Packet packet) implements LinkEvent {}

    /**
     * The link is starting again, and is followed by {@link Connected} or {@link Disconnected}.
     *
     * @param unconfirmed our packets, in order, that it will no longer send; the first few may have arrived
     */
    record Reset(List<Packet> unconfirmed) implements LinkEvent {
        public Reset {
            unconfirmed = List.copyOf(unconfirmed);
        }
    }

    /** The link is down, or did not come up. It gives back packets as {@link Reset} does. */
    record Disconnected(Cause why, List<Packet> unconfirmed) implements LinkEvent {
        public Disconnected {
            unconfirmed = List.copyOf(unconfirmed);
        }
    }

    /** Why a link ended. */
    enum Cause {
        RELEASED,
        RELEASED_BY_PEER,
        REFUSED,
        NO_ANSWER,
        CHANNEL_BUSY
    }
}
