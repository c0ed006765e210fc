package org.tipring.analyser.videotex;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.Key;
import org.tipring.videotex.minitel.terminal.Uplink;

/** What a terminal sent without a pause. */
public record Keys(Service service, List<Uplink> sent, Bytes codes) implements Finding {
    /** SEP 53 and SEP 59. */
    private static final Map<Integer, String> SIGNALS = Map.of(0x53, "connected", 0x59, "disconnecting");

    public Keys {
        sent = List.copyOf(sent);
    }

    /** Returns the characters as they are, and all else by name in brackets. */
    public String text() {
        return sent.stream().map(this::text).collect(Collectors.joining());
    }

    @Override
    public String type() {
        return "keys";
    }

    @Override
    public String summary() {
        return "From the terminal: " + text();
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("text", text()).text("hex", codes.toHex());
    }

    private String text(Uplink uplink) {
        if (uplink instanceof Uplink.Pressed pressed && pressed.key() instanceof Key.Typed typed) {
            return service == Service.PRESTEL && typed.character() == '_' ? "#" : String.valueOf(typed.character());
        }
        return "[" + name(uplink) + "]";
    }

    private static String name(Uplink uplink) {
        if (uplink instanceof Uplink.Pressed pressed) {
            return pressed.key() instanceof FunctionKey key
                    ? key.label()
                    : pressed.key().toString().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
        if (uplink instanceof Uplink.Signal signal) {
            return SIGNALS.getOrDefault(signal.code(), "SEP " + Bytes.of(signal.code()));
        }
        if (uplink instanceof Uplink.Answer answer) {
            return "PRO " + answer.command().body();
        }
        if (uplink instanceof Uplink.Identity identity) {
            return "identity " + identity.text();
        }
        if (uplink instanceof Uplink.CursorReport report) {
            return "cursor at row " + report.position().row() + ", column "
                    + (report.position().column() + 1);
        }
        return uplink instanceof Uplink.Rejection rejection
                ? "resend block " + rejection.block()
                : ((Uplink.Garbled) uplink).codes().toString();
    }
}
