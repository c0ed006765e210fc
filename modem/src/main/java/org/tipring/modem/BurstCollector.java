package org.tipring.modem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gathers the events of one band's carriers into bursts. */
public final class BurstCollector {
    /** Several times the longest frame of any burst protocol. The rest of a longer carrier is dropped. */
    public static final int MAX_CHARACTERS = 2048;

    private final FskBand band;
    private final List<FskCharacter> characters = new ArrayList<>();
    private boolean carrier;

    public BurstCollector(FskBand band) {
        this.band = band;
    }

    /** Returns the burst that this event ends, if it ends one. */
    public Optional<FskBurst> accept(LineEvent event) {
        if (event instanceof LineEvent.CarrierBegan began && began.band().equals(band)) {
            characters.clear();
            carrier = true;
        } else if (event instanceof FskCharacter character && character.band().equals(band)) {
            if (characters.size() < MAX_CHARACTERS) {
                characters.add(character);
            }
        } else if (event instanceof LineEvent.CarrierEnded ended && ended.band().equals(band)) {
            carrier = false;
            return Optional.of(FskBurst.of(ended, characters));
        }
        return Optional.empty();
    }

    public boolean hasCarrier() {
        return carrier;
    }
}
