package org.tipring.videotex.naplps;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.naplps.code.Control;

/** The 96 macros, and the one that is being defined (X3.110 5.5, 6.2.2). */
final class Macros {
    /** A transmit-macro is sent to the host when it is called. */
    record Macro(Bytes body, boolean transmitted) {}

    private final Output output;
    private final Map<Integer, Macro> defined = new HashMap<>();
    private @Nullable Control defining;
    private int name;
    private ByteWriter body = new ByteWriter();

    /** Whether the last octet was an ESC, which is not stored if it turns out to begin the terminator. */
    private boolean escaped;

    Macros(Output output) {
        this.output = output;
    }

    Optional<Macro> get(int code) {
        return Optional.ofNullable(defined.get(code));
    }

    void clear() {
        defined.clear();
    }

    /** A macro is undefined while it is being defined. */
    void begin(Control kind, int code) {
        defined.remove(code);
        defining = kind;
        name = code;
        body = new ByteWriter();
        escaped = false;
    }

    /** Stores an octet if a macro is being defined, and passes on whatever is to be executed now. */
    void filter(int octet, IntConsumer execute) {
        Control kind = defining;
        Optional<Control> control = kind == null
                ? Optional.empty()
                : Control.isControl(octet)
                        ? Optional.of(Control.of(octet))
                        : Control.afterEscape(octet).filter(unused -> escaped);
        if (kind == null) {
            execute.accept(octet);
        } else if (control.filter(Control::endsDefinition).isPresent()) {
            end(kind);
            execute.accept(
                    control.get().code() == octet || kind == Control.DEFP_MACRO
                            ? octet
                            : control.get().code());
        } else {
            if (!(escaped && control.filter(Control::isTransparent).isPresent())) {
                store(octet);
            }
            if (kind == Control.DEFP_MACRO) {
                execute.accept(octet);
            }
        }
    }

    private void store(int octet) {
        if (body.length() >= Decoder.MAX_MACRO_LENGTH) {
            output.warn(
                    "a macro is longer than " + Decoder.MAX_MACRO_LENGTH + " bytes, so the rest of it was left out");
        } else {
            if (escaped) {
                body.u8(Controls.ESC);
            }
            if (octet != Controls.ESC) {
                body.u8(octet);
            }
        }
        escaped = octet == Controls.ESC;
    }

    private void end(Control kind) {
        if (body.length() > 0) {
            defined.put(name, new Macro(body.toBytes(), kind == Control.DEFT_MACRO));
        }
        defining = null;
    }
}
