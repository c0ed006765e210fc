/**
 * What a central and a station both do on a line: groups, acknowledgements, repeats and timers (P4.4.3.12 to 17).
 *
 * <p>Each end is a {@link org.tipring.telemetry.plq.link.PlqSession}, which takes bytes and gives bytes.
 */
@NullMarked
package org.tipring.telemetry.plq.link;

import org.jspecify.annotations.NullMarked;
