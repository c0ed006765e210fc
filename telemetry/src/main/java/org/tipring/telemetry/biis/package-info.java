/**
 * BIIS 1200 (ETS 300 230), which radios use to call each other and to carry data. This package holds what a message
 * says. A {@link org.tipring.telemetry.biis.Message} is an address block and the blocks that follow it:
 *
 * <pre>{@code
 * Message call = Message.of(OperatingMode.NORMAL_CALL, Address.parse("16/123/001"), Address.parse("16/123/456"));
 * call.toBytes().toHex(); // 2901230014560F49
 * }</pre>
 *
 * <p>Below it are {@code code} (error control) and {@code air} (sound, and sharing the channel). Above it are
 * {@code call} (clause 8) and {@code link} (clauses 10 to 12). Bit 1 is the highest, and is sent first.
 */
package org.tipring.telemetry.biis;
