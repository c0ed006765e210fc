/**
 * Answers "why does this phone show no number?" by holding what was heard against a network's limits.
 *
 * <p>A measurement counts as a breach only when it is outside by more than the receiver's own uncertainty. What audio
 * cannot show, such as a line reversal or the level at the socket, is reported as unknown and never as passed.
 *
 * <pre>{@code
 * List<Verdict> verdicts = new Conformance(Profile.BT, OptionalDouble.empty()).check(burst, nearbyTones);
 * }</pre>
 */
package org.tipring.callerid.check;
