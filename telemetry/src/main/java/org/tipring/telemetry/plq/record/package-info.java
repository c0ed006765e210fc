/** The records of the rolling file and the archive (S11.2.4, S11.3.4), and what they mean. */
@NullMarked
package org.tipring.telemetry.plq.record;

import org.jspecify.annotations.NullMarked;
