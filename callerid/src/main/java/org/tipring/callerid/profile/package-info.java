/**
 * What each network demands of a caller ID signal.
 *
 * <p>A profile is a table of limits, each with its clause. The senders take their nominal values from it and the
 * conformance check takes its ranges, so we cannot send what we would refuse.
 *
 * <pre>{@code
 * Limit mark = Profile.BT.limit(Quantity.MARK_BITS, Alerting.OFF_HOOK).orElseThrow(); // 55 or more
 * }</pre>
 */
package org.tipring.callerid.profile;
