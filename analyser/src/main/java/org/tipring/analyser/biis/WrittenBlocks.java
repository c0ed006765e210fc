package org.tipring.analyser.biis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.modem.Bits;
import org.tipring.modem.ffsk.SyncWord;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.air.Block;
import org.tipring.telemetry.biis.air.Coding;
import org.tipring.telemetry.biis.air.Extent;
import org.tipring.telemetry.biis.air.Reception;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.ConvolutionalCode;
import org.tipring.telemetry.biis.code.Correction;
import org.tipring.telemetry.biis.code.Packing;

/** Cuts bytes into messages. Each may have its sync word before it, with or without the preamble. */
final class WrittenBlocks {
    /** The blocks from one offset up to another. */
    record Span(int from, int to, Reception reception) {}

    private static final int SYNC_BYTES = SyncWord.LENGTH / 8;

    private final Bytes bytes;
    private final IntPredicate startsLine;
    private SyncWord sync = SyncWord.BIIS;
    private int offset;

    WrittenBlocks(Bytes bytes, IntPredicate startsLine) {
        this.bytes = bytes;
        this.startsLine = startsLine;
    }

    /** Returns the next message's blocks, unless less than a block is left. */
    Optional<Span> next() {
        int from = offset;
        sync = SyncWord.BIIS;
        for (SyncWord word : SyncWord.standard()) {
            int length = syncLength(word);
            if (length > 0) {
                sync = word;
                offset += length;
                break;
            }
        }
        Coding coding = sync.equals(Coding.FEC.sync()) ? Coding.FEC : Coding.PLAIN;
        List<Block> blocks = new ArrayList<>();
        for (int size = coding.bitsPerBlock() / 8; offset + size <= bytes.length(); offset += size) {
            Block block = block(bytes.slice(offset, offset + size), coding);
            if (!blocks.isEmpty() && !continues(blocks, block, coding)) {
                break;
            }
            blocks.add(block);
        }
        return blocks.isEmpty()
                ? Optional.empty()
                : Optional.of(new Span(from, offset, new Reception(sync, coding, 0, blocks, false)));
    }

    private boolean continues(List<Block> blocks, Block next, Coding coding) {
        Extent extent = Extent.of(blocks.stream().map(Block::codeword).toList());
        if (!sync.equals(coding.sync())
                || (!next.isGood() && SyncWord.standard().stream().anyMatch(word -> syncLength(word) > 0))) {
            return false;
        }
        return blocks.size() < extent.blocks()
                || (extent.open() && next.isGood() && !startsLine.test(offset) && blocks.size() <= Message.MAX_BODY);
    }

    /** Returns how many bytes of a sync word come next. A codeword that happens to begin like one is a codeword. */
    private int syncLength(SyncWord word) {
        Bytes next = bytes.slice(offset, Math.min(bytes.length(), offset + Codeword.BYTES));
        if (next.length() == Codeword.BYTES
                && Codeword.check(Codeword.bitsAt(next, 0)).isPresent()) {
            return 0;
        }
        Bytes whole =
                new ByteWriter().u32be(Integer.toUnsignedLong(word.bits())).toBytes();
        return next.startsWith(whole) ? SYNC_BYTES : next.startsWith(whole.slice(2, SYNC_BYTES)) ? 2 : 0;
    }

    /** Typed bytes say nothing of which bits are doubtful, so only one is corrected, and four errors are detected. */
    private static Block block(Bytes written, Coding coding) {
        if (coding == Coding.FEC) {
            Bits bits = Packing.bits(written);
            return Block.of(ConvolutionalCode.alternate(bits, 0), ConvolutionalCode.decode(bits));
        }
        long bits = Codeword.bitsAt(written, 0);
        return Block.of(bits, Correction.SINGLE.decode(bits));
    }
}
