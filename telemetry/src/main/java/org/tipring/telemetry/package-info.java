/** Telemetry by telephone and radio. Each protocol has a package of its own below this one. */
package org.tipring.telemetry;
