package org.tipring.videotex.photo;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tipring.core.Bytes;

/**
 * The quantisation and Huffman tables that a terminal keeps from picture to picture (7.3.5.2).
 *
 * <p>The text does not say how a table's identifier relates to JPEG's four slots. We take the first ETM of a kind to
 * speak of slot 0, the second of slot 1, and the identifier to be a name by which the table can be had again.
 */
final class Tables {
    private static final int SLOTS = 4;
    private static final int MAX_NAMED = 64;
    private static final int QUANTISATION = 1;
    private static final int HUFFMAN = 2;
    private static final int LOAD_DEFAULT = 1;
    private static final int USE_CURRENT = 2;
    private static final int TRANSFERRED = 3;

    /** Which of a slot's three tables. */
    enum Kind {
        QUANTISATION,
        DC,
        AC
    }

    private record Key(Kind kind, int number) {}

    private record Order(Key slot, Key name, int status) {}

    /** Each as it follows the octet that gives its slot. */
    private final Map<Key, Bytes> slots = new HashMap<>();

    private final Map<Key, Bytes> named = new HashMap<>();

    /** Obeys a header as it was sent. */
    void obey(PhotoHeader header) {
        if (header.isSet(ParameterType.RTD)) {
            slots.clear();
            named.clear();
        }
        for (Order order : orders(header)) {
            Bytes table = named.get(order.name());
            if (order.status() == LOAD_DEFAULT) {
                slots.remove(order.slot());
            } else if (order.status() == USE_CURRENT && table != null) {
                slots.put(order.slot(), table);
            }
        }
    }

    /** Keeps the tables that came with a picture. */
    void retain(List<Segment> segments, PhotoHeader header) {
        segments.forEach(segment -> slots.putAll(definedBy(segment)));
        for (Order order : orders(header)) {
            Bytes table = slots.get(order.slot());
            boolean room = named.size() < MAX_NAMED || named.containsKey(order.name());
            if (order.status() == TRANSFERRED && table != null && room) {
                named.put(order.name(), table);
            }
        }
    }

    /** Returns the tables that a picture uses before it defines them, if it ever does. */
    List<Segment> lackedBy(List<Segment> segments, JpegFrame frame, Density density) {
        Set<Key> defined = new HashSet<>();
        List<Segment> lacked = new ArrayList<>();
        List<Key> quantisers = new ArrayList<>();
        for (Segment segment : segments) {
            defined.addAll(definedBy(segment).keySet());
            for (int at = 8; segment.isFrame() && at < segment.body().length(); at += 3) {
                quantisers.add(new Key(Kind.QUANTISATION, segment.body().get(at)));
            }
            if (segment.marker() == Segment.SOS) {
                Stream.concat(quantisers.stream(), codesOf(segment.body(), frame).stream())
                        .filter(key -> key.number() < SLOTS)
                        .forEach(key -> {
                            if (defined.add(key)) {
                                lacked.add(segment(key, density));
                            }
                        });
            }
        }
        return lacked;
    }

    private Segment segment(Key key, Density density) {
        Bytes table = slots.getOrDefault(key, DefaultTables.of(key.kind(), key.number() == 0, density));
        boolean high = key.kind() == Kind.AC || (key.kind() == Kind.QUANTISATION && table.length() > 64);
        return new Segment(
                key.kind() == Kind.QUANTISATION ? Segment.DQT : Segment.DHT,
                Bytes.of((high ? 0x10 : 0) | key.number()).concat(table));
    }

    /** T.81 B.2.3. A progressive scan is of DC or of AC, and refining DC takes no table. */
    private static List<Key> codesOf(Bytes scan, JpegFrame frame) {
        List<Key> keys = new ArrayList<>();
        int tail = scan.length() - 3;
        for (int at = 2; at < tail; at += 2) {
            boolean dc = scan.get(tail) == 0;
            if (!frame.isProgressive() || (dc && scan.get(tail + 2) >> 4 == 0)) {
                keys.add(new Key(Kind.DC, scan.get(at) >> 4));
            }
            if (!frame.isProgressive() || !dc) {
                keys.add(new Key(Kind.AC, scan.get(at) & 0xF));
            }
        }
        return keys;
    }

    /** T.81 B.2.4. */
    private static Map<Key, Bytes> definedBy(Segment segment) {
        Map<Key, Bytes> tables = new HashMap<>();
        Bytes body = segment.body();
        boolean huffman = segment.marker() == Segment.DHT;
        int at = 0;
        while ((huffman || segment.marker() == Segment.DQT) && at + 17 <= body.length()) {
            boolean high = body.get(at) >> 4 != 0;
            int end = at
                    + 1
                    + (huffman ? 16 + body.slice(at + 1, at + 17).stream().sum() : high ? 128 : 64);
            if (end <= body.length()) {
                Kind kind = !huffman ? Kind.QUANTISATION : high ? Kind.AC : Kind.DC;
                tables.put(new Key(kind, body.get(at) & 0xF), body.slice(at + 1, end));
            }
            at = end;
        }
        return tables;
    }

    private static List<Order> orders(PhotoHeader header) {
        List<Order> orders = new ArrayList<>();
        List<Value> values = header.values(ParameterType.ETM);
        Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
        for (int at = 0; at + 2 < values.size(); at += 3) {
            List<Kind> kinds = switch ((int) values.get(at).number()) {
                case QUANTISATION -> List.of(Kind.QUANTISATION);
                case HUFFMAN -> List.of(Kind.DC, Kind.AC);
                default -> List.of();
            };
            for (Kind kind : kinds) {
                Key slot = new Key(kind, counts.merge(kind, 1, Integer::sum) - 1);
                Key name = new Key(kind, (int) values.get(at + 1).number());
                if (slot.number() < SLOTS) {
                    orders.add(new Order(slot, name, (int) values.get(at + 2).number()));
                }
            }
        }
        return orders;
    }
}
