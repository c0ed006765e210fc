package org.tipring.videotex.minitel;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;

/**
 * The screen module (peripheral interface V.1.1): the page memory and its decoders, in any of three modes. It expects
 * protocol commands to have been taken out, by a {@link CommandFilter}.
 */
public final class ScreenModule {
    /** The standards that the screen can follow. */
    public enum Mode {
        /** 40 columns. */
        VIDEOTEX,
        /** 80 columns, with the protocol and the function keys as in videotex. */
        MIXED,
        /** 80 columns, as a plain ASCII terminal. */
        TELEINFORMATIQUE
    }

    /** What the screen asks of the rest of the terminal. */
    public enum Notice {
        BELL,
        SCROLLED,
        PRINT,
        LOCK_KEYBOARD,
        UNLOCK_KEYBOARD,
        /** CSI ?{ came in 80 columns. The listener decides whether to change mode. */
        RETURN_TO_VIDEOTEX
    }

    private final Model model;
    private final Consumer<Notice> listener;
    private Mode mode = Mode.VIDEOTEX;
    private VideotexPage page = new VideotexPage();
    private VideotexDecoder videotex;
    private @Nullable EightyColumnDecoder eightyColumns;

    public ScreenModule(Model model, Consumer<Notice> listener) {
        this.model = model;
        this.listener = listener;
        this.videotex = new VideotexDecoder(page, model, () -> listener.accept(Notice.BELL));
    }

    /** Takes a seven-bit code. */
    public void write(int code) {
        PageMemory<?> memory = memory();
        long scrolls = memory.scrolls();
        if (eightyColumns == null) {
            videotex.accept(code & Controls.DEL);
        } else {
            eightyColumns.accept(code & Controls.DEL);
        }
        if (memory.scrolls() != scrolls) {
            listener.accept(Notice.SCROLLED);
        }
    }

    public Screen screen() {
        return eightyColumns == null ? page.screen() : eightyColumns.screen();
    }

    /** Returns where the cursor is, shown or not. */
    public Position cursor() {
        return memory().cursor();
    }

    public Mode mode() {
        return mode;
    }

    /** Changes mode, which clears the screen. 80 columns start in scroll mode, and 40 in page mode. */
    public void setMode(Mode newMode) {
        if (newMode != mode) {
            mode = newMode;
            page = new VideotexPage();
            videotex = new VideotexDecoder(page, model, () -> listener.accept(Notice.BELL));
            eightyColumns = newMode == Mode.VIDEOTEX ? null : new EightyColumnDecoder(listener);
        }
    }

    public boolean isScrolling() {
        return memory().isScrolling();
    }

    public void setScrolling(boolean on) {
        memory().setScrolling(on);
    }

    /** Returns to the standard attributes and scrolling of the present mode, and leaves the page and the cursor. */
    public void reset() {
        page.resetAttributes();
        videotex.reset();
        setScrolling(mode != Mode.VIDEOTEX);
    }

    /** Returns where photographs go, if this model shows them in this mode. */
    Optional<PhotoPlane> photos() {
        return model.showsPhotographs() && mode == Mode.VIDEOTEX ? Optional.of(page.photos()) : Optional.empty();
    }

    private PageMemory<?> memory() {
        return eightyColumns == null ? page.memory() : eightyColumns.memory();
    }
}
