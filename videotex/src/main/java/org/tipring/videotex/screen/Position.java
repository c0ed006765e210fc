package org.tipring.videotex.screen;

/** A place on a screen, from 0 at the top left. A Minitel's own addresses count columns from 1. */
public record Position(int row, int column) {}
