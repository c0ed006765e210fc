package org.tipring.modem.simulation;

import java.util.Optional;

/**
 * What lies between the two ends of a call. Start from {@link #over}.
 *
 * @param line each of the two directions
 * @param talkerEcho how each end hears itself
 * @param packetLoss the chance that any 20 ms in either direction is lost
 */
public record CallModel(LineModel line, Optional<LineModel.Echo> talkerEcho, double packetLoss) {
    public CallModel {
        if (!(packetLoss >= 0 && packetLoss <= 1)) {
            throw new IllegalArgumentException("the chance of packet loss must be 0 to 1, not " + packetLoss);
        }
    }

    public static CallModel over(LineModel line) {
        return new CallModel(line, Optional.empty(), 0);
    }

    public CallModel withTalkerEcho(LineModel.Echo echo) {
        return new CallModel(line, Optional.of(echo), packetLoss);
    }

    public CallModel withPacketLoss(double chance) {
        return new CallModel(line, talkerEcho, chance);
    }
}
