/** What JAIN-SIP makes by its name, and nothing else should. */
@NullMarked
package org.tipring.transport.jain;

import org.jspecify.annotations.NullMarked;
