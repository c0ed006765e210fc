/**
 * The command line. Each command parses its arguments, calls one thing on a lower floor, and prints.
 *
 * <p>A command returns its exit status, and throws {@link java.lang.IllegalArgumentException} for a value that the user
 * should change.
 */
package org.tipring.cli;
