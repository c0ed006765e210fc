/** Lists the instructions of NAPLPS pages, and finds the screens of NAPLPS calls. */
@NullMarked
package org.tipring.analyser.naplps;

import org.jspecify.annotations.NullMarked;
