package org.tipring.cli.encode;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskMode;
import picocli.CommandLine.Option;

/** Departures from a network's FSK. */
final class FskOptions {
    /** The two modems of caller ID. */
    enum Modem {
        V23,
        BELL202
    }

    @Option(names = "--modem", paramLabel = "MODEM", description = "v23 or bell202, in place of the profile's.")
    @Nullable
    Modem modem;

    @Option(names = "--baud-error", paramLabel = "PER_CENT", description = "Send too fast or too slowly.")
    double baudError;

    @Option(names = "--seizure", paramLabel = "BITS", description = "The length of the channel seizure.")
    @Nullable
    Integer seizureBits;

    @Option(names = "--marks", paramLabel = "BITS", description = "The length of the mark signal.")
    @Nullable
    Integer markBits;

    @Option(names = "--stop-bits", paramLabel = "BITS", description = "The mark after each character.")
    @Nullable
    Integer stopBits;

    @Option(names = "--trailing", paramLabel = "BITS", description = "The mark after the last character.")
    @Nullable
    Integer trailingBits;

    @Option(names = "--bad-checksum", description = "Send a wrong checksum.")
    boolean badChecksum;

    BurstFormat adjust(BurstFormat usual, ToneOptions tones) {
        FskMode mode = modem == null ? usual.mode() : modem == Modem.V23 ? FskMode.V23 : FskMode.BELL_202;
        return new BurstFormat(
                mode.detuned(tones.error(), tones.error(), Ranges.error("--baud-error", baudError)),
                tones.level(usual.levelDbm0()),
                Objects.requireNonNullElse(seizureBits, usual.seizureBits()),
                Objects.requireNonNullElse(markBits, usual.markBits()),
                Objects.requireNonNullElse(stopBits, usual.stopBits()),
                Objects.requireNonNullElse(trailingBits, usual.trailingBits()));
    }

    Bytes spoil(Bytes frame) {
        int last = frame.length() - 1;
        return badChecksum ? frame.slice(0, last).concat(Bytes.of(frame.get(last) ^ 0xFF)) : frame;
    }
}
