/**
 * Joins protocols to sound.
 *
 * <p>A {@link org.tipring.modem.line.Transmitter} plays signals, a {@link org.tipring.modem.line.Receiver} hears
 * events, and a {@link org.tipring.modem.line.Station} puts a protocol between the two. All are streaming, take blocks
 * of any size and own no thread.
 *
 * <pre>{@code
 * float[] audio = Transmitter.render(List.of(Signal.symbol(ToneCode.DTMF, '5', -10, Duration.ofMillis(80))));
 * Receiver receiver = new Receiver(System.out::println);
 * receiver.accept(audio);
 * receiver.finish();
 * }</pre>
 */
package org.tipring.modem.line;
