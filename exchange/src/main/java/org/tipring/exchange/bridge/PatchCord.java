package org.tipring.exchange.bridge;

import org.tipring.modem.line.Device;

/** Joins two calls on one loop, so that each says what the other hears. */
final class PatchCord {
    private final Delay forth = new Delay();
    private final Delay back = new Delay();

    Device oneEnd() {
        return new End(forth, back);
    }

    Device otherEnd() {
        return new End(back, forth);
    }

    private record End(Delay in, Delay out) implements Device {
        @Override
        public void hear(float[] samples, int offset, int length) {
            for (int index = 0; index < length; index++) {
                in.add(samples[offset + index]);
            }
        }

        /** The place of a lost packet is kept, unless the wait for it has already emptied the cord. */
        @Override
        public void miss(int length) {
            for (int index = 0; index < length && in.flowing; index++) {
                in.add(0);
            }
        }

        @Override
        public void speak(float[] samples, int offset, int length) {
            for (int index = 0; index < length; index++) {
                samples[offset + index] = out.next();
            }
        }
    }

    /** Audio comes when the network brings it and leaves on time, so some is held in hand. */
    private static final class Delay {
        private static final int IN_HAND = 800;

        private final float[] ring = new float[4 * IN_HAND];
        private int first;
        private int count;
        private boolean flowing;

        void add(float sample) {
            if (count < ring.length) {
                ring[(first + count++) % ring.length] = sample;
            }
        }

        float next() {
            flowing = count >= (flowing ? 1 : IN_HAND);
            if (!flowing) {
                return 0;
            }
            float sample = ring[first];
            first = (first + 1) % ring.length;
            count--;
            return sample;
        }
    }
}
