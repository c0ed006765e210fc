package org.tipring.videotex.minitel.terminal;

import org.tipring.core.Bytes;

/** Words, with their parity, that the terminal sends. */
public record Transmission(Port port, Bytes words) {}
