package org.tipring.fuzz;

import java.util.List;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;

/** Cuts an input where the fuzzer has put a mark, so that one input can be a whole conversation. */
final class Pieces {
    private static final Pattern MARK = Pattern.compile("\u00FE\u00FD");

    private Pieces() {}

    static List<Bytes> of(Bytes input) {
        return MARK.splitAsStream(input.toLatin1()).map(Bytes::ofLatin1).toList();
    }
}
