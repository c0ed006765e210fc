package org.tipring.analyser.line;

import java.util.List;
import org.tipring.analyser.event.Place;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskBurst;
import org.tipring.modem.FskCharacter;

/**
 * A carrier's characters. A long carrier is cut where its data pauses, and every few seconds if it never does.
 *
 * @param opens whether the carrier begins with this burst
 * @param closes whether it ends with it
 * @param cutShort whether its data runs on into the next burst with no pause
 */
public record Burst(int channel, FskBand band, FskBurst fsk, boolean opens, boolean closes, boolean cutShort)
        implements Heard {
    @Override
    public long start() {
        return fsk.start();
    }

    public Place.Audio place() {
        return new Place.Audio(channel, fsk.start(), fsk.end());
    }

    /** Returns the place of some of its characters, or of the whole burst if there are none. */
    public Place.Audio place(int from, int to) {
        List<FskCharacter> characters = fsk.characters();
        return from == to
                ? place()
                : new Place.Audio(
                        channel,
                        characters.get(from).start(),
                        characters.get(to - 1).end());
    }
}
