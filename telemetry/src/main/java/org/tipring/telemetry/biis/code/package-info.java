/** The codes of BIIS 1200: the 64-bit codeword, the ways to correct it, and the optional convolutional code. */
package org.tipring.telemetry.biis.code;
