/** What SMPP 3.4 needs beyond a codec: its text, times and receipts as vendors write them, and its PDUs explained. */
@NullMarked
package org.tipring.sms.smpp;

import org.jspecify.annotations.NullMarked;
