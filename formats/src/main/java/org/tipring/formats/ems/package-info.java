/** The objects of short messages as ordinary files: PNG, GIF, WAV, iMelody, vCard and the like. */
package org.tipring.formats.ems;
