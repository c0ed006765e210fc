/** Other implementations, loaded from the system's packages, to test and measure against. */
@org.jspecify.annotations.NullMarked
package org.tipring.interop;
