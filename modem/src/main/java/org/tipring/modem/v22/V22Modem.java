package org.tipring.modem.v22;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tipring.core.Bytes;
import org.tipring.modem.line.Device;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.link.ModemEvent;
import org.tipring.modem.v22.Sender.Sound;

/**
 * One end of a V.22bis or V.22 connection: the handshake of V.22bis clause 6.3, and retraining.
 *
 * <pre>
 * answerer  2100 Hz | unscrambled ones      | S1 | ones at 1200 | ones at 2400 | data
 * caller                   (456 ms)    | S1 | ones at 1200          | ones at 2400 | data
 * </pre>
 *
 * <p>Each end counts from the end of the other's S1. If either sends none, both stay at 1200 bit/s. A retrain is the
 * same from S1 on, and either end may begin it.
 */
public final class V22Modem implements Device {
    private static final int BEFORE_TONE = symbols(FskLink.BEFORE_TONE);
    private static final int TONE = symbols(FskLink.TONE);
    private static final int AFTER_TONE = symbols(FskLink.AFTER_TONE);
    private static final int WAIT_FOR_CARRIER = symbols(FskLink.WAIT_FOR_CARRIER);
    private static final int CARRIER_LOSS = symbols(FskLink.CARRIER_LOSS);

    // Clause 6.3.1.1. Detectors take some symbols to notice a signal, and those count towards these times.
    private static final int UNSCRAMBLED_ONES_HEARD = Pulse.symbols(155) - 20;
    private static final int CALLER_PAUSE = Pulse.symbols(456);
    private static final int S1 = Pulse.symbols(100);
    private static final int UNTIL_SIXTEEN = Pulse.symbols(450) - Demodulator.S1_LATENCY;
    private static final int UNTIL_FAST = Pulse.symbols(600) - Demodulator.S1_LATENCY - Pulse.REACH;
    private static final int FAST_ONES = Pulse.symbols(200);

    // Clause 6.3.1.2.
    private static final int SLOW_ONES_HEARD = Pulse.symbols(270) - 20;
    private static final int UNTIL_SLOW_DATA = Pulse.symbols(765);

    /** Time for the far end to reply, or to finish training, over the slowest path. */
    private static final int REPLY = Pulse.symbols(2500);

    /** A modem may take no notice of S1 until it has had our ones at 2400 bit/s. */
    private static final int FAR_END_FINISHES = Pulse.symbols(600);

    /** Lets the last character, and the far end's doubts about it, pass before S1. */
    private static final int BEFORE_RETRAIN = 24;

    private enum State {
        /** Nothing has been heard. */
        LISTENING,
        /** The caller has answered unscrambled ones. */
        OFFERED,
        /** We have asked for a retrain. */
        REQUESTED,
        /** The far end's S1 has ended. */
        TRAINING,
        /** Training has shown that 2400 bit/s will not do. */
        TOO_POOR,
        /** Both have asked for 1200 bit/s. */
        SLOWING,
        DATA,
        ENDED
    }

    private final V22 settings;
    private final boolean answers;
    private final Consumer<ModemEvent> listener;
    private final CharacterWriter writer;
    private final Sender sender;
    private final Demodulator demodulator;
    private final DataReader reader;
    private final TrainingReader training = new TrainingReader();
    private final LineQuality quality = new LineQuality();
    private State state = State.LISTENING;
    private int bitRate = V22.SLOW;
    private boolean connected;
    private boolean askingSlow;

    /** The far end's data goes on for a while after we have asked for a retrain. */
    private boolean readingData;

    /** Counted in symbols sent, which go on when nothing is heard. */
    private int timeLeft = WAIT_FOR_CARRIER;

    private int heardSinceS1;

