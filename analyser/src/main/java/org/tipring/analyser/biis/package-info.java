/** Finds the codewords of BIIS 1200 and MPT 1327 in sound and in bytes, and explains those of BIIS. */
package org.tipring.analyser.biis;
