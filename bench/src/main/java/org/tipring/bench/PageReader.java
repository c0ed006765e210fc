package org.tipring.bench;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.tipring.core.Bytes;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.MinitelTerminal;
import org.tipring.videotex.minitel.terminal.Port;
import org.tipring.videotex.minitel.terminal.TerminalEvent;
import org.tipring.videotex.minitel.terminal.TerminalInput;
import org.tipring.videotex.minitel.terminal.Transmission;

/**
 * A caller who asks for the same page again and again, and checks each copy byte for byte. With correction on, what it
 * checks is what comes out of the Minitel's own error correction.
 */
final class PageReader implements DataCall.Listener {
    /** A key can be lost too, and a person would press it again. */
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    /** What all the callers have seen. */
    record Tally(AtomicInteger connected, AtomicInteger dropped, AtomicLong bytes, AtomicLong right, AtomicLong wrong) {
        Tally() {
            this(new AtomicInteger(), new AtomicInteger(), new AtomicLong(), new AtomicLong(), new AtomicLong());
        }
    }

    private final MinitelTerminal minitel = new MinitelTerminal();
    private final Driver<Transmission, TerminalEvent> driver;
    private final DataCall call;
    private final Bytes page;
    private final Tally tally;
    private Duration lastByte = Duration.ZERO;
    /** How much of the page has come, or -1 between pages. */
    private int matched = -1;

    private int pages;

    PageReader(DataCall call, Bytes page, Tally tally) {
        this.call = call;
        this.page = page;
        this.tally = tally;
        driver = new Driver<>(call, minitel, this::route, event -> {});
        call.onEnd(why -> tally.dropped().incrementAndGet());
    }

    @Override
    public void connected() {
        tally.connected().incrementAndGet();
        give(new TerminalInput.Press(FunctionKey.CONNEXION_FIN));
        give(new TerminalInput.Carrier(true));
        lastByte = call.now();
        watch();
    }

    @Override
    public void received(Bytes words) {
        lastByte = call.now();
        give(new TerminalInput.Received(Port.MODEM, words));
    }

    /** A connected Minitel copies to its socket whatever it shows. */
    private void route(Transmission sent) {
        if (sent.port() == Port.MODEM) {
            call.send(sent.words());
        } else {
            EvenParity.strip(sent.words()).stream()
                    .filter(code -> code != Controls.NUL)
                    .forEach(this::check);
        }
    }

    private void check(int code) {
        if (matched >= 0 && code != page.get(matched)) {
            System.err.printf(
                    Locale.ROOT,
                    "page %d of a call: byte %d was %02X, not %02X%n",
                    pages + 1,
                    matched,
                    code,
                    page.get(matched));
            tally.wrong().incrementAndGet();
            matched = -1;
        }
        if (matched >= 0 || code == page.get(0)) {
            matched = Math.max(0, matched) + 1;
            tally.bytes().incrementAndGet();
        }
        if (matched == page.length()) {
            pages++;
            tally.right().incrementAndGet();
            matched = -1;
            call.execute(this::askAgain);
        }
    }

    private void watch() {
        if (call.now().minus(lastByte).compareTo(PATIENCE) > 0 && matched < 0) {
            askAgain();
        }
        call.schedule(Duration.ofSeconds(1), this::watch);
    }

    private void askAgain() {
        lastByte = call.now();
        give(new TerminalInput.Press(FunctionKey.REPETITION));
    }

    private void give(TerminalInput input) {
        driver.apply(now -> minitel.receive(input, now));
    }
}
