package org.tipring.formats.page;

import org.tipring.videotex.Display;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.Model;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.prestel.Chip;
import org.tipring.videotex.prestel.ViewdataDisplay;

/** The terminals that pages are shown on. */
public record Equipment(Model minitel, Chip prestel) {
    public static final Equipment DEFAULT = new Equipment(Model.EMULATOR, Chip.SAA5050);

    /**
     * Returns a clear screen for a service.
     *
     * @throws IllegalArgumentException for NAPLPS
     */
    public Display display(Service service) {
        if (service == Service.NAPLPS) {
            throw new IllegalArgumentException("a NAPLPS page has no cells; render it as a picture, and use that");
        }
        return service == Service.MINITEL ? new PageViewer(minitel) : new ViewdataDisplay(prestel);
    }
}
