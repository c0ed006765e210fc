package org.tipring.formats.audio;

import org.tipring.modem.codec.Pcm16;

/** IMA ADPCM as WAV stores it: for each channel a sample and a step index, then four bytes of each channel in turn. */
record ImaAdpcm(int blockBytes, int channels) implements BlockCoding {
    private static final int[] STEPS = {
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
        107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796,
        876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871,
        5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623,
        27086, 29794, 32767
    };

    @Override
    public String name() {
        return "IMA ADPCM";
    }

    @Override
    public int blockSamples() {
        return 1 + 8 * (blockBytes / (4 * channels) - 1);
    }

    @Override
    public void decode(byte[] data, int blocks, float[][] out) {
        for (int block = 0; block < blocks; block++) {
            for (int channel = 0; channel < channels; channel++) {
                decode(data, block * blockBytes + 4 * channel, out[channel], block * blockSamples());
            }
        }
    }

    private void decode(byte[] data, int header, float[] out, int first) {
        int sample = (short) (data[header + 1] << 8 | (data[header] & 0xFF));
        int stepIndex = Math.min(data[header + 2] & 0xFF, STEPS.length - 1);
        out[first] = Pcm16.toFloat((short) sample);
        for (int index = 0; index < blockSamples() - 1; index++) {
            int code = data[header + 4 * channels * (1 + index / 8) + index % 8 / 2] >> (4 * (index % 2));
            int size = code & 7;
            int step = STEPS[stepIndex];
            int change = step / 8 + (size & 1) * (step / 4) + (size >> 1 & 1) * (step / 2) + (size >> 2) * step;
            sample = Math.max(
                    Short.MIN_VALUE, Math.min(Short.MAX_VALUE, (code & 8) == 0 ? sample + change : sample - change));
            stepIndex = Math.max(0, Math.min(STEPS.length - 1, stepIndex + (size < 4 ? -1 : 2 * (size - 3))));
            out[first + 1 + index] = Pcm16.toFloat((short) sample);
        }
    }
}
