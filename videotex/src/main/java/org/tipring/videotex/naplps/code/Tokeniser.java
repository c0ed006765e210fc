package org.tipring.videotex.naplps.code;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;

/** Splits a 7-bit or 8-bit stream into tokens, an octet at a time. Any octets are allowed. */
public final class Tokeniser {
    private static final int LONGEST_ESCAPE = 8;

    /** Takes the tokens. It may write more octets meanwhile, as a macro does. */
    public interface Listener {
        /** {@code length} is the number of octets since the last token. */
        void token(Token token, int length);
    }

    private final Listener listener;
    private CodeExtension extension = CodeExtension.DEFAULT;

    /** The control whose sequence is under way. */
    private @Nullable Control open;

    private Bytes collected = Bytes.EMPTY;
    private int length;
    private boolean definingDrcs;

    public Tokeniser(Listener listener) {
        this.listener = listener;
    }

    public CodeExtension extension() {
        return extension;
    }

    public void restore(CodeExtension earlier) {
        extension = earlier;
    }

    public void write(int octet) {
        boolean control = Control.isControl(octet);
        if (open != null && control && Control.of(octet).isTransparent()) {
            length++;
        } else if (open != null && !control && continues(open, octet & 0x7F)) {
            length++;
            collect(open, octet & 0x7F);
        } else {
            // The sequence is dropped, and the octet that broke it is obeyed (4.3.2).
            finish();
            length++;
            if (control) {
                begin(Control.of(octet));
            } else {
                graphic(extension.setOf(octet), octet & 0x7F);
            }
        }
    }

    /** Ends any sequence that is under way. */
    public void finish() {
        Control control = open;
        if (control == Control.ESC || control == Control.SS2 || control == Control.SS3) {
            emit(new Token.Broken());
        } else if (control != null) {
            emit(new Token.Function(control, Bytes.EMPTY));
        }
    }

    private boolean continues(Control control, int code) {
        return switch (control) {
            case REPEAT -> code >= 0x40;
            case ESC -> code != 0x7F && collected.length() < LONGEST_ESCAPE;
            default -> true;
        };
    }

    private void begin(Control control) {
        // A DEF DRCS that ends another names no character (6.2.3).
        boolean bare = control == Control.DEF_DRCS && definingDrcs;
        definingDrcs = bare || (definingDrcs && !control.endsDefinition());
        extension = extension.after(control);
        boolean hasMore = switch (control) {
            case ESC, SS2, SS3, APS, NSR, REPEAT, DEF_MACRO, DEFP_MACRO, DEFT_MACRO, DEF_DRCS, DEF_TEXTURE -> !bare;
            default -> false;
        };
        if (hasMore) {
            open = control;
        } else {
            emit(new Token.Function(control, Bytes.EMPTY));
        }
    }

    private void collect(Control control, int code) {
        if (control == Control.SS2 || control == Control.SS3) {
            graphic(extension.sets().get(control == Control.SS2 ? 2 : 3), code);
            return;
        }
        Optional<Control> c1 = Control.afterEscape(code);
        if (control == Control.ESC && collected.isEmpty() && c1.isPresent()) {
            begin(c1.get());
            return;
        }
        collected = collected.concat(Bytes.of(code));
        if (control == Control.ESC) {
            if (code >= 0x30) {
                extension = extension.afterEscape(collected);
                emit(new Token.Escape(collected));
            }
        } else if (collected.length() == 2 || (control != Control.APS && control != Control.NSR)) {
            definingDrcs |= control == Control.DEF_DRCS;
            emit(new Token.Function(control, collected));
        }
    }

    private void graphic(GraphicSet set, int code) {
        if (set == GraphicSet.PDI) {
            emit(code < 0x40 ? new Token.Start(Opcode.of(code)) : new Token.Data(code & 0x3F));
        } else {
            emit(new Token.Graphic(set.has94() && (code == 0x20 || code == 0x7F) ? GraphicSet.PRIMARY : set, code));
        }
    }

    private void emit(Token token) {
        int octets = length;
        open = null;
        collected = Bytes.EMPTY;
        length = 0;
        listener.token(token, octets);
    }
}
