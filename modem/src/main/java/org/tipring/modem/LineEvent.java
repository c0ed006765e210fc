package org.tipring.modem;

import java.util.List;

/**
 * Something heard on the line. Times are sample counts from the start of the stream, and say when it happened, which
 * is a little before it is reported.
 *
 * <p>A tone is reported twice: when it has lasted long enough to be trusted, and in full when it is over. An FSK
 * carrier is reported as its beginning, its characters and its end. Carriers in different bands may overlap.
 */
public sealed interface LineEvent
        permits FskCharacter,
                Supervision,
                LineEvent.ToneBegan,
                LineEvent.ToneEnded,
                LineEvent.CarrierBegan,
                LineEvent.CarrierHeld,
                LineEvent.CarrierEnded {
    /** The symbol of a tone that is neither DTMF nor MF. */
    char NO_SYMBOL = ' ';

    /** A tone is sounding. */
    record ToneBegan(ToneKind kind, char symbol, long start) implements LineEvent {}

    /**
     * A whole tone.
     *
     * @param partials as measured, lowest first
     */
    record ToneEnded(ToneKind kind, char symbol, long start, long end, List<Partial> partials) implements LineEvent {
        public ToneEnded {
            partials = List.copyOf(partials);
        }
    }

    /**
     * An FSK carrier is present.
     *
     * @param band the same on every event of this carrier
     */
    record CarrierBegan(FskBand band, long start) implements LineEvent {}

    /** The carrier is still present at {@code time}. Reported once a second, with what has been measured so far. */
    record CarrierHeld(FskBand band, long time, FskMeasurement measurement) implements LineEvent {}

    /** The carrier has gone, or the stream has ended. All its characters have been reported. */
    record CarrierEnded(FskBand band, long start, long end, FskMeasurement measurement) implements LineEvent {}
}
