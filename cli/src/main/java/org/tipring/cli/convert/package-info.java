/** The {@code convert} command. */
@NullMarked
package org.tipring.cli.convert;

import org.jspecify.annotations.NullMarked;
