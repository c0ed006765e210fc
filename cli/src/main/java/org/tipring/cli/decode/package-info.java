/** {@code tipring decode}. */
package org.tipring.cli.decode;
