package org.tipring.exchange.config;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.text.Texts;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a TOML file. It remembers which keys were asked for, so that any other can be reported as a mistake. */
public final class Table {
    private static final int MAX_FILE = 4 << 20;

    private final String file;
    private final Path folder;
    private final String prefix;
    private final int line;
    private final TomlTable toml;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, Table> children = new LinkedHashMap<>();

    private Table(String file, Path folder, String prefix, int line, TomlTable toml) {
        this.file = file;
        this.folder = folder;
        this.prefix = prefix;
        this.line = line;
        this.toml = toml;
    }

    public static Table read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new ConfigException(file + ": no such file");
        }
        try (Input input = Input.open(file)) {
            return parse(
                    file.toString(),
                    file.toAbsolutePath().resolveSibling(""),
                    Texts.characters(input.readAll(MAX_FILE)));
        } catch (UnreadableException | AccessDeniedException unreadable) {
            throw new ConfigException(file + ": "
                    + (unreadable instanceof AccessDeniedException ? "permission denied" : unreadable.getMessage()));
        }
    }

    public static Table parse(String name, Path folder, String text) throws ConfigException {
        TomlParseResult result;
        try {
            result = Toml.parse(text.replaceAll("\r\n?", "\n").replaceFirst("[\\x00\\x1A]+\\z", ""));
        } catch (StackOverflowError tooDeep) {
            throw new ConfigException(name + ": it is nested too deeply");
        } catch (RuntimeException lost) {
            // The parser can trip over its own recovery from a mistake, and then does not say where that was.
            throw new ConfigException(name + ": not TOML: look for a bracket or a quotation mark that is not closed");
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            // The parser quotes what it did not expect, and that may be part of a password.
            String problem =
                    String.valueOf(error.getMessage()).replaceFirst("(?s)^Unexpected '.*', expected", "expected");
            throw new ConfigException(name + ":" + error.position().line() + ":"
                    + error.position().column() + ": not TOML: " + problem);
        }
        return new Table(name, folder, "", 1, result);
    }

    public Setting get(String key) {
        asked.add(key);
        return new Setting(this, key, toml.get(List.of(key)));
    }

    /** Returns the keys in the order of the file. */
    public List<String> keys() {
        return toml.keySet().stream()
                .sorted(Comparator.comparingInt(this::lineOf).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Returns a table within this one; an empty one if it is absent. */
    public Table table(String key) throws ConfigException {
        asked.add(key);
        Object value = Objects.requireNonNullElse(toml.get(List.of(key)), Toml.parse(""));
        if (!(value instanceof TomlTable inner)) {
            throw mistake(key, "it must be a table, headed [" + prefix + key + "]");
        }
        return child(quoted(key), lineOf(key), inner);
    }

    /** Returns the tables within the one at {@code key}, by their names. */
    public Map<String, Table> named(String key) throws ConfigException {
        Table outer = table(key);
        Map<String, Table> tables = new LinkedHashMap<>();
        for (String name : outer.keys()) {
            tables.put(name, outer.table(name));
        }
        return tables;
    }

    /** Returns the tables of a list. */
    public List<Table> list(String key) throws ConfigException {
        asked.add(key);
        Object value = toml.get(List.of(key));
        List<Table> tables = new ArrayList<>();
        for (Object item :
                value == null ? List.of() : value instanceof TomlArray array ? array.toList() : List.of(value)) {
            if (!(item instanceof TomlTable inner)) {
                throw mistake(key, "it must be a list of tables");
            }
            tables.add(child(key + "[" + (tables.size() + 1) + "]", lineOf(key), inner));
        }
        return tables;
    }

    /** Builds something, and blames this table if it is refused. */
    public <T> T check(Supplier<T> builder) throws ConfigException {
        return new Setting(this, "", null).check(builder);
    }

    /** Fails on the first key, here or further in, that nobody has asked for. */
    public void requireAllRead() throws ConfigException {
        for (String key : keys()) {
            if (!asked.contains(key)) {
                throw mistake(key, "there is no such key" + NearMiss.hint(key, asked));
            }
        }
        for (Table child : children.values()) {
            child.requireAllRead();
        }
    }

    public ConfigException mistake(String key, String problem) {
        String name = key.isEmpty() ? prefix.replaceFirst("\\.$", "") : prefix + quoted(key);
        return new ConfigException(file + ":" + lineOf(key) + ": " + name + ": " + problem);
    }

    Path folder() {
        return folder;
    }

    ConfigException missing(String key) {
        return keys().stream()
                .filter(other -> !asked.contains(other)
                        && NearMiss.of(other, List.of(key)).isPresent())
                .findFirst()
                .map(other -> mistake(other, "there is no such key; did you mean '" + key + "'?"))
                .orElseGet(() -> mistake(key, "it is missing"));
    }

    private Table child(String name, int at, TomlTable inner) {
        return children.computeIfAbsent(name, unused -> new Table(file, folder, prefix + name + ".", at, inner));
    }

    private int lineOf(String key) {
        TomlPosition position = toml.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }

    private static String quoted(String key) {
        return key.matches("[\\w-]+") ? key : '"' + key + '"';
    }
}
