/** The {@code render} command. */
@NullMarked
package org.tipring.cli.render;

import org.jspecify.annotations.NullMarked;
