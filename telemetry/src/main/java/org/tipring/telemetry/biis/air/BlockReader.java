package org.tipring.telemetry.biis.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.tipring.modem.Bits;
import org.tipring.modem.ffsk.Ffsk;
import org.tipring.modem.ffsk.FfskListener;
import org.tipring.modem.ffsk.SoftBits;
import org.tipring.modem.ffsk.SyncWord;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.ConvolutionalCode;
import org.tipring.telemetry.biis.code.Decoded;
import org.tipring.telemetry.biis.code.SoftDecoder;

/**
 * Collects the blocks after each sync word that an FFSK receiver finds.
 *
 * <p>It reads on through damage for as long as the message says that it lasts, so that only the damaged blocks need be
 * repeated. When it stops, the search goes back to the last good block. So a sync word inside a message is never
 * obeyed, and one after a message that broke off is never missed.
 */
public final class BlockReader implements FfskListener {
    /** Who is listening. */
    public enum Purpose {
        /** One that must answer, and so wants each message as soon as it ends. */
        STATION,
        /** One that wants every codeword that checks, whatever the message announced. */
        MONITOR
    }

    /** Two addresses and the longest body. */
    private static final int MAX_BLOCKS = 2 + Message.MAX_BODY;

    /** After this many bits with no good block, the sender is taken to have gone. */
    private static final int MAX_BAD_BITS = 384;

    /** Noise checks once in 65,536 blocks, but does not look this much like a signal. */
    private static final double LEAST_SNR_DB = -3;

    private static final double LEAST_CODED_SNR_DB = -4;

    /** A first block that fails is worth a report only after a sync word, and with a signal, as clear as these. */
    private static final double CLEAR_MATCH = 0.85;

    private static final double CLEAR_SNR_DB = 3;

    private final Purpose purpose;
    private final Consumer<Reception> receptions;
    private final List<Block> blocks = new ArrayList<>();
    private Sync sync = new Sync(SyncWord.BIIS, 0, 0);
    private Coding coding = Coding.PLAIN;
    private boolean reading;

    /** How many blocks there are up to the last good one. */
    private int good;

    public BlockReader(Purpose purpose, Consumer<Reception> receptions) {
        this.purpose = purpose;
        this.receptions = receptions;
    }

    /** Returns when the sync word that is being followed began. */
    public OptionalLong readingSince() {
        return reading ? OptionalLong.of(sync.start()) : OptionalLong.empty();
    }

    @Override
    public Next synchronised(Sync found) {
        sync = found;
        coding = found.word().equals(Coding.FEC.sync()) ? Coding.FEC : Coding.PLAIN;
        reading = true;
        good = 0;
        blocks.clear();
        return new Read(coding.bitsPerBlock());
    }

    @Override
    public Next heard(SoftBits bits) {
        Block block = decode(bits, coding);
        if (blocks.isEmpty() && coding == Coding.FEC && !block.isGood() && purpose == Purpose.MONITOR) {
            // French MPT 1327 uses the inverse sync word without the convolutional code.
            Block plain = decode(bits.first(Codeword.BITS), Coding.PLAIN);
            if (plain.isGood()) {
                coding = Coding.PLAIN;
                add(plain);
                return stop(1, false);
            }
        }
        boolean inBody = !blocks.isEmpty() && isBiis() && blocks.size() < extent().blocks();
        add(block);
        if (good == 0) {
            return stop(sync.match() >= CLEAR_MATCH && block.snrDb() >= CLEAR_SNR_DB ? 1 : 0, false);
        }
        if (!inBody && purpose == Purpose.MONITOR && endsWithSync(block)) {
            return stop(good, true);
        }
        if ((blocks.size() - good) * coding.bitsPerBlock() >= MAX_BAD_BITS) {
            return stop(good, false);
        }
        Extent extent = extent();
        boolean announced = isBiis() && blocks.size() < extent.blocks();
        boolean mayFollow = block.isGood() && (extent.open() || purpose == Purpose.MONITOR);
        if ((announced || mayFollow) && blocks.size() < MAX_BLOCKS) {
            return new Read(coding.bitsPerBlock());
        }
        return stop(inBody ? blocks.size() : good, false);
    }

    private void add(Block block) {
        blocks.add(block);
        good = block.isGood() ? blocks.size() : good;
    }

    private Next stop(int count, boolean chained) {
        reading = false;
        if (count > 0) {
            receptions.accept(new Reception(sync.word(), coding, sync.start(), blocks.subList(0, count), chained));
        }
        long lastGood = good == 0 ? sync.end() : blocks.get(good - 1).end();
        return new Search(lastGood + (chained ? -1 : 1) * Ffsk.samples(2));
    }

    private boolean isBiis() {
        return sync.word().equals(coding.sync());
    }

    private Extent extent() {
        return Extent.of(blocks.stream().map(Block::codeword).toList());
    }

    private boolean endsWithSync(Block block) {
        return block.codeword()
                .filter(word -> (int) word.bits() == sync.word().bits())
                .isPresent();
    }

    private static Block decode(SoftBits bits, Coding coding) {
        boolean plain = coding == Coding.PLAIN;
        Optional<Decoded> decoded = Optional.empty();
        if (bits.snrDb() >= (plain ? LEAST_SNR_DB : LEAST_CODED_SNR_DB)) {
            decoded = plain ? SoftDecoder.decode(bits) : ConvolutionalCode.decode(bits);
        }
        long heard =
                plain ? SoftDecoder.hardBits(bits) : ConvolutionalCode.alternate(Bits.of(bits.length(), bits::get), 0);
        return new Block(heard, decoded, bits.start(), bits.end(), bits.levelDbm0(), bits.snrDb());
    }
}
