package org.tipring.videotex.minitel;

import org.tipring.core.ByteWriter;
import org.tipring.videotex.Controls;

/**
 * Lifts protocol commands out of a stream of codes, even from the middle of another sequence, and drops NUL
 * (peripheral interface V.2.11.6). An ESC is held back until the next code shows what it is.
 */
public final class CommandFilter {
    private static final int ASK_CURSOR = 0x61;

    /** Is told the parts of the stream in order. */
    public interface Listener {
        void data(int code);

        void command(Command command);

        /** ESC 61 has come. */
        default void cursorRequest() {}
    }

    private final Listener listener;
    private boolean escaped;
    private int wanted;
    private ByteWriter body = new ByteWriter();

    public CommandFilter(Listener listener) {
        this.listener = listener;
    }

    public void accept(int code) {
        if (code == Controls.NUL) {
            return;
        }
        if (wanted > 0) {
            body.u8(code);
            if (--wanted == 0) {
                listener.command(new Command(body.toBytes()));
            }
        } else if (escaped) {
            afterEscape(code);
        } else if (code == Controls.ESC) {
            escaped = true;
        } else {
            listener.data(code);
        }
    }

    /** Tells whether the next code would begin something new. */
    public boolean isIdle() {
        return !escaped && wanted == 0;
    }

    /** Forgets a command that has begun, as a parity error requires (V.2.11.5). */
    public void abandon() {
        escaped = false;
        wanted = 0;
    }

    private void afterEscape(int code) {
        escaped = code == Controls.ESC;
        if (code > Command.PRO && code <= Command.PRO + 3) {
            wanted = code - Command.PRO;
            body = new ByteWriter();
        } else if (code == ASK_CURSOR) {
            listener.cursorRequest();
        } else {
            listener.data(Controls.ESC);
            if (!escaped) {
                listener.data(code);
            }
        }
    }
}
