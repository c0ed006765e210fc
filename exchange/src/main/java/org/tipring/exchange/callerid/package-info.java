/** Caller ID: learning it, passing it on to NCID clients and webhooks, and sending it to telephones under test. */
@NullMarked
package org.tipring.exchange.callerid;

import org.jspecify.annotations.NullMarked;
