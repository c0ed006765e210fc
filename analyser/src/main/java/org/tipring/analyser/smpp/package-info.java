/** SMPP, in hex and in the TCP streams of captures. */
@NullMarked
package org.tipring.analyser.smpp;

import org.jspecify.annotations.NullMarked;
