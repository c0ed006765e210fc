package org.tipring.modem;

import java.util.ArrayList;
import java.util.List;

/** The alphabets in which a symbol is two tones at once. */
public enum ToneCode {
    /** Q.23: one of four row tones with one of four column tones. */
    DTMF("123A456B789C*0#D", rowsByColumns(new int[] {697, 770, 852, 941}, new int[] {1209, 1336, 1477, 1633})),

    /**
     * Two of six (Q.151, Q.320). After the ten digits come 700+1700 as {@code A}, 900+1700 as {@code B}, 1100+1700 as
     * {@code K} (KP, and AON's Start), 1300+1700 as {@code R} (KP2, and AON's Repeat) and 1500+1700 as {@code T} (ST).
     */
    MF("1234567890ABKRT", twoOf(700, 900, 1100, 1300, 1500, 1700));

    private final String symbols;

    @SuppressWarnings("ImmutableEnumChecker") // List.copyOf is immutable, though its type does not say so
    private final List<Pair> pairs;

    /** The two frequencies of a symbol. */
    public record Pair(int lowHz, int highHz) {}

    ToneCode(String symbols, List<Pair> pairs) {
        this.symbols = symbols;
        this.pairs = List.copyOf(pairs);
    }

    public String symbols() {
        return symbols;
    }

    /** Returns the frequencies of {@code symbol}, which must be one of {@link #symbols}. */
    public Pair pair(char symbol) {
        int index = symbols.indexOf(symbol);
        if (index < 0) {
            throw new IllegalArgumentException("'" + symbol + "' is not one of the " + this + " symbols " + symbols);
        }
        return pairs.get(index);
    }

    private static List<Pair> rowsByColumns(int[] rowsHz, int[] columnsHz) {
        List<Pair> pairs = new ArrayList<>();
        for (int rowHz : rowsHz) {
            for (int columnHz : columnsHz) {
                pairs.add(new Pair(rowHz, columnHz));
            }
        }
        return pairs;
    }

    private static List<Pair> twoOf(int... frequenciesHz) {
        List<Pair> pairs = new ArrayList<>();
        for (int high = 1; high < frequenciesHz.length; high++) {
            for (int low = 0; low < high; low++) {
                pairs.add(new Pair(frequenciesHz[low], frequenciesHz[high]));
            }
        }
        return pairs;
    }
}
