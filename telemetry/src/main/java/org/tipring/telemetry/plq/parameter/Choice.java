package org.tipring.telemetry.plq.parameter;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;

/**
 * One of several codes, or any of several bits.
 *
 * @param words by code, in order, each in English and then after a slash in French if that differs
 * @param several whether they are bits that can be joined
 * @param enable a bit that is set along with any other
 */
record Choice(SortedMap<Integer, String> words, boolean several, int enable) implements Syntax {
    /** Parts the two languages; a unit may have a slash in it. */
    private static final String SLASH = " / ";

    static Choice oneOf(String table) {
        return oneOf(Labels.of(table));
    }

    static Choice oneOf(Map<Integer, String> words) {
        return new Choice(new TreeMap<>(words), false, 0);
    }

    static Choice anyOf(String table, int enable) {
        SortedMap<Integer, String> words = new TreeMap<>(Comparator.reverseOrder());
        words.putAll(Labels.of(table));
        return new Choice(words, true, enable);
    }

    static Choice yesNo(int yes, int no) {
        return oneOf(yes + "=yes / oui; " + no + "=no / non");
    }

    @Override
    public String show(Bytes value, Scale scale) {
        int code = (int) Syntax.toNumber(value);
        if (!several) {
            return english(words.getOrDefault(code, "code " + code));
        }
        String joined = words.entrySet().stream()
                .filter(word -> (code & word.getKey()) != 0 && (code & enable) == enable)
                .map(word -> english(word.getValue()))
                .collect(Collectors.joining(","));
        return joined.isEmpty() ? (enable != 0 && (code & enable) != 0 ? "enabled alone" : "none") : joined;
    }

    @Override
    public Bytes parse(String text, int size, Scale scale) {
        int code = 0;
        for (String word : several ? Syntax.words(text) : List.of(text)) {
            code |= enable | codeOf(word);
        }
        return Syntax.toBytes(code, size);
    }

    @Override
    public Map<String, String> vocabulary() {
        Map<String, String> both = new LinkedHashMap<>();
        words.values().forEach(word -> both.put(english(word), french(word)));
        if (several) {
            both.put("none", "aucun");
        }
        return both;
    }

    private int codeOf(String typed) {
        for (Map.Entry<Integer, String> word : words.entrySet()) {
            if (english(word.getValue()).equalsIgnoreCase(typed)
                    || plain(french(word.getValue())).equalsIgnoreCase(plain(typed))) {
                return word.getKey();
            }
        }
        throw Syntax.expected(
                (several ? "any of " : "one of ")
                        + String.join(", ", vocabulary().keySet()),
                typed);
    }

    /** A Minitel types accents with difficulty. */
    private static String plain(String word) {
        return word.replace('é', 'e').replace('É', 'E');
    }

    private static String english(String word) {
        return word.contains(SLASH) ? word.substring(0, word.indexOf(SLASH)) : word;
    }

    private static String french(String word) {
        return word.contains(SLASH) ? word.substring(word.indexOf(SLASH) + SLASH.length()) : word;
    }
}
