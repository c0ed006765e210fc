package org.tipring.exchange.gauge;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Backoff;
import org.tipring.core.Printable;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.station.Sample;
import org.tipring.telemetry.plq.station.Sensors;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;

/**
 * Inputs from a program, which prints a line whenever it has a value, and is started again if it ends.
 *
 * <p>A line is {@code analogue0 1.234} in the channel's unit, {@code analogue0 raw 52} for a {@link Sample.Signal},
 * {@code analogue0 fault 4}, or {@code battery 12.4}. The program is sent {@code output0 1} when an output changes.
 */
public final class CommandSensors implements Sensors, AutoCloseable {
    /** A value older than this means that the sensor has failed. */
    private static final Duration STALE = Duration.ofMinutes(15);

    private static final int MAX_LINE = 200;
    private static final int MAX_WARNINGS = 10;
    private static final Pattern LINE =
            Pattern.compile("(\\w+)[\\s=]+(?:(raw|fault)\\s+)?([-+]?[0-9]{1,20}(?:[.,][0-9]{1,20})?)");
    private static final Logger LOG = LoggerFactory.getLogger(CommandSensors.class);

    private record Latest(Sample sample, long nanos) {}

    private final ProcessBuilder command;
    private final ExecutorService reader = Workers.pool("sensors-in", 1, 1);
    private final ExecutorService writer = Workers.pool("sensors-out", 1, 64);
    private final Map<Reference, Latest> latest = new HashMap<>();
    private final Map<Reference, Boolean> outputs = new ConcurrentHashMap<>();
    private volatile OptionalDouble volts = OptionalDouble.empty();
    private volatile Process process;
    private volatile boolean closed;
    private int warnings;

    /** Starts the program, with no shell. */
    public CommandSensors(List<String> words) throws IOException {
        command = new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT);
        process = command.start();
        reader.execute(this::follow);
    }

    @Override
    public synchronized Sample read(Reference input, LocalDateTime time) {
        Latest last = input.kind() == Reference.Kind.COUNTER ? latest.remove(input) : latest.get(input);
        if (last == null) {
            return Sample.NONE;
        }
        boolean stale = input.kind().measures()
                && input.kind() != Reference.Kind.COUNTER
                && System.nanoTime() - last.nanos > STALE.toNanos();
        return stale ? Sample.Failure.BROKEN_WIRE : last.sample;
    }

    @Override
    public OptionalDouble batteryVolts() {
        return volts;
    }

    @Override
    public void drive(Reference output, boolean on) {
        outputs.put(output, on);
        Stages.whenDone(
                Workers.submit(writer, () -> {
                    OutputStream pipe = process.getOutputStream();
                    pipe.write((output + (on ? " 1\n" : " 0\n")).getBytes(StandardCharsets.US_ASCII));
                    pipe.flush();
                    return true;
                }),
                sent -> {},
                failure -> LOG.warn("the command was not told of {}: {}", output, Stages.explain(failure)));
    }

    @Override
    public void close() {
        closed = true;
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        reader.shutdownNow();
        writer.shutdownNow();
    }

    private void follow() {
        Backoff pauses = new Backoff(Duration.ofSeconds(1), Duration.ofMinutes(1));
        try {
            while (!closed) {
                try (InputStream pipe = process.getInputStream()) {
                    readLines(pipe, pauses);
                } catch (IOException broken) {
                    LOG.debug("the command's output has ended", broken);
                }
                process.destroy();
                Thread.sleep(pauses.next().toMillis());
                restart();
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void restart() {
        try {
            process = command.start();
            outputs.forEach(this::drive);
        } catch (IOException failure) {
            LOG.warn("the command cannot be started again: {}", failure.getMessage());
        }
    }

    private void readLines(InputStream pipe, Backoff pauses) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int octet = 0; octet >= 0; ) {
            octet = pipe.read();
            if (octet == '\n' || octet < 0) {
                if (!line.toString().isBlank() && take(line.toString().strip())) {
                    pauses.reset();
                }
                line.setLength(0);
            } else if (line.length() < MAX_LINE) {
                line.append((char) octet);
            }
        }
    }

    private synchronized boolean take(String line) {
        try {
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                throw new IllegalArgumentException("expected a channel and a number");
            }
            BigDecimal number = new BigDecimal(parts.group(3).replace(',', '.'));
            if (parts.group(1).equals("battery")) {
                volts = OptionalDouble.of(number.doubleValue());
                return true;
            }
            Sample sample = parts.group(2) == null
                    ? new Sample.Measure(number)
                    : parts.group(2).equals("raw")
                            ? new Sample.Signal(number.doubleValue())
                            : new Sample.Failure(number.intValue());
            Reference input = Reference.parse(parts.group(1));
            Latest before = input.kind() == Reference.Kind.COUNTER ? latest.get(input) : null;
            latest.put(input, new Latest(before == null ? sample : sum(before.sample, sample), System.nanoTime()));
            return true;
        } catch (IllegalArgumentException wrong) {
            if (warnings < MAX_WARNINGS) {
                warnings++;
                LOG.warn("the command printed '{}': {}", Printable.escape(line), wrong.getMessage());
            }
            return false;
        }
    }

    private static Sample sum(Sample before, Sample more) {
        if (before instanceof Sample.Measure first && more instanceof Sample.Measure second) {
            return new Sample.Measure(first.value().add(second.value()));
        }
        return before instanceof Sample.Signal first && more instanceof Sample.Signal second
                ? new Sample.Signal(first.value() + second.value())
                : more;
    }
}
