package org.tipring.telemetry.biis.air;

import java.time.Duration;
import java.util.List;
import org.tipring.modem.Bits;
import org.tipring.modem.ffsk.Ffsk;
import org.tipring.modem.ffsk.SyncWord;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.ConvolutionalCode;
import org.tipring.telemetry.biis.code.Packing;

/** How codewords are sent, which the sync word announces (ETS 300 230 clause 5.5). */
public enum Coding {
    PLAIN,
    /** With the convolutional code. */
    FEC;

    public SyncWord sync() {
        return this == PLAIN ? SyncWord.BIIS : SyncWord.BIIS_INVERSE;
    }

    public int bitsPerBlock() {
        return this == PLAIN ? Codeword.BITS : ConvolutionalCode.BITS;
    }

    /** Returns a message with its sync word. */
    public Bits encode(Message message) {
        List<Bits> blocks = message.blocks().stream()
                .map(block ->
                        this == PLAIN ? Packing.bits(block.bits(), Codeword.BITS) : ConvolutionalCode.encode(block))
                .toList();
        return Packing.bits(sync().bits(), SyncWord.LENGTH)
                .then(Bits.of(
                        blocks.size() * bitsPerBlock(),
                        index -> blocks.get(index / bitsPerBlock()).get(index % bitsPerBlock())));
    }

    /** Returns how long a message and its sync word last. */
    public Duration airTime(Message message) {
        return Ffsk.duration(SyncWord.LENGTH + message.blocks().size() * bitsPerBlock());
    }
}
