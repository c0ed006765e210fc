/** Signal-processing parts that the detectors share. Not exported. */
package org.tipring.modem.dsp;
