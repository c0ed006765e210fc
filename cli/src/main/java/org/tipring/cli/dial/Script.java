package org.tipring.cli.dial;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.exchange.config.NearMiss;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.transport.Workers;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.telesoftware.LineEnd;

/** Steps to take at a terminal. All are checked before the call is placed. */
final class Script {
    private static final Duration SETTLED = Duration.ofMillis(1500);
    private static final Map<String, FunctionKey> KEYS =
            Stream.of(FunctionKey.values()).collect(Collectors.toMap(key -> plain(key.label()), key -> key));
    private static final List<String> VERBS =
            List.of("wait", "settle", "type", "send", "press", "sleep", "print", "save", "download");

    private interface Action {
        void take(Seat seat) throws IOException;
    }

    private final List<Action> actions = new ArrayList<>();
    private final Duration timeout;

    private Script(Duration timeout) {
        this.timeout = timeout;
    }

    static Script parse(List<String> lines, Duration timeout) {
        Script script = new Script(timeout);
        for (int index = 0; index < lines.size(); index++) {
            String[] words = lines.get(index)
                    .replaceFirst("^\\h+", "")
                    .replaceFirst("\\h+$", "")
                    .split("\\h+", 2);
            try {
                if (!words[0].isEmpty() && !words[0].startsWith("#")) {
                    script.actions.add(script.action(
                            words[0].toLowerCase(Locale.ROOT),
                            words.length > 1 ? Normalizer.normalize(words[1], Normalizer.Form.NFC) : ""));
                }
            } catch (IllegalArgumentException mistake) {
                throw new IllegalArgumentException("step " + (index + 1) + ": " + mistake.getMessage(), mistake);
            }
        }
        return script;
    }

    void run(Seat seat) throws IOException {
        await(seat, () -> seat.terminal().connected().getNow(false), "the call was not answered");
        for (Action action : actions) {
            action.take(seat);
        }
    }

    private Action action(String verb, String argument) {
        if (argument.isEmpty() && verb.matches("wait|type|press|sleep|save|download")) {
            throw new IllegalArgumentException("'" + verb + "' needs something after it");
        }
        return switch (verb) {
            case "wait" -> seat -> await(seat, () -> shows(seat, argument), "'" + argument + "' did not appear");
            case "settle" ->
                seat -> await(
                        seat,
                        () -> seat.terminal().ended().isDone()
                                || seat.terminal().quietFor().compareTo(SETTLED) > 0,
                        "the service did not begin, or did not stop sending,");
            case "type" -> seat -> online(seat).type(argument);
            case "send" ->
                seat -> {
                    online(seat).type(argument);
                    seat.terminal().press(FunctionKey.ENVOI);
                };
            case "press" -> {
                FunctionKey key = KEYS.get(plain(argument));
                if (key == null) {
                    throw new IllegalArgumentException(
                            "there is no key '" + argument + "'" + NearMiss.hint(plain(argument), KEYS.keySet()));
                }
                yield seat -> online(seat).press(key);
            }
            case "sleep" -> {
                Duration time = Setting.parseDuration(argument);
                yield seat -> Workers.waitUntil(seat.terminal().ended()::isDone, time);
            }
            case "print" -> seat -> seat.console().print(seat.text());
            case "save" -> {
                Seat.requireSavable(argument);
                yield seat -> seat.console().save(argument, seat.picture(argument));
            }
            case "download" ->
                seat -> {
                    action("settle", "").take(seat);
                    seat.console()
                            .print(seat.keep(
                                            seat.terminal().download(LineEnd.CR).join(), Path.of(argument)) + "\n");
                };
            default ->
                throw new IllegalArgumentException("there is no step '" + verb + "'" + NearMiss.hint(verb, VERBS));
        };
    }

    private void await(Seat seat, BooleanSupplier condition, String otherwise) throws Seat.Disappointment {
        Workers.waitUntil(() -> seat.terminal().ended().isDone() || condition.getAsBoolean(), timeout);
        if (!condition.getAsBoolean()) {
            throw seat.terminal().ended().isDone()
                    ? seat.hungUp()
                    : new Seat.Disappointment(otherwise + " within " + timeout.toSeconds() + " s");
        }
    }

    private static Terminal online(Seat seat) throws Seat.Disappointment {
        if (seat.terminal().ended().isDone()) {
            throw seat.hungUp();
        }
        return seat.terminal();
    }

    private static boolean shows(Seat seat, String text) {
        return plain(String.join(" ", seat.screen().words())).contains(plain(text));
    }

    /** Leaves out what a script should not have to get right: case, accents and the width of spaces. */
    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\h+", " ")
                .toLowerCase(Locale.ROOT);
    }
}
