package org.tipring.videotex.naplps.code;

import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;

/**
 * Follows a stream's code extension and domain without drawing it. Macros are not called, and the body of one is read as
 * if it were run where it is defined, which is the best guess at what it means.
 */
public final class Context {
    private record Saved(CodeExtension extension, Domain domain) {}

    private final Tokeniser.Listener listener;
    private final Tokeniser tokeniser = new Tokeniser(this::follow);
    private Domain domain = Domain.DEFAULT;
    private @Nullable Opcode awaitingData;
    private @Nullable Saved beforeMacro;

    /** The listener hears of each token once it has had its effect. */
    public Context(Tokeniser.Listener listener) {
        this.listener = listener;
    }

    /** Takes whole sequences. */
    public void write(Bytes octets) {
        octets.stream().forEach(tokeniser::write);
        tokeniser.finish();
    }

    public CodeExtension extension() {
        return tokeniser.extension();
    }

    public Domain domain() {
        return domain;
    }

    private void follow(Token token, int length) {
        if (token instanceof Token.Data data) {
            boolean reset = awaitingData == Opcode.RESET && (data.bits() & 1) != 0;
            domain = awaitingData == Opcode.DOMAIN ? Domain.of(data.bits()) : reset ? Domain.DEFAULT : domain;
            awaitingData = null;
        } else if (!token.continuesOperands()) {
            awaitingData = token instanceof Token.Start start ? start.opcode() : null;
        }
        if (token instanceof Token.Function function) {
            obey(function.control());
        }
        listener.token(token, length);
    }

    private void obey(Control control) {
        if (control == Control.NSR) {
            domain = Domain.DEFAULT;
        } else if (control.endsDefinition()) {
            if (beforeMacro != null) {
                tokeniser.restore(beforeMacro.extension());
                domain = beforeMacro.domain();
            }
            boolean stored = control == Control.DEF_MACRO || control == Control.DEFT_MACRO;
            beforeMacro = stored ? new Saved(extension(), domain) : null;
        }
    }
}
