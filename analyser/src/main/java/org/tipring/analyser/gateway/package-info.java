/** SMGP and SGIP. They begin as SMPP does and share its command numbers, so each is recognised by a whole PDU. */
@NullMarked
package org.tipring.analyser.gateway;

import org.jspecify.annotations.NullMarked;
