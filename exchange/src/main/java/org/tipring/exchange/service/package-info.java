/**
 * What a number in the dial plan can be. A new kind of service is a {@link org.tipring.exchange.service.ServiceType}, and
 * one line in the list in {@code Config}.
 */
@NullMarked
package org.tipring.exchange.service;

import org.jspecify.annotations.NullMarked;
