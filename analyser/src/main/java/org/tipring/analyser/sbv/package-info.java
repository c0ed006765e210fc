/** Explains X.25 over TCP: its packets, the X.29 messages and telematic commands in them, and the pages that they carry. */
@NullMarked
package org.tipring.analyser.sbv;

import org.jspecify.annotations.NullMarked;
