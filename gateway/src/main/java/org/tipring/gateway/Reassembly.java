package org.tipring.gateway;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tipring.core.Bytes;

/** Joins the pieces of long messages, as octets, since some senders cut within a character. */
public final class Reassembly {
    private static final int MAX_OPEN = 1000;

    private record Key(String parties, int reference, int total) {}

    private final Map<Key, Map<Integer, Bytes>> open = new LinkedHashMap<>();

    public Reassembly() {}

    /** Returns the whole once this piece completes it. Beyond 1,000 incomplete messages, the oldest is dropped. */
    public Optional<Piece> add(String from, String to, Piece piece) {
        Piece.Part part = piece.part().orElse(new Piece.Part(-1, 1, 1));
        Key key = new Key(from + " " + to, part.reference(), part.total());
        Map<Integer, Bytes> parts = open.computeIfAbsent(key, unused -> new TreeMap<>());
        parts.put(part.index(), piece.body());
        if (parts.size() == part.total()) {
            open.remove(key);
            return Optional.of(
                    new Piece(piece.format(), false, parts.values().stream().reduce(Bytes.EMPTY, Bytes::concat)));
        }
        if (open.size() > MAX_OPEN) {
            open.remove(open.keySet().iterator().next());
        }
        return Optional.empty();
    }
}
