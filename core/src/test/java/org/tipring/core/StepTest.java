package org.tipring.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StepTest {
    @Test
    void theBuilderForgetsOutputButKeepsTheDeadline() {
        Duration second = Duration.ofSeconds(1);
        Step.Builder<String, Integer> builder = new Step.Builder<>();
        builder.send("hello");
        builder.report(1);
        builder.wakeAt(second);

        assertThat(builder.drain()).isEqualTo(new Step<>(List.of("hello"), List.of(1), Optional.of(second)));
        assertThat(builder.drain()).isEqualTo(new Step<>(List.of(), List.of(), Optional.of(second)));
        assertThat(builder.isDue(second.minusNanos(1))).isFalse();
        assertThat(builder.isDue(second)).isTrue();
        builder.stopTimer();
        assertThat(builder.isDue(second)).isFalse();
    }
}
