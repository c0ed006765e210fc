package org.tipring.modem;

/**
 * What an FSK carrier turned out to be.
 *
 * @param mode the standard mode that fits best
 * @param levelDbm0 the mean power of the two tones
 * @param twistDb how much louder mark is than space
 * @param snrDb signal power over noise power, as if the noise heard in the band were white from 0 to 4 kHz
 */
public record FskMeasurement(
        FskMode mode, double markHz, double spaceHz, double baud, double levelDbm0, double twistDb, double snrDb) {}
