package org.tipring.formats.capture;

import java.time.Duration;
import org.tipring.core.Bytes;

/** One captured link-layer frame. */
record Frame(Duration time, int linkType, Bytes data) {}
