package org.tipring.modem.link;

import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.Bits;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.FskMode;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;

/**
 * One end of a duplex FSK connection: the answer sequence of V.25, and then a carrier that never drops.
 *
 * <p>It takes what to send a few characters at a time, just before they are due. So whatever waits above it can still be
 * withdrawn, and an error-correcting layer's repeats are not held up.
 */
public final class FskLink implements Protocol<LineEvent, LineAction, ModemEvent> {
    /** What a Minitel itself sends, less the loss of a short line. */
    public static final double DEFAULT_LEVEL_DBM0 = -13;

    /** Lets an adapter open its audio path. */
    public static final Duration BEFORE_TONE = Duration.ofMillis(400);
    /** V.25 asks for 2.6 to 4 s. The tone also turns off echo suppressors. */
    public static final Duration TONE = Duration.ofSeconds(3);

    /** The pause of V.25 between the tone and the carrier. */
    public static final Duration AFTER_TONE = Duration.ofMillis(75);
    /** As long as a Minitel listens, and time enough for its user to press Connexion/Fin. */
    public static final Duration WAIT_FOR_CARRIER = Duration.ofSeconds(40);
    /** A Minitel allows 440 ms, but over a packet network a carrier comes back after much longer. */
    public static final Duration CARRIER_LOSS = Duration.ofSeconds(3);
    /** Terminals and modern modems send a few characters of their own on connecting. They end with this much quiet. */
    private static final Duration SETTLING = Duration.ofMillis(400);

    private static final Duration LONGEST_SETTLING = Duration.ofSeconds(2);
    private static final double CHUNK_SECONDS = 0.025;
    /** The next chunk is queued this long before the last has ended. */
    private static final int LEAD_SAMPLES = 8;

    private static final Duration NEVER = Duration.ofDays(365_000);

    private enum State {
        LISTENING,
        SETTLING,
        CONNECTED,
        ENDED
    }

    private final Step.Builder<LineAction, ModemEvent> step = new Step.Builder<>();
    private final Duplex duplex;
    private final boolean answers;
    private final FskMode sending;
    private final double levelDbm0;
    private final IntFunction<Bytes> source;
    private final int chunkCharacters;
    private final Signal.Fsk idle;
    private State state = State.LISTENING;
    private Duration carrierFrom = NEVER;
    private long bitsSent;
    private Duration feedAt = NEVER;
    private Duration giveUpAt = NEVER;
    private Duration settledAt = NEVER;
    private Duration settledAtLatest = NEVER;

    private FskLink(Duplex duplex, boolean answers, double levelDbm0, IntFunction<Bytes> source) {
        this.duplex = duplex;
        this.answers = answers;
        this.levelDbm0 = levelDbm0;
        this.source = source;
        sending = answers ? duplex.answering() : duplex.calling();
        int chunkBits = (int) Math.round(sending.baud() * CHUNK_SECONDS);
        chunkCharacters = Math.max(1, chunkBits / 10);
        idle = new Signal.Fsk(sending, Bits.marks(chunkBits), levelDbm0);
    }

    /** Returns the end that was called. {@code source} is asked for at most so many words, and may give none. */
    public static FskLink answering(Duplex duplex, double levelDbm0, IntFunction<Bytes> source) {
        return new FskLink(duplex, true, levelDbm0, source);
    }

    /** Returns the end that dialled, which is silent until it hears the other's carrier. */
    public static FskLink calling(Duplex duplex, double levelDbm0, IntFunction<Bytes> source) {
        return new FskLink(duplex, false, levelDbm0, source);
    }

    /** Returns what its station is to listen for. That leaves out its own echo. */
    public List<FskBand> bands() {
        return List.of(FskBand.of(answers ? duplex.calling() : duplex.answering()));
    }

    @Override
    public Step<LineAction, ModemEvent> start(Duration now) {
        giveUpAt = now.plus(WAIT_FOR_CARRIER);
        if (answers) {
            List<Signal> opening = duplex.answerTone()
                    ? List.of(
                            new Signal.Silence(BEFORE_TONE),
                            Signal.answer(levelDbm0, TONE),
                            new Signal.Silence(AFTER_TONE))
                    : List.of(new Signal.Silence(BEFORE_TONE));
            opening.forEach(step::send);
            raiseCarrier(now.plus(Signal.total(opening)));
        }
        return wake(now);
    }

    @Override
    public Step<LineAction, ModemEvent> receive(LineEvent event, Duration now) {
        if (state == State.ENDED) {
            return step.drain();
        }
        if (event instanceof FskCharacter character) {
            if (state == State.CONNECTED) {
                step.report(new ModemEvent.Received(character.word(), character.framingError()));
            } else {
                settledAt = earliest(latest(settledAt, now.plus(SETTLING)), settledAtLatest);
            }
        } else if (event instanceof LineEvent.CarrierBegan) {
            carrierFound(now);
        } else if (event instanceof LineEvent.CarrierEnded) {
            giveUpAt = state == State.CONNECTED ? now.plus(CARRIER_LOSS) : giveUpAt;
            state = state == State.SETTLING ? State.LISTENING : state;
            settledAt = NEVER;
        }
        return wake(now);
    }

    @Override
    public Step<LineAction, ModemEvent> wake(Duration now) {
        if (giveUpAt.compareTo(now) <= 0) {
            end(state == State.CONNECTED ? "the carrier was lost" : "no modem was heard");
        }
        if (state == State.SETTLING && settledAt.compareTo(now) <= 0) {
            state = State.CONNECTED;
            giveUpAt = NEVER;
            step.report(new ModemEvent.Connected(duplex, (int) sending.baud()));
        }
        if (feedAt.compareTo(now) <= 0) {
            feed();
        }
        if (state != State.ENDED) {
            step.wakeAt(earliest(earliest(feedAt, giveUpAt), state == State.SETTLING ? settledAt : NEVER));
        }
        return step.drain();
    }

    private void carrierFound(Duration now) {
        if (state == State.CONNECTED) {
            giveUpAt = NEVER;
            return;
        }
        state = State.SETTLING;
        if (answers) {
            // A caller that did not wait for our carrier still needs time to find it.
            Duration from = latest(now, carrierFrom);
            settledAt = from.plus(SETTLING);
            settledAtLatest = from.plus(LONGEST_SETTLING);
        } else {
            settledAt = now;
            // The answerer needs some mark before the first start bit, and a Minitel gives it 80 ms.
            raiseCarrier(now);
            for (int chunk = 0; chunk < 3; chunk++) {
                send(idle);
            }
        }
    }

    private void raiseCarrier(Duration from) {
        carrierFrom = from;
        send(idle);
    }

    private void feed() {
        Bytes words = state == State.CONNECTED ? source.apply(chunkCharacters) : Bytes.EMPTY;
        send(words.isEmpty() ? idle : new Signal.Fsk(sending, CharacterFormat.EIGHT_N_1.frame(words), levelDbm0));
    }

    private void send(Signal.Fsk signal) {
        step.send(signal);
        bitsSent += signal.bits().length();
        feedAt = carrierFrom.plus(Sampling.duration((long) (bitsSent * sending.samplesPerBit()) - LEAD_SAMPLES));
    }

    private void end(String reason) {
        state = State.ENDED;
        giveUpAt = NEVER;
        feedAt = NEVER;
        step.stopTimer();
        step.report(new ModemEvent.Lost(reason));
    }

    private static Duration earliest(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }

    private static Duration latest(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }
}
