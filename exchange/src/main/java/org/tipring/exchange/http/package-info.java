/** The HTTP API, which {@code openapi.yaml} describes, and the health and metrics pages. */
@NullMarked
package org.tipring.exchange.http;

import org.jspecify.annotations.NullMarked;
