/** {@code tipring plq}: a central for one call, and a station. */
@NullMarked
package org.tipring.cli.plq;

import org.jspecify.annotations.NullMarked;
