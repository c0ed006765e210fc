/** The calls that are up, and the record, timeline and recording that each leaves. */
@NullMarked
package org.tipring.exchange.calls;

import org.jspecify.annotations.NullMarked;
