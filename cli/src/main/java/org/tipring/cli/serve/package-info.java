/** {@code tipring serve}. */
@NullMarked
package org.tipring.cli.serve;

import org.jspecify.annotations.NullMarked;
