package org.tipring.telemetry.biis.air;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.ffsk.SyncWord;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Packing;

/**
 * The blocks after one sync word. There is at least one.
 *
 * @param start when the sync word began, in samples
 * @param chained whether the last block ends with another sync word, as on an MPT 1327 control channel
 */
public record Reception(SyncWord sync, Coding coding, long start, List<Block> blocks, boolean chained) {
    public Reception {
        blocks = List.copyOf(blocks);
        if (blocks.isEmpty()) {
            throw new IllegalArgumentException("a reception needs a block");
        }
    }

    public long end() {
        return blocks.get(blocks.size() - 1).end();
    }

    /** Returns whether it has the form of BIIS. A lone word of French MPT 1327 has that form too. */
    public boolean mayBeBiis() {
        return sync.equals(coding.sync()) && !chained;
    }

    /**
     * Reads it as one message. Blocks that were announced but never came count as damaged.
     *
     * @throws MalformedException if its addresses are damaged or make no sense
     */
    public RadioEvent.Heard message() throws MalformedException {
        List<Optional<Codeword>> heard = blocks.stream().map(Block::codeword).toList();
        int addresses = heard.get(0).map(Message::addressBlocks).orElse(1);
        List<Codeword> codewords = new ArrayList<>();
        Set<Integer> damaged = new HashSet<>();
        int length = Math.max(Extent.of(heard).blocks(), blocks.size());
        for (int index = 0; index < length; index++) {
            boolean came = index < blocks.size();
            if (came && blocks.get(index).isGood()) {
                codewords.add(heard.get(index).orElseThrow());
            } else if (index < addresses) {
                throw new MalformedException(
                        (long) index * Codeword.BYTES,
                        "an address block",
                        came ? "one that fails its check" : "the end");
            } else {
                codewords.add(Codeword.unchecked(came ? blocks.get(index).bits() : 0));
                damaged.add(index - addresses);
            }
        }
        return new RadioEvent.Heard(Message.decode(codewords), damaged);
    }

    /** Returns the blocks as they are after correction. */
    public Bytes toBytes() {
        return blocks.stream()
                .map(block -> block.codeword().map(Codeword::bits).orElse(block.bits()))
                .map(bits -> Packing.bytes(Packing.bits(bits, Codeword.BITS)))
                .reduce(Bytes.EMPTY, Bytes::concat);
    }
}
