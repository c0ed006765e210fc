package org.tipring.transport.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.tipring.transport.Scheduler;

class KeyerTest implements Scheduler, Keyer.Radio {
    private final List<String> log = new ArrayList<>();
    private final TreeMap<Duration, Runnable> tasks = new TreeMap<>();
    private final Keyer keyer = new Keyer(new Keying(Duration.ofMillis(200), true), this, this);
    private Duration now = Duration.ZERO;
    private long carrierFromMillis;

    @Test
    void waitsForTheLeadAndDropsRtsOnlyAfterTheLastByte() {
        assertThat(keyer.request()).isFalse();
        runTimers();
        keyer.idle();
        assertThat(keyer.request()).isTrue();
        runTimers();
        assertThat(log).containsExactly("0 RTS true", "200 clear");
        keyer.idle();
        runTimers();
        assertThat(log).endsWith("230 RTS false");
    }

    @Test
    void waitsForDcdToo() {
        carrierFromMillis = 350;
        keyer.request();
        runTimers();
        assertThat(log).containsExactly("0 RTS true", "350 clear");
    }

    @Test
    void turnsTheTransmitterOffIfDcdNeverComes() {
        carrierFromMillis = Long.MAX_VALUE;
        keyer.request();
        runTimers();
        assertThat(log).containsExactly("0 RTS true", "5200 RTS false", "5200 failed");
    }

    private void runTimers() {
        while (!tasks.isEmpty()) {
            now = tasks.firstKey();
            tasks.remove(now).run();
        }
    }

    @Override
    public Duration now() {
        return now;
    }

    @Override
    public Scheduler.Timer schedule(Duration delay, Runnable task) {
        Duration due = now.plus(delay);
        tasks.put(due, task);
        return () -> tasks.remove(due, task);
    }

    @Override
    public void execute(Runnable task) {
        task.run();
    }

    @Override
    public void requestToSend(boolean on) {
        log.add(now.toMillis() + " RTS " + on);
    }

    @Override
    public boolean hasCarrier() {
        return now.toMillis() >= carrierFromMillis;
    }

    @Override
    public void clear() {
        log.add(now.toMillis() + " clear");
    }

    @Override
    public void failed() {
        log.add(now.toMillis() + " failed");
    }
}
