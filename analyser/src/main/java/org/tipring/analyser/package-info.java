/**
 * Says what is in a file, without being told what to expect.
 *
 * <p>Audio goes through a receiver for each channel, and what is heard is offered to each protocol's dissector in order
 * of time. Other files are offered to the same dissectors as bytes or text. To add a protocol, write a dissector and add
 * it to {@code Dissectors}.
 *
 * <pre>{@code
 * try (Input input = Input.open(path)) {
 *     new Analyser(Settings.DEFAULT, report).analyse(input);
 * }
 * }</pre>
 */
package org.tipring.analyser;
