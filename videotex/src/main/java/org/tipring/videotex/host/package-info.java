/**
 * The service's end of a videotex call: echo, function keys, routing and forms.
 *
 * <p>A {@link org.tipring.videotex.host.Host} takes the terminal's codes and gives the codes to send. It has no pages of
 * its own. It reports that one is {@link org.tipring.videotex.host.HostEvent.Wanted}, and the application, which may
 * have to ask a disk or another server, gives it to {@link org.tipring.videotex.host.Host#answer} when it can.
 */
@NullMarked
package org.tipring.videotex.host;

import org.jspecify.annotations.NullMarked;
