/**
 * A station's parameters (S14), as bytes and in words.
 *
 * <p>On the line a parameter is an identifier and a value with no length, so both ends need one table. Most pack
 * several things. Each of those is a {@link org.tipring.telemetry.plq.parameter.Setting} with a name, so that the
 * command line, a file and a Minitel's forms all say the same:
 *
 * <pre>{@code
 * Parameters next = parameters.with(Map.of("analogue0.unit", "m", "analogue0.decimals", "3", "threshold0.limit", "3.5"));
 * }</pre>
 */
@NullMarked
package org.tipring.telemetry.plq.parameter;

import org.jspecify.annotations.NullMarked;
