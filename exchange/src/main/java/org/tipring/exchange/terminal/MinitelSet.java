package org.tipring.exchange.terminal;

import java.util.concurrent.CompletableFuture;
import org.tipring.core.Bytes;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.videotex.Controls;
import org.tipring.videotex.minitel.Model;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.Key;
import org.tipring.videotex.minitel.terminal.MinitelTerminal;
import org.tipring.videotex.minitel.terminal.Port;
import org.tipring.videotex.minitel.terminal.TerminalEvent;
import org.tipring.videotex.minitel.terminal.TerminalInput;
import org.tipring.videotex.minitel.terminal.Transmission;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Outcome;

/** A Minitel whose user has just pressed Connexion/Fin. */
final class MinitelSet extends Terminal {
    private final MinitelTerminal minitel = new MinitelTerminal(Model.EMULATOR);
    private final Driver<Transmission, TerminalEvent> driver;

    MinitelSet(DataCall call, boolean parity) {
        super(call, parity);
        driver = new Driver<>(
                call,
                minitel,
                sent -> {
                    if (sent.port() == Port.MODEM) {
                        sendWords(sent.words());
                    }
                },
                event -> {
                    if (event instanceof TerminalEvent.LineReleased) {
                        hangUp();
                    }
                });
    }

    @Override
    public CompletableFuture<Outcome> download(LineEnd lineEnd) {
        return CompletableFuture.completedFuture(new Outcome.Failed("", "telesoftware needs a Prestel terminal"));
    }

    @Override
    void onConnected() {
        driver.apply(minitel::start);
        onKey(FunctionKey.CONNEXION_FIN);
        give(new TerminalInput.Carrier(true));
    }

    @Override
    void onWords(Bytes words) {
        give(new TerminalInput.Received(Port.MODEM, words));
    }

    @Override
    void onOctets(Bytes octets) {
        give(new TerminalInput.Octets(octets));
    }

    /** Shift is worked so that what is sent is what was typed. */
    @Override
    void onLetter(char letter) {
        boolean swapped = letter < Controls.DEL && Character.isLetter(letter) && !minitel.isLowerCase();
        onKey(new Key.Typed(swapped ? (char) (letter ^ 0x20) : letter));
    }

    @Override
    void onKey(Key key) {
        give(new TerminalInput.Press(key));
    }

    @Override
    Screen show() {
        return minitel.screen();
    }

    private void give(TerminalInput input) {
        driver.apply(now -> minitel.receive(input, now));
    }
}
