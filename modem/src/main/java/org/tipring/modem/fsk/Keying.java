package org.tipring.modem.fsk;

/** What a sender does to its phase when the tone changes. */
enum Keying {
    /** One oscillator changes frequency, as the standards ask. */
    CONTINUOUS(0.005, 1),

    /** It switches between two oscillators, or a voice codec has lost the phase. Only the tones' energy is left. */
    SWITCHED(0.03, 1.5);

    /** How far, in bits, the timing is allowed to wander in one bit. Coarse measurements need more to pull in. */
    final double edgeWander;

    /** Makes up for the noise that free phases can explain away, when misfits are compared. */
    final double handicap;

    Keying(double edgeWander, double handicap) {
        this.edgeWander = edgeWander;
        this.handicap = handicap;
    }
}
