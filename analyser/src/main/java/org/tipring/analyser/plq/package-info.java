/** PLQ 2000 in hex, in TCP streams and in a modem's characters. */
@NullMarked
package org.tipring.analyser.plq;

import org.jspecify.annotations.NullMarked;
