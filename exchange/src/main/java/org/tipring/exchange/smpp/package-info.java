/**
 * SMPP 3.4: a client of providers, and a server for applications.
 *
 * <p>jSMPP reads and writes the PDUs. The sessions are ours, on the exchange's own sockets, because jSMPP's give each
 * request to a pool of threads, which reorders a window of messages, and allocate whatever length a stranger declares.
 */
@NullMarked
package org.tipring.exchange.smpp;

import org.jspecify.annotations.NullMarked;
