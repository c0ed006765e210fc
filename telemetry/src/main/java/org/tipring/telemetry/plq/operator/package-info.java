/**
 * What a person sees of a station (S12, S13). The specification gives no layouts, only rules: full names, forms, and
 * all that the level allows and no more. A {@link org.tipring.telemetry.plq.operator.Consultation} makes pages by those
 * rules, in French, and leaves drawing them to a Minitel's host or to a terminal.
 */
@NullMarked
package org.tipring.telemetry.plq.operator;

import org.jspecify.annotations.NullMarked;
