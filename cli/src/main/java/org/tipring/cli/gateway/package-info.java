/** {@code tipring gateway}: tools for the developers of content providers. */
@NullMarked
package org.tipring.cli.gateway;

import org.jspecify.annotations.NullMarked;
