/** {@code tipring sms}. */
@NullMarked
package org.tipring.cli.sms;

import org.jspecify.annotations.NullMarked;
