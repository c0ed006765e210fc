package org.tipring.exchange.config;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.transport.access.Secret;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One key of a {@link Table}, which may be absent. */
public final class Setting {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9})\\s*(ms|s|m|min|h|d)", Pattern.CASE_INSENSITIVE);
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "ms",
            ChronoUnit.MILLIS,
            "s",
            ChronoUnit.SECONDS,
            "m",
            ChronoUnit.MINUTES,
            "min",
            ChronoUnit.MINUTES,
            "h",
            ChronoUnit.HOURS,
            "d",
            ChronoUnit.DAYS);
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Table table;
    private final String key;
    private final @Nullable Object value;

    /** Makes something of a setting that is present. */
    public interface Reader<T> {
        T read(Setting setting) throws ConfigException;
    }

    Setting(Table table, String key, @Nullable Object value) {
        this.table = table;
        this.key = key;
        this.value = value;
    }

    public boolean isPresent() {
        return value != null;
    }

    public <T> Optional<T> optional(Reader<T> reader) throws ConfigException {
        return isPresent() ? Optional.of(reader.read(this)) : Optional.empty();
    }

    /** Returns text. A telephone number is the same with or without its quotes. */
    public String text() throws ConfigException {
        if (value == null) {
            throw table.missing(key);
        }
        return text(value);
    }

    public String text(String otherwise) throws ConfigException {
        return isPresent() ? text() : otherwise;
    }

    /** Returns a list of texts, which may be given as a single one. */
    public List<String> texts(List<String> otherwise) throws ConfigException {
        if (value == null) {
            return otherwise;
        }
        List<String> texts = new ArrayList<>();
        for (Object item : value instanceof TomlArray array ? array.toList() : List.of(value)) {
            texts.add(text(item));
        }
        return texts;
    }

    public boolean flag(boolean otherwise) throws ConfigException {
        if (value != null && !(value instanceof Boolean)) {
            throw mistake("it must be true or false, without quotes");
        }
        return value instanceof Boolean flag ? flag : otherwise;
    }

    public int integer(int least, int most) throws ConfigException {
        if (value == null) {
            throw table.missing(key);
        }
        if (value instanceof Long number && number >= least && number <= most) {
            return number.intValue();
        }
        throw mistake("it must be a whole number from " + least + " to " + most);
    }

    public int integer(int least, int most, int otherwise) throws ConfigException {
        return isPresent() ? integer(least, most) : otherwise;
    }

    public double decimal(int least, int most, double otherwise) throws ConfigException {
        if (value != null
                && !(value instanceof Number number && number.doubleValue() >= least && number.doubleValue() <= most)) {
            throw mistake("it must be a number from " + least + " to " + most);
        }
        return value instanceof Number number ? number.doubleValue() : otherwise;
    }

    public Duration duration(Duration otherwise) throws ConfigException {
        return isPresent() ? as(Setting::parseDuration) : otherwise;
    }

    /** Returns a time zone, which is UTC unless it is given. */
    public ZoneId zone() throws ConfigException {
        try {
            return ZoneId.of(text("UTC"));
        } catch (DateTimeException unknown) {
            throw mistake("there is no time zone '" + text() + "'; write one such as \"Europe/Paris\" or \"+01:00\"");
        }
    }

    public <T> T choice(Map<String, T> choices) throws ConfigException {
        String word = text();
        T chosen = choices.containsKey(word) ? choices.get(word) : choices.get(word.toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw mistake("there is no '" + word + "'" + NearMiss.hint(word, choices.keySet()));
        }
        return chosen;
    }

    public <T> T choice(Map<String, T> choices, T otherwise) throws ConfigException {
        return isPresent() ? choice(choices) : otherwise;
    }

    /** Returns the constant whose name, in lower case and with hyphens, is given. */
    public <E extends Enum<E>> E choice(E otherwise) throws ConfigException {
        return choice(
                Stream.of(otherwise.getDeclaringClass().getEnumConstants())
                        .collect(Collectors.toMap(
                                constant ->
                                        constant.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                                constant -> constant)),
                otherwise);
    }

    /** Returns a path, which is relative to the folder of the file that names it. */
    public Path path() throws ConfigException {
        return as(table.folder()::resolve);
    }

    /** Returns a secret that is given as text, or as {@code { env = "NAME" }}. */
    public Secret secret() throws ConfigException {
        String text = value instanceof TomlTable
                ? System.getenv(table.table(key).get("env").text())
                : text();
        if (text == null || text.isEmpty()) {
            throw mistake(text == null ? "that environment variable is not set" : "it is empty");
        }
        return new Secret(text);
    }

    /** Returns what a parser makes of the text. Its {@link IllegalArgumentException} becomes the complaint. */
    public <T> T as(Function<String, T> parser) throws ConfigException {
        String text = text();
        return check(() -> parser.apply(text));
    }

    /** Builds something, and blames this key if it is refused. */
    public <T> T check(Supplier<T> builder) throws ConfigException {
        try {
            return builder.get();
        } catch (IllegalArgumentException | DateTimeException refusal) {
            throw mistake(String.valueOf(refusal.getMessage()));
        }
    }

    public ConfigException mistake(String problem) {
        return table.mistake(key, problem);
    }

    /** Reads a time such as {@code 90s}, {@code 10m}, {@code 2h} or {@code 30d}. */
    public static Duration parseDuration(String text) {
        Matcher parts = DURATION.matcher(text.strip());
        Duration time = parts.matches()
                ? Duration.of(
                        Long.parseLong(parts.group(1)),
                        Objects.requireNonNull(UNITS.get(parts.group(2).toLowerCase(Locale.ROOT))))
                : Duration.ZERO;
        if (time.isZero() || time.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("it must be a time such as \"90s\", \"10m\", \"2h\" or \"30d\"");
        }
        return time;
    }

    private String text(Object item) throws ConfigException {
        if (item instanceof String || item instanceof Long) {
            return item.toString();
        }
        throw mistake("it must be text in quotes");
    }
}
