/**
 * The terminal's side of a provider's menus. A real one speaks CTSI to the network, which neither text specifies. These
 * stand where the CTSI server and the terminal together would, and make and read what SMGP carries.
 */
@NullMarked
package org.tipring.gateway.smgp.terminal;

import org.jspecify.annotations.NullMarked;
