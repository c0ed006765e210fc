/** Who may connect: networks, passwords, and a limit on guessing them. */
@NullMarked
package org.tipring.transport.access;

import org.jspecify.annotations.NullMarked;
