package org.tipring.exchange.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tipring.core.Bytes;
import org.tipring.transport.DataCall;
import org.tipring.transport.xot.TerminalCall;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.TranspacPad;

/** Puts a {@link TranspacPad} between a terminal and its virtual call. */
final class PadSession implements TranspacPad.Surroundings {
    private final TranspacPad pad = new TranspacPad(this);
    private final DataCall terminal;
    private final TerminalCall host;

    PadSession(DataCall terminal, TerminalCall host) {
        this.terminal = terminal;
        this.host = host;
        host.onEvent(event -> {
            if (event instanceof SbvEvent.DataLost lost) {
                pad.wasReset(lost.reason());
            }
        });
    }

    DataCall.Listener fromTerminal() {
        return listener(pad::type);
    }

    DataCall.Listener fromHost() {
        return listener(terminal::send);
    }

    void sayCleared() {
        if (!terminal.isOver()) {
            pad.wasCleared(host.clearing(), host.isAnswered());
        }
    }

    @Override
    public void forward(Bytes data) {
        host.send(data);
    }

    @Override
    public void show(Bytes text) {
        terminal.send(text);
    }

    @Override
    public List<PadMessage.Setting> configure(PadMessage message) {
        List<PadMessage.Setting> answers = new ArrayList<>();
        host.issue((channel, now) -> channel.configure(message, answer -> answers.addAll(answer.settings()), now));
        return answers;
    }

    private DataCall.Listener listener(Consumer<Bytes> taker) {
        return new DataCall.Listener() {
            @Override
            public void received(Bytes data) {
                taker.accept(data);
                drained();
            }

            /** The host also waits while a command is being typed. */
            @Override
            public void drained() {
                terminal.holdInput(host.waiting() > Bridge.BACKLOG);
                host.holdInput(pad.isTakingCommand() || terminal.waiting() > Bridge.BACKLOG);
            }
        };
    }
}
