/** SMGP's pictures, charts and ring tones, as files. */
@NullMarked
package org.tipring.formats.smgp;

import org.jspecify.annotations.NullMarked;
