package org.tipring.exchange.terminal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.render.Painter;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;
import org.tipring.transport.Workers;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Service;
import org.tipring.videotex.draw.Blink;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.entity.EntityScanner;
import org.tipring.videotex.minitel.terminal.Key;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Outcome;

/** A terminal that any thread may type on and look at. */
public abstract sealed class Terminal permits MinitelSet, NaplpsSet, ViewdataSet {
    private static final int MAX_CAPTURE = 16 << 20;

    final DataCall call;
    final boolean parity;
    private final Painter painter = new Painter(View.DEFAULT);
    private final EntityScanner entities = new EntityScanner();
    private final ByteQueue capture = new ByteQueue(MAX_CAPTURE);
    private final CompletableFuture<Boolean> connected = new CompletableFuture<>();
    private final CompletableFuture<Release> ended = new CompletableFuture<>();
    private volatile long changedAt = System.nanoTime();
    private volatile boolean capturing;
    private volatile boolean heard;

    Terminal(DataCall call, boolean parity) {
        this.call = call;
        this.parity = parity;
    }

    /**
     * Places a call.
     *
     * @param call with {@linkplain org.tipring.transport.Framing#RAW raw framing}, since a Minitel uses the parity bits to repair errors
     * @param parity whether the line has even parity
     */
    public static Terminal dial(Service system, DataCall call, boolean parity) {
        Terminal terminal = switch (system) {
            case MINITEL -> new MinitelSet(call, parity);
            case PRESTEL -> new ViewdataSet(call, parity);
            case NAPLPS -> new NaplpsSet(call, parity);
        };
        call.loop().execute(terminal::begin);
        return terminal;
    }

    abstract void onConnected();

    /** Takes words with their parity. */
    abstract void onWords(Bytes words);

    /** Takes what has come on a line without parity. */
    void onOctets(Bytes octets) {
        onWords(EvenParity.add(octets));
    }

    /** Returns what has come, as it is captured. */
    Bytes withoutParity(Bytes data) {
        return entities.withoutParity(data);
    }

    abstract void onLetter(char letter);

    abstract void onKey(Key key);

    abstract Screen show();

    /** Draws one phase of blinking, or a still picture. A set that shows more than cells draws its own. */
    Picture paint(Optional<Blink> phase) {
        return painter.picture(show(), phase, 1);
    }

    /** Fetches the telesoftware file whose page is on the screen. */
    public abstract CompletableFuture<Outcome> download(LineEnd lineEnd);

    /** Completes with whether the call was ever connected. */
    public final CompletableFuture<Boolean> connected() {
        return connected;
    }

    public final CompletableFuture<Release> ended() {
        return ended;
    }

    public final void type(String text) {
        act(() -> text.chars().forEach(letter -> onLetter((char) letter)));
    }

    /** Presses one of a Minitel's keys. A viewdata terminal sends the nearest thing that it has. */
    public final void press(Key key) {
        act(() -> onKey(key));
    }

    /** Returns the screen, which stays as it is when the call has ended. */
    public final CompletableFuture<Screen> screen() {
        return Workers.submit(call.loop(), this::show);
    }

    /** Returns the screen as it looks in one phase of blinking, a pixel to a dot. */
    public final CompletableFuture<Picture> picture(boolean blinkOn) {
        return Workers.submit(call.loop(), () -> paint(Optional.of(blinkOn ? Blink.ON : Blink.OFF)));
    }

    /** Returns the screen for keeping: all blinking text shows, and the cursor does not. */
    public final CompletableFuture<Picture> still() {
        return Workers.submit(call.loop(), () -> paint(Optional.empty()));
    }

    /** Returns the screen in a console's colour codes, at a size, if it is not made of cells. */
    public CompletableFuture<Optional<String>> sketch(int columns, int rows) {
        return CompletableFuture.completedFuture(Optional.empty());
    }

    /** Returns how long it is since anything came or went. A service that has not yet begun is not quiet. */
    public final Duration quietFor() {
        return heard ? Duration.ofNanos(System.nanoTime() - changedAt) : Duration.ZERO;
    }

    /** Starts keeping what comes, for {@link #captured}. */
    public final void capture() {
        capturing = true;
    }

    /** Returns, without parity, what has come since it was last asked. */
    public final CompletableFuture<Bytes> captured() {
        return Workers.submit(call.loop(), () -> capture.take(capture.length()));
    }

    public final void hangUp() {
        call.execute(() -> call.finish(Release.Cause.NORMAL.because("hung up")));
    }

    final void sendWords(Bytes words) {
        call.send(parity ? words : EvenParity.strip(words));
    }

    /** Notes that the screen has changed of itself. */
    final void touch() {
        changedAt = System.nanoTime();
    }

    private void act(Runnable action) {
        touch();
        call.execute(action);
    }

    private void begin() {
        call.onEnd(why -> {
            ended.complete(why);
            connected.complete(false);
        });
        call.tap((sent, data) -> changedAt = System.nanoTime());
        call.connect(new DataCall.Listener() {
            @Override
            public void connected() {
                changedAt = System.nanoTime();
                onConnected();
                connected.complete(true);
            }

            @Override
            public void received(Bytes data) {
                heard = true;
                Bytes codes = withoutParity(data);
                if (capturing) {
                    capture.offer(codes);
                }
                if (parity) {
                    onWords(data);
                } else {
                    onOctets(data);
                }
            }
        });
    }
}
