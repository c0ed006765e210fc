package org.tipring.analyser.biis;

import java.util.Locale;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.modem.ffsk.SyncWord;
import org.tipring.telemetry.biis.air.Block;
import org.tipring.telemetry.biis.code.Decoded;

/**
 * A block that passed its check.
 *
 * @param index its place after the sync word, from 0
 */
public record CodewordFinding(SyncWord sync, int index, Block block) implements Finding {
    @Override
    public String type() {
        return "codeword";
    }

    @Override
    public String summary() {
        int corrected = decoded().corrected();
        String where = index == 0 ? " after " + sync : ", block " + (index + 1);
        String signal = isMeasured()
                ? String.format(Locale.ROOT, " (%.1f dBm0, SNR %.0f dB)", block.levelDbm0(), block.snrDb())
                : "";
        String repair = corrected == 0 ? "" : ", " + corrected + (corrected == 1 ? " bit" : " bits") + " corrected";
        return "Codeword " + decoded().codeword() + where + signal + repair;
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("hex", decoded().codeword().toString()).text("sync", sync.toString());
        attributes.number("block", index + 1L).number("corrected", decoded().corrected());
        if (isMeasured()) {
            attributes.number("level_dbm0", block.levelDbm0(), 1).number("snr_db", block.snrDb(), 1);
        }
    }

    private Decoded decoded() {
        return block.decoded().orElseThrow();
    }

    private boolean isMeasured() {
        return !Double.isNaN(block.snrDb());
    }
}
