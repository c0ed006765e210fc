/** The message centre's side of calls to and from SMS telephones, in each of the three protocols. */
@NullMarked
package org.tipring.exchange.phones;

import org.jspecify.annotations.NullMarked;
