/**
 * The messages of PLQ 2000 and their bytes (P4.4.3).
 *
 * <p>{@link org.tipring.telemetry.plq.message.Envelope#toBytes} writes one, and a {@link
 * org.tipring.telemetry.plq.message.MessageReader} finds them in a stream. Nothing marks where a message starts: its
 * length follows from its first blocks.
 */
@NullMarked
package org.tipring.telemetry.plq.message;

import org.jspecify.annotations.NullMarked;
