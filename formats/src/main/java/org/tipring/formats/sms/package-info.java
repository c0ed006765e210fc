/** Fixed-line SMS calls, as sound. */
@NullMarked
package org.tipring.formats.sms;

import org.jspecify.annotations.NullMarked;
