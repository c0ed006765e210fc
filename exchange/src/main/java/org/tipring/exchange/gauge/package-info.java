/**
 * PLQ 2000 on real calls, and a station with a clock, files and inputs.
 *
 * <p>{@link org.tipring.exchange.gauge.PlqCall} runs either end of a session on any call that carries bytes:
 *
 * <pre>{@code
 * DataCall call = Remote.parse("tcp://127.0.0.1:2000").call(network.nextLoop(), Framing.RAW);
 * call.execute(() -> PlqCall.run(call, CentralSession.poll(contact), event -> System.out.println(event)));
 * }</pre>
 */
@NullMarked
package org.tipring.exchange.gauge;

import org.jspecify.annotations.NullMarked;
