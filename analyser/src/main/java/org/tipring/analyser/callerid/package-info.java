/** Caller ID in recordings and dumps, and its conformance check. */
package org.tipring.analyser.callerid;
