/** The settings, read so that every mistake names its file, line and key; and the data folder. */
@NullMarked
package org.tipring.exchange.config;

import org.jspecify.annotations.NullMarked;
