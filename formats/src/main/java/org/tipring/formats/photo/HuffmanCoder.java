package org.tipring.formats.photo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Gathers the symbols of one JPEG scan, and then codes them with a table that is made for them (T.81 annexes C and F). */
final class HuffmanCoder {
    private static final int LONGEST = 16;

    /** Takes the code that is all ones, which no real symbol may have. */
    private static final int RESERVED = 256;

    /** The table as it stands in a DHT, and the scan's data. */
    record Coded(Bytes table, Bytes data) {}

    private record Item(int symbol, int extra, int extraBits) {}

    private record Branch(long weight, List<Integer> symbols) {}

    private final List<Item> items = new ArrayList<>();
    private final ByteWriter data = new ByteWriter();
    private int pending = 1;

    /** Adds a symbol that is followed by the low bits of {@code extra}. */
    void symbol(int symbol, int extra, int extraBits) {
        items.add(new Item(symbol, extra, extraBits));
    }

    /** Adds a coefficient or a difference that follows so many zeros (F.1.2). */
    void value(int zeros, int value) {
        int size = 32 - Integer.numberOfLeadingZeros(Math.abs(value));
        symbol(zeros << 4 | size, value < 0 ? value - 1 : value, size);
    }

    Coded finish() {
        int[] lengths = lengths(0);
        // Flatter counts make a shallower tree.
        for (int flattening = 1; IntStream.of(lengths).anyMatch(length -> length > LONGEST); flattening++) {
            lengths = lengths(flattening);
        }
        int[] codes = new int[RESERVED];
        ByteWriter counts = new ByteWriter();
        ByteWriter symbols = new ByteWriter();
        for (int length = 1, code = 0; length <= LONGEST; length++, code <<= 1) {
            int before = symbols.length();
            for (int symbol = 0; symbol < RESERVED; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = code++;
                    symbols.u8(symbol);
                }
            }
            counts.u8(symbols.length() - before);
        }
        for (Item item : items) {
            write(codes[item.symbol()], lengths[item.symbol()]);
            write(item.extra(), item.extraBits());
        }
        while (pending != 1) {
            write(1, 1);
        }
        return new Coded(counts.bytes(symbols.toBytes()).toBytes(), data.toBytes());
    }

    private int[] lengths(int flattening) {
        long[] counts = new long[RESERVED];
        items.forEach(item -> counts[item.symbol()]++);
        PriorityQueue<Branch> branches = new PriorityQueue<>(Comparator.comparingLong(Branch::weight));
        branches.add(new Branch(0, List.of(RESERVED)));
        IntStream.range(0, RESERVED)
                .filter(symbol -> counts[symbol] > 0)
                .forEach(symbol -> branches.add(new Branch(1 + (counts[symbol] >> flattening), List.of(symbol))));
        int[] lengths = new int[RESERVED + 1];
        while (branches.size() > 1) {
            Branch rarest = branches.remove();
            Branch next = branches.remove();
            List<Integer> both = Stream.concat(rarest.symbols().stream(), next.symbols().stream())
                    .toList();
            both.forEach(symbol -> lengths[symbol]++);
            branches.add(new Branch(rarest.weight() + next.weight(), both));
        }
        return lengths;
    }

    /** The bits of an unfinished octet wait behind a leading one. FF is followed by a zero, lest it be a marker. */
    private void write(int bits, int count) {
        for (int bit = count - 1; bit >= 0; bit--) {
            pending = pending << 1 | (bits >> bit & 1);
            if (pending > 0xFF) {
                data.bytes(pending == 0x1FF ? Bytes.of(0xFF, 0) : Bytes.of(pending & 0xFF));
                pending = 1;
            }
        }
    }
}
