package org.tipring.transport.sip;

import org.tipring.transport.access.Credentials;

/**
 * An adapter or a telephone that may register and call from any address.
 *
 * @param number where it is reached, and its caller ID whatever it claims
 */
public record Account(Credentials credentials, String number) {}