    V22Modem(V22 settings, Band band, double levelDbm0, IntFunction<Bytes> source, Consumer<ModemEvent> listener) {
        this.settings = settings;
        this.listener = listener;
        answers = band == Band.HIGH;
        writer = new CharacterWriter(settings.format(), source);
        sender = new Sender(band, answers ? settings.guardTone() : V22.GuardTone.NONE, levelDbm0, writer, this::tick);
        demodulator = new Demodulator(band.other(), this::symbol);
        reader = new DataReader(
                demodulator,
                new CharacterReader(
                        settings.format(), (data, damaged) -> listener.accept(new ModemEvent.Received(data, damaged))));
        if (answers) {
            playAnswerSequence();
        }
    }

    @Override
    public void hear(float[] samples, int offset, int length) {
        demodulator.accept(samples, offset, length);
    }

    @Override
    public void miss(int length) {
        demodulator.gap(length);
    }

    @Override
    public void speak(float[] samples, int offset, int length) {
        sender.speak(samples, offset, length);
    }

    /** Asks the far end to train again, if data is flowing at 2400 bit/s. */
    public void retrain() {
        if (state == State.DATA && bitRate == V22.FAST) {
            requestRetrain(false);
        }
    }

    /** As {@link #retrain}, and asks to go on at 1200 bit/s. A far end that cannot change its rate stays at 2400. */
    public void fallBack() {
        if (state == State.DATA && bitRate == V22.FAST) {
            requestRetrain(true);
        }
    }

    /** Tells whether a modem of this family has been heard. */
    boolean hasPeer() {
        return connected || (state != State.LISTENING && state != State.ENDED);
    }

    private void playAnswerSequence() {
        switch (settings.answerSequence()) {
            case V25 ->
                sender.then(Sound.SILENCE, BEFORE_TONE)
                        .then(Sound.ANSWER_TONE, TONE)
                        .then(Sound.SILENCE, AFTER_TONE)
                        .thenKeep(Sound.UNSCRAMBLED_ONES);
            case BELL_212A -> sender.then(Sound.SILENCE, BEFORE_TONE).thenKeep(Sound.BELL_TONE);
            case NONE -> sender.thenKeep(Sound.UNSCRAMBLED_ONES);
        }
    }

    private void tick() {
        if (state == State.ENDED || --timeLeft > 0) {
            return;
        }
        switch (state) {
            case LISTENING -> end("no modem was heard");
            case OFFERED -> end("the modems did not train");
            case DATA -> end("the carrier was lost");
            case TOO_POOR -> requestRetrain(true);
            default -> requestRetrain(quality.wantsSlow());
        }
    }

    private void symbol(int quadbit) {
        if (state == State.ENDED) {
            return;
        }
        training.accept(quadbit, demodulator);
        boolean heedsS1 = settings.topRate() == V22.FAST && (answers || state != State.LISTENING);
        if (heedsS1 && demodulator.hasS1Ended()) {
            train();
        } else if (heedsS1 && demodulator.isInS1()) {
            writer.setOpen(false);
            reader.drop();
        } else {
            switch (state) {
                case LISTENING, OFFERED -> listen();
                case TRAINING -> continueTraining();
                case SLOWING -> awaitSlowOnes();
                default -> carry(quadbit);
            }
        }
    }

    private void listen() {
        PatternDetector patterns = demodulator.patterns();
        if (answers || state == State.OFFERED) {
            if (training.slowOnes() >= SLOW_ONES_HEARD) {
                sender.interrupt();
                sender.then(Sound.SLOW_ONES, UNTIL_SLOW_DATA).thenKeep(Sound.SLOW_DATA);
                open(V22.SLOW);
            }
        } else if (patterns.pattern() == PatternDetector.Pattern.UNSCRAMBLED_ONES
                && patterns.symbols() >= UNSCRAMBLED_ONES_HEARD) {
            sender.then(Sound.SILENCE, CALLER_PAUSE)
                    .then(Sound.S1, settings.topRate() == V22.FAST ? S1 : 0)
                    .thenKeep(Sound.SLOW_ONES);
            enter(State.OFFERED, WAIT_FOR_CARRIER);
        }
    }

