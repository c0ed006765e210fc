/** Writes the files of the packages that are made from the program itself. Not shipped. */
@NullMarked
package org.tipring.dist;

import org.jspecify.annotations.NullMarked;
