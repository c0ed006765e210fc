/**
 * The data link of BIIS 1200 (ETS 300 230 clauses 10 to 12): HDLC, changed so that a frame that a fade has spoilt is
 * repaired by repeating only its bad blocks.
 *
 * <p>The channel is simplex, so the stations take turns. A turn holds the answer to the other's poll, then our own
 * I-frames, the last of which polls. Nothing is repeated until a poll has been answered and has said what is missing.
 *
 * <p>{@link org.tipring.telemetry.biis.link.DataLink} is either end of a point-to-point link, and a member of a group.
 * {@link org.tipring.telemetry.biis.link.GroupTransfer} is the station that sends to a group.
 */
package org.tipring.telemetry.biis.link;
