package org.tipring.callerid.reader;

import java.util.List;
import org.tipring.callerid.CallerId;
import org.tipring.modem.LineEvent.ToneEnded;

/**
 * A caller ID that was sent as DTMF or MF.
 *
 * @param tones the symbols that made it, in order
 */
public record HeardSymbols(CallerId callerId, List<ToneEnded> tones) {
    public HeardSymbols {
        tones = List.copyOf(tones);
    }

    public long start() {
        return tones.get(0).start();
    }

    public long end() {
        return tones.get(tones.size() - 1).end();
    }
}
