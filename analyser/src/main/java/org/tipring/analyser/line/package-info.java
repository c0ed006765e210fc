/**
 * From samples to what a protocol is offered.
 *
 * <p>A {@code Channel} gathers its receiver's events into runs of tones and bursts of characters. A {@code Conversation}
 * puts those of all its channels in order of time, reports them, and offers them to each {@code Dissector}. Characters
 * that no dissector claims are reported as serial data, so nothing that was heard goes unshown.
 */
package org.tipring.analyser.line;
