/** Minitel and Prestel: the keys that were typed, the screens that came back, and the files in them. */
@NullMarked
package org.tipring.analyser.videotex;

import org.jspecify.annotations.NullMarked;
