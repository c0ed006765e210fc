/** {@code tipring dial}. */
@NullMarked
package org.tipring.cli.dial;

import org.jspecify.annotations.NullMarked;
