/**
 * Packet captures, and the calls in them.
 *
 * <p>{@code PacketReader} takes frames from pcap and pcapng, {@code Datagram} finds the UDP in a frame, and each {@code
 * RtpStream} puts one direction of a call back in order. Streams are recognised by their own headers, so a capture
 * needs no SIP; where there is some, its SDP names the dynamic payload types.
 *
 * <pre>{@code
 * if (Captures.isCapture(input)) {
 *     Captures.read(input, listener);
 * }
 * }</pre>
 */
package org.tipring.formats.capture;
