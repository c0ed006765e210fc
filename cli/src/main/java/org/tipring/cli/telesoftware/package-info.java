/** The {@code telesoftware} commands. */
@NullMarked
package org.tipring.cli.telesoftware;

import org.jspecify.annotations.NullMarked;
