/** Finds the sounds of videotex pages (ETS 300 149). */
@NullMarked
package org.tipring.analyser.sound;

import org.jspecify.annotations.NullMarked;
