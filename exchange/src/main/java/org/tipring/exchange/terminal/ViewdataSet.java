package org.tipring.exchange.terminal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.tipring.core.Bytes;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.Stages;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.minitel.terminal.Key;
import org.tipring.videotex.prestel.Keying;
import org.tipring.videotex.prestel.Letters;
import org.tipring.videotex.prestel.ViewdataDisplay;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.telesoftware.Downloader;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Outcome;

/** A Prestel terminal with a telesoftware downloader. */
final class ViewdataSet extends Terminal {
    private static final Map<Key, Bytes> KEYS = Map.of(
            FunctionKey.ENVOI, Keying.Fixed.NEXT_FRAME.keys(),
            FunctionKey.SUITE, Keying.Fixed.NEXT_FRAME.keys(),
            FunctionKey.RETOUR, Keying.Fixed.PREVIOUS_FRAME.keys(),
            FunctionKey.REPETITION, Keying.Fixed.REPEAT.keys(),
            FunctionKey.SOMMAIRE, Keying.Fixed.MAIN_INDEX.keys(),
            FunctionKey.ANNULATION, Keying.Fixed.CANCEL.keys(),
            FunctionKey.CONNEXION_FIN, Keying.Fixed.LEAVE.keys(),
            FunctionKey.CORRECTION, Bytes.of(Controls.BS));

    private final ViewdataDisplay display = new ViewdataDisplay();
    private Optional<Consumer<Bytes>> download = Optional.empty();

    ViewdataSet(DataCall call, boolean parity) {
        super(call, parity);
    }

    @Override
    public CompletableFuture<Outcome> download(LineEnd lineEnd) {
        CompletableFuture<Outcome> outcome = new CompletableFuture<>();
        Stages.whenDone(
                ended(),
                why -> outcome.complete(new Outcome.Failed("", "the call ended")),
                outcome::completeExceptionally);
        call.execute(() -> {
            if (download.isPresent()) {
                outcome.complete(new Outcome.Failed("", "another download is under way"));
                return;
            }
            Downloader downloader = new Downloader(lineEnd, Downloader.DEFAULT_RETRIES);
            Driver<Bytes, Downloader.Event> driver = new Driver<>(call, downloader, this::sendWords, event -> {
                if (event instanceof Downloader.Event.Finished finished) {
                    download = Optional.empty();
                    outcome.complete(finished.outcome());
                }
            });
            download = Optional.of(words -> driver.apply(now -> downloader.receive(words, now)));
            driver.apply(downloader::start);
        });
        return outcome;
    }

    /** A viewdata terminal says nothing until it is spoken to. */
    @Override
    void onConnected() {}

    @Override
    void onWords(Bytes words) {
        display.write(words);
        download.ifPresent(downloader -> downloader.accept(words));
    }

    @Override
    void onLetter(char letter) {
        Letters.codeOf(letter).ifPresent(code -> sendWords(EvenParity.add(Bytes.of(code))));
    }

    @Override
    void onKey(Key key) {
        sendWords(EvenParity.add(KEYS.getOrDefault(key, Bytes.EMPTY)));
    }

    @Override
    Screen show() {
        return display.screen();
    }
}
