package org.tipring.transport;

import java.time.Duration;
import org.tipring.core.Bytes;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.FskLink;

/** Bytes over an audio call, by a modem in software. It counts as answered once both carriers are up. */
public final class ModemCall extends DataCall {
    private final AudioCall audio;
    private final FskLink link;

    /** Makes the answering modem for an incoming call, and the calling one for an outgoing call. */
    public ModemCall(AudioCall audio, Duplex duplex, double levelDbm0, Framing framing) {
        this(audio, duplex, levelDbm0, framing, audio.info().incoming());
    }

    /** Makes either modem, as a service needs that has called its terminal. */
    public ModemCall(AudioCall audio, Duplex duplex, double levelDbm0, Framing framing, boolean answering) {
        super(audio.info(), audio.loop(), framing);
        this.audio = audio;
        link = answering
                ? FskLink.answering(duplex, levelDbm0, this::take)
                : FskLink.calling(duplex, levelDbm0, this::take);
        audio.onEnd(this::hangUp);
    }

    @Override
    protected void open() {
        audio.connect(link, link.bands(), event -> {
            if (event instanceof FskLink.Event.Received received) {
                deliver(Bytes.of(received.word()));
            } else if (event instanceof FskLink.Event.Lost lost) {
                hangUp((isAnswered() ? Release.Cause.NORMAL : Release.Cause.TIMEOUT).because(lost.reason()));
            } else {

                opened();
            }
        });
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
}
