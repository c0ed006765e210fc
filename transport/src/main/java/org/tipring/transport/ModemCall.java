package org.tipring.transport;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tipring.core.Bytes;
import org.tipring.modem.line.Device;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.ModemEvent;
import org.tipring.modem.link.ModemType;
import org.tipring.modem.v22.Automode;
import org.tipring.modem.v22.V22;

/** Bytes over an audio call, by a modem in software. It counts as answered once both carriers are up. */
public final class ModemCall extends DataCall {
    private final AudioCall audio;
    private final Device modem;
    private Optional<ModemEvent.Connected> connection = Optional.empty();

    /** Makes the answering modem for an incoming call, and the calling one for an outgoing call. */
    public ModemCall(AudioCall audio, ModemType type, double levelDbm0, Framing framing) {
        this(audio, type, levelDbm0, framing, audio.info().incoming());
    }

    /** Makes either modem, as a service needs that has called its terminal. */
    public ModemCall(AudioCall audio, ModemType type, double levelDbm0, Framing framing, boolean answering) {
        super(audio.info(), audio.loop(), framing);
        this.audio = audio;
        modem = answering
                ? type.answer(levelDbm0, this::take, this::handle)
                : type.call(levelDbm0, this::take, this::handle);
        audio.onEnd(this::hangUp);
    }

    /** Returns the modems by the names that people type. */
    public static Map<String, ModemType> typesByName() {
        return new TreeMap<>(Map.of(
                "v23", Duplex.V23,
                "v21", Duplex.V21,
                "bell103", Duplex.BELL_103,
                "v22", V22.PLAIN,
                "v22bis", V22.BIS,
                "bell212a", V22.BELL_212A,
                "auto", Automode.V22BIS_OR_V23));
    }

    /** Returns what the modems agreed on, once they have. */
    public Optional<ModemEvent.Connected> connection() {
        return connection;
    }

    @Override
    protected void open() {
        audio.connect(modem);
    }

    /** The modem comes for its data when it is ready. */
    @Override
    protected void pump() {}

    /** A character at 75 baud, and the far end's jitter buffer. */
    @Override
    protected Duration transit() {
        return Duration.ofMillis(500);
    }

    @Override
    protected void close(Release why) {
        audio.hangUp(why);
    }

    /** A damaged character is passed on, since whoever reads it has a check of its own or is a person. */
    private void handle(ModemEvent event) {
        if (event instanceof ModemEvent.Received received) {
            deliver(Bytes.of(received.word()));
        } else if (event instanceof ModemEvent.Connected connected) {
            connection = Optional.of(connected);
            opened();
        } else if (event instanceof ModemEvent.Lost lost) {
            hangUp((isAnswered() ? Release.Cause.NORMAL : Release.Cause.TIMEOUT).because(lost.reason()));
        }
    }
}
