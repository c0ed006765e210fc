package org.tipring.modem.fsk;

/** One way in which a survivor may go on, scored but not yet taken. Instances are reused. */
final class Branch {
    /** What happens on the branch. */
    enum Move {
        /** The survivor is ahead of the others, and waits for them. */
        WAIT,
        MARK,
        SPACE,
        /** A start bit comes off the bit clock. */
        SLIPPED_START
    }

    int parent;
    Move move = Move.WAIT;
    double slip;
    double score;

    /** What is believed of the phase after this bit, as a vector: its angle is the error, its length the certainty. */
    double beliefReal;

    double beliefImaginary;
    double certainty;

    /** The amplitude heard at that phase. */
    double matched;

    double heardPower;

    /** The share by which the tone's energy in this bit differs from its mean. */
    double ripple;
}
