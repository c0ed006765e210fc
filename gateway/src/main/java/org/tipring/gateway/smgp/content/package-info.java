/**
 * What MsgContent holds in SMGP 1.38 (clause 5.3.4): an {@link org.tipring.gateway.smgp.content.Envelope} on the way to a
 * terminal, and a {@link org.tipring.gateway.smgp.content.Request} on the way back. Text is GB18030, which never has the
 * octet FF that separates fields.
 */
@NullMarked
package org.tipring.gateway.smgp.content;

import org.jspecify.annotations.NullMarked;
