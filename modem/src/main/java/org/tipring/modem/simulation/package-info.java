/**
 * A telephone line in software, for tests and for making test signals. It is seeded, so a run can be repeated, and it
 * runs whole calls far faster than real time.
 *
 * <pre>{@code
 * LineModel poor = LineModel.CLEAN.withLossDb(20).withTwistDb(6).withNoiseDbm0(-45);
 * float[] heard = SimulatedLine.carry(poor, 1, Transmitter.render(signals));
 * }</pre>
 */
package org.tipring.modem.simulation;
