/** {@code tipring encode}: one subcommand for each kind of signal, with shared options for the line and the file. */
package org.tipring.cli.encode;
