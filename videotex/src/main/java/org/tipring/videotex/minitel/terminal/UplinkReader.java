package org.tipring.videotex.minitel.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.minitel.Command;
import org.tipring.videotex.minitel.Repertoire;
import org.tipring.videotex.screen.Position;

/** Reads what a Minitel sends, in any of its keyboard's codings. A control code cuts short a damaged sequence. */
public final class UplinkReader {
    private static final int LONGEST = 17;
    private static final Map<Bytes, Key> KEYS = keys();

    private Bytes held = Bytes.EMPTY;

    public UplinkReader() {}

    /** Takes codes, whose bit 7 is ignored, and returns whatever they complete. */
    public List<Uplink> read(Bytes codes) {
        List<Uplink> complete = new ArrayList<>();
        codes.stream()
                .map(code -> code & Controls.DEL)
                .filter(code -> code != Controls.NUL)
                .forEach(code -> {
                    if (code < Controls.SPACE && !held.isEmpty() && !expects(code)) {
                        complete.add(new Uplink.Garbled(held));
                        held = Bytes.EMPTY;
                    }
                    held = held.concat(Bytes.of(code));
                    parse().ifPresent(uplink -> {
                        complete.add(uplink);
                        held = Bytes.EMPTY;
                    });
                });
        return complete;
    }

    private boolean expects(int control) {
        return held.get(0) == Controls.SOH ? control == Controls.EOT : control == Controls.CR && isPadCoded();
    }

    private boolean isPadCoded() {
        return held.length() > 1 && held.get(0) == Controls.ESC && held.get(1) < '0';
    }

    private Optional<Uplink> parse() {
        Key key = KEYS.get(held);
        if (key != null) {
            return Optional.of(new Uplink.Pressed(key));
        }
        int last = held.get(held.length() - 1);
        if (held.length() < length(last) && held.length() < LONGEST) {
            return Optional.empty();
        }
        return Optional.of(
                switch (held.get(0)) {
                    case Controls.SEP -> new Uplink.Signal(last);
                    case Controls.NAK -> new Uplink.Rejection(last & 0xF);
                    case Controls.SOH ->
                        new Uplink.Identity(held.slice(1, held.length() - 1).toLatin1());
                    case Controls.US -> new Uplink.CursorReport(new Position(held.get(1) & 0x3F, (last & 0x3F) - 1));
                    case Controls.SS2 ->
                        typed(held.length() == 2 ? Repertoire.sign(last) : Repertoire.accented(held.get(1), last));
                    case Controls.ESC -> escaped();
                    default -> last < Controls.SPACE ? new Uplink.Garbled(held) : typed((char) last);
                });
    }

    /** Returns how long the sequence in hand is, as far as can be told. */
    private int length(int last) {
        int second = held.length() > 1 ? held.get(1) : 0;
        return switch (held.get(0)) {
            case Controls.SEP, Controls.NAK -> 2;
            case Controls.US -> 3;
            case Controls.SOH -> last == Controls.EOT ? 0 : LONGEST;
            case Controls.SS2 -> Repertoire.isAccent(second) ? 3 : 2;
            case Controls.ESC ->
                switch (second) {
                    case '9', 'O' -> 3;
                    case ':' -> 4;
                    case ';' -> 5;
                    case '[' -> held.length() > 2 && last >= '@' ? 0 : LONGEST;
                    default -> isPadCoded() ? 4 : 2;
                };
            default -> 1;
        };
    }

    private Uplink escaped() {
        if (isPadCoded()) {
            int low = held.get(1) & 0xF;
            return new Uplink.Signal((held.get(2) & 7) << 4 | (low == 0xF ? 5 : low));
        }
        boolean isCommand = held.get(1) >= '9' && held.get(1) <= ';';
        return isCommand ? new Uplink.Answer(new Command(held.slice(2, held.length()))) : new Uplink.Garbled(held);
    }

    private static Uplink typed(char character) {
        return new Uplink.Pressed(new Key.Typed(character));
    }

    private static Map<Bytes, Key> keys() {
        Map<Bytes, Key> keys = new HashMap<>();
        for (FunctionKey key : FunctionKey.values()) {
            keys.put(Status.separator(key.code(), false), key);
            keys.put(Status.separator(key.code(), true), key);
            key.ansiCodes().ifPresent(codes -> keys.put(codes, key));
        }
        for (EditingKey key : EditingKey.values()) {
            keys.put(key.codes(false), key);
            keys.put(key.codes(true), key);
        }
        return Map.copyOf(keys);
    }
}
