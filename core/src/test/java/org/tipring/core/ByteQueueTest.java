package org.tipring.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteQueueTest {
    @Test
    void givesBackWhatWasAddedHoweverItIsCut() {
        Random random = new Random(1);
        ByteQueue queue = new ByteQueue(100_000);
        ByteWriter added = new ByteWriter();
        ByteWriter taken = new ByteWriter();
        for (int round = 0; round < 2000; round++) {
            Bytes piece = Bytes.of(random.ints(random.nextInt(90), 0, 256).toArray());
            assertThat(queue.offer(piece)).isTrue();
            added.bytes(piece);
            taken.bytes(queue.take(random.nextInt(90)));
        }
        assertThat(taken.bytes(queue.take(queue.length())).toBytes()).isEqualTo(added.toBytes());
    }

    @Test
    void refusesWholeWhatDoesNotFit() {
        ByteQueue queue = new ByteQueue(3);
        assertThat(queue.offer(Bytes.of(1, 2))).isTrue();
        assertThat(queue.offer(Bytes.of(3, 4))).isFalse();
        assertThat(queue.take(9)).isEqualTo(Bytes.of(1, 2));
    }
}
