package org.tipring.videotex.sbv;

import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.videotex.x25.PadMessage;

/** A terminal's input buffer, with its echo handler and its forwarding conditions (6.2). */
final class Pad {
    private static final Duration TICK = Duration.ofMillis(50);
    private static final int MAX_SUSPENDED = 4096;

    /** The characters of each bit of X.3 parameter 3. The last is every control that no other has. */
    private static final List<Pattern> FORWARDING = endings(
            "[0-9A-Za-z]",
            "\\r",
            "[\\x1B\\x07\\x05\\x06]",
            "[\\x7F\\x18\\x12]",
            "[\\x03\\x04]",
            "[\\x09-\\x0C]",
            "[\\x00-\\x02\\x08\\x0E-\\x11\\x13-\\x17\\x19\\x1A\\x1C-\\x1F]");

    /** The signals of annex E, which we take to be the bits of parameter 25 in that order. */
    private static final List<Pattern> EXTENDED = endings("\\x13.", "\\x1A", "\\x1C", "#", "_", "\\x1BJ", "\\*0.");

    private static final int LONGEST_SIGNAL = 3;

    private final Consumer<Bytes> line;
    private final Consumer<Bytes> display;
    private final IntSupplier packetSize;
    private final X3Parameters parameters = new X3Parameters();
    private final NavigableMap<Integer, DefinedKey> keys = new TreeMap<>();
    private final StringBuilder input = new StringBuilder();
    private final ByteQueue suspendedEcho = new ByteQueue(MAX_SUSPENDED);
    private boolean inFrame;
    private Optional<Duration> deadline = Optional.empty();

    Pad(Consumer<Bytes> line, Consumer<Bytes> display, IntSupplier packetSize) {
        this.line = line;
        this.display = display;
        this.packetSize = packetSize;
    }

    void type(Bytes octets, Duration now) {
        echo(octets);
        int fieldSize = parameters.get(X3Parameters.FIELD_SIZE);
        int most = fieldSize == 0 ? packetSize.getAsInt() : Math.min(fieldSize, packetSize.getAsInt());
        for (char typed : octets.toLatin1().toCharArray()) {
            input.append(typed);
            if (input.length() >= most
                    || ends(FORWARDING, X3Parameters.FORWARDING)
                    || ends(EXTENDED, X3Parameters.EXTENDED_FORWARDING)) {
                forward();
            }
        }
        int ticks = parameters.get(X3Parameters.IDLE_TIMER);
        deadline = ticks == 0 || input.isEmpty() ? Optional.empty() : Optional.of(now.plus(TICK.multipliedBy(ticks)));
    }

    /** A key that has no definition does nothing. */
    void press(int id, Duration now) {
        DefinedKey key = keys.get(id);
        if (key != null) {
            type(key.sequence(), now);
            if (key.forwards()) {
                forward();
            }
        }
    }

    /** Shows data from the far end. Echo would spoil it, so it waits for the end of the frame. */
    void show(Bytes data, boolean more) {
        display.accept(data);
        inFrame = parameters.get(X3Parameters.END_OF_FRAME) != 0;
        if (!more) {
            endFrame();
        }
    }

    void endFrame() {
        inFrame = false;
        if (!suspendedEcho.isEmpty()) {
            display.accept(suspendedEcho.take(MAX_SUSPENDED));
        }
    }

    Optional<PadMessage> obey(PadMessage message) {
        forward();
        return parameters.obey(message);
    }

    /** Takes the valid parameters of an SBV_DFK, in order. */
    void define(Parameters definitions) {
        for (Parameter parameter : definitions.all()) {
            if (parameter.code() == ParameterType.RESET_KEYS.code()) {
                keys.clear();
            }
            keysIn(parameter)
                    .forEach(key ->
                            keys.compute(key.id(), (id, old) -> key.sequence().isEmpty() ? null : key));
        }
    }

    static List<DefinedKey> keysIn(Parameter parameter) {
        return parameter.code() == ParameterType.FUNCTION_KEYS.code()
                ? DefinedKey.listIn(parameter.value()).orElse(List.of())
                : List.of();
    }

    List<DefinedKey> keys() {
        return List.copyOf(keys.values());
    }

    Optional<Duration> deadline() {
        return deadline;
    }

    void forward() {
        deadline = Optional.empty();
        if (!input.isEmpty()) {
            Bytes typed = Bytes.ofLatin1(input.toString());
            input.setLength(0);
            line.accept(typed);
        }
    }

    private void echo(Bytes octets) {
        if (parameters.get(X3Parameters.ECHO) == 0) {
            return;
        }
        if (inFrame) {
            suspendedEcho.offer(octets);
        } else {
            display.accept(octets);
        }
    }

    private boolean ends(List<Pattern> signals, int reference) {
        String tail = input.substring(Math.max(0, input.length() - LONGEST_SIGNAL));
        return IntStream.range(0, signals.size())
                .anyMatch(bit -> (parameters.get(reference) >> bit & 1) != 0
                        && signals.get(bit).matcher(tail).find());
    }

    private static List<Pattern> endings(String... signals) {
        return Stream.of(signals)
                .map(signal -> Pattern.compile(signal + "\\z", Pattern.DOTALL))
                .toList();
    }
}
