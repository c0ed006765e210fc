package org.tipring.videotex.minitel.correction;

import java.time.Duration;
import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;

/**
 * The terminal's end of the procedure. It takes the words from the line, answers with words, and reports the codes of
 * each good block, in order. It asks for a block for as long as it is left running, as a Minitel does.
 */
public final class CorrectionReceiver implements Protocol<Bytes, Bytes, Bytes> {
    /** Between requests for the same block. We also give a block that has stopped short this long to end. */
    private static final Duration REPEAT_REQUEST = Duration.ofMillis(1120);

    /**
     * The sender follows its last block with a NUL after 134 ms. That completes a block which has lost a word, and
     * seven check bits that also repair would pass too many such blocks. The pause gives them away.
     */
    private static final Duration PAUSE_BEFORE_TRAILER = Duration.ofMillis(100);

    private final Step.Builder<Bytes, Bytes> step = new Step.Builder<>();
    private ByteWriter block = new ByteWriter();
    private Duration lastWord = Duration.ZERO;
    private int number;
    private boolean rejecting;
    private int syns;

    public CorrectionReceiver() {}

    @Override
    public Step<Bytes, Bytes> start(Duration now) {
        return step.drain();
    }

    @Override
    public Step<Bytes, Bytes> receive(Bytes words, Duration now) {
        words.stream().forEach(word -> accept(word, now));
        return step.drain();
    }

    @Override
    public Step<Bytes, Bytes> wake(Duration now) {
        if (step.isDue(now)) {
            reject(now);
        }
        return step.drain();
    }

    private void accept(int word, Duration now) {
        boolean resynchronised = syns >= 2 && word == EvenParity.word(CorrectionBlock.NUMBER_BIAS + number);
        syns = word == EvenParity.word(Controls.SYN) ? Math.min(syns + 1, 2) : 0;
        if (resynchronised) {
            rejecting = false;
            block = new ByteWriter();
            step.wakeAt(now.plus(REPEAT_REQUEST));
        } else if (!rejecting && (block.length() > 0 || word != Controls.NUL)) {
            block.u8(word);
            step.wakeAt(now.plus(REPEAT_REQUEST));
            if (block.length() == CorrectionBlock.LENGTH) {
                finishBlock(now);
            }
        }
        lastWord = now;
    }

    private void finishBlock(Duration now) {
        Optional<Bytes> codes = CorrectionBlock.read(block.toBytes());
        block = new ByteWriter();
        if (codes.isEmpty() || now.minus(lastWord).compareTo(PAUSE_BEFORE_TRAILER) > 0) {
            reject(now);
            return;
        }
        step.report(codes.get());
        step.stopTimer();
        number = (number + 1) % CorrectionBlock.NUMBERS;
    }

    private void reject(Duration now) {
        rejecting = true;
        step.send(EvenParity.add(Bytes.of(Controls.NAK, CorrectionBlock.NUMBER_BIAS + number)));
        step.wakeAt(now.plus(REPEAT_REQUEST));
    }
}