    /** The far end's S1 has ended. It is a reply to ours, or needs one. */
    private void train() {
        int busy = S1;
        if (state == State.OFFERED || state == State.REQUESTED) {
            busy = sender.clear();
        } else {
            if (state != State.LISTENING && !mayRetrain()) {
                return;
            }
            askingSlow = false;
            sender.interrupt();
            sender.then(Sound.S1, S1);
        }
        sender.then(askingSlow ? Sound.SLOW_REQUEST : Sound.SLOW_ONES, UNTIL_FAST - busy)
                .then(Sound.FAST_ONES, FAST_ONES)
                .thenKeep(Sound.FAST_DATA);
        training.reset();
        heardSinceS1 = 0;
        readingData = false;
        enter(State.TRAINING, REPLY);
    }

    private void continueTraining() {
        if (++heardSinceS1 == UNTIL_SIXTEEN) {
            demodulator.lock();
            demodulator.decideAmongSixteen(true);
        }
        if (heardSinceS1 < UNTIL_SIXTEEN && training.hearsSlowRequest()) {
            // The optional rate signalling of clause 6.6.
            sender.clear();
            sender.then(Sound.SLOW_REQUEST, Pulse.symbols(450))
                    .then(Sound.SLOW_ONES, FAST_ONES)
                    .thenKeep(Sound.SLOW_DATA);
            training.reset();
            enter(State.SLOWING, REPLY);
        } else if (heardSinceS1 > UNTIL_SIXTEEN && training.hearsFastOnes()) {
            if (askingSlow) {
                quality.slowRefused();
            } else if (quality.isPlainlyPoor(demodulator)) {
                enter(State.TOO_POOR, FAR_END_FINISHES);
                return;
            }
            open(V22.FAST);
        }
    }

    private void awaitSlowOnes() {
        if (training.slowOnes() >= FAST_ONES / 3) {
            open(V22.SLOW);
        }
    }

    private void carry(int quadbit) {
        if (readingData) {
            reader.accept(quadbit, bitRate);
        }
        if (state != State.DATA || !demodulator.hasSignal()) {
            return;
        }
        if (bitRate == V22.FAST || !demodulator.isLost()) {
            timeLeft = CARRIER_LOSS;
        }
        if (bitRate == V22.FAST && quality.isBad(demodulator)) {
            requestRetrain(quality.wantsSlow());
        }
    }

    private void requestRetrain(boolean slow) {
        if (mayRetrain()) {
            askingSlow = slow;
            writer.setOpen(false);
            sender.interrupt();
            sender.then(sender.sound(), state == State.DATA ? BEFORE_RETRAIN : 0)
                    .then(Sound.S1, S1)
                    .thenKeep(slow ? Sound.SLOW_REQUEST : Sound.SLOW_ONES);
            if (state != State.DATA) {
                readingData = false;
                demodulator.unlock();
            }
            enter(State.REQUESTED, REPLY);
        }
    }

    private boolean mayRetrain() {
        quality.retraining();
        if (quality.isHopeless()) {
            end(connected ? "the line is too poor" : "the modems did not train");
        }
        return state != State.ENDED;
    }

    private void open(int rate) {
        bitRate = rate;
        readingData = true;
        demodulator.lock();
        reader.drop();
        writer.setOpen(true);
        enter(State.DATA, CARRIER_LOSS);
        ModemEvent event = connected ? new ModemEvent.Retrained(rate) : new ModemEvent.Connected(settings, rate);
        connected = true;
        listener.accept(event);
    }

    private void enter(State next, int symbols) {
        state = next;
        timeLeft = symbols;
    }

    private void end(String reason) {
        state = State.ENDED;
        sender.interrupt();
        sender.thenKeep(Sound.SILENCE);
        listener.accept(new ModemEvent.Lost(reason));
    }

    private static int symbols(Duration time) {
        return Pulse.symbols((int) time.toMillis());
    }
}
