package org.tipring.modem.simulation;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/** All that reaches one end of a call: the far end through the line, its own echo, and the loss of packets. */
final class Path {
    /** Each end hears what the other sent in the block before, which adds 2 ms to the line's delay. */
    static final int BLOCK = 16;

    private static final int BLOCKS_PER_PACKET = 10;

    private final float[] echoed = new float[BLOCK];
    private final SimulatedLine incoming;
    private final @Nullable SimulatedLine echoPath;
    private final double packetLoss;
    private final Random random;
    private long blocks;
    private boolean packetLost;

    Path(CallModel model, long seed) {
        random = new Random(seed);
        packetLoss = model.packetLoss();
        incoming = new SimulatedLine(model.line(), random.nextLong());
        echoPath = model.talkerEcho()
                .map(echo -> new SimulatedLine(
                        LineModel.CLEAN.withDelay(echo.delay()).withLossDb(echo.lossDb()), 0))
                .orElse(null);
    }

    /** Fills {@code heard} from the blocks that the two ends last sent. */
    void carry(float[] far, float[] near, float[] heard) {
        System.arraycopy(far, 0, heard, 0, BLOCK);
        incoming.process(heard, 0, BLOCK);
        if (echoPath != null) {
            System.arraycopy(near, 0, echoed, 0, BLOCK);
            echoPath.process(echoed, 0, BLOCK);
            for (int index = 0; index < BLOCK; index++) {
                heard[index] += echoed[index];
            }
        }
        if (blocks++ % BLOCKS_PER_PACKET == 0) {
            packetLost = random.nextDouble() < packetLoss;
        }
    }

    /** Tells whether the last block never arrived. */
    boolean isLost() {
        return packetLost;
    }
}
