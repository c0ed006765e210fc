/**
 * Syntax-based videotex (ETS 300 223): pages over an X.25 virtual call, with telematic commands beside them as qualified
 * data. {@link org.tipring.videotex.sbv.SbvChannel} is either end of one call.
 *
 * <pre>{@code
 * SbvChannel terminal = SbvChannel.calling(Establish.to("", Parameters.naming("NEWS")), Capabilities.TERMINAL);
 * terminal.start(now).output().forEach(socket::write);
 * }</pre>
 */
@NullMarked
package org.tipring.videotex.sbv;

import org.jspecify.annotations.NullMarked;
