package org.tipring.videotex.photo;

/** The compatible profiles of clause 11. A terminal that has one has those before it. */
public enum Profile {
    P1(Density.CIF),
    P2(Density.CCIR_211),
    P3(Density.CCIR_422),
    /** Progressive, by spectral selection. */
    P4(Density.CCIR_422),
    /** Progressive, by successive approximation as well. */
    P5(Density.CCIR_422);

    /** 8.4.5.1. */
    private static final int PROGRESSIVE = 4;

    private final Density density;

    Profile(Density density) {
        this.density = density;
    }

    /** Returns the finest density that it allows. */
    public Density density() {
        return density;
    }

    public boolean isProgressive() {
        return this == P4 || this == P5;
    }

    /** Returns the header of a picture at that density which fills an area, given in dots. Defaults are not sent. */
    public PhotoHeader header(Area area) {
        if (area.isEmpty() || !Area.DISPLAY.contains(area)) {
            throw new IllegalArgumentException("a photograph's area must lie within the 320x240 dots of the screen");
        }
        Area pixels = area.scaled(density.across(), density.down());
        PhotoHeader header = PhotoHeader.of(ParameterType.RTD.of(Value.of(true)));
        if (!area.equals(Area.DISPLAY)) {
            // The default offset stays at the top of the screen when the area shrinks, so PPL must go with PAS.
            header = header.with(ParameterType.LOC.of(
                            length(area.x()), length(Area.DISPLAY.height() - area.y() - area.height())))
                    .with(ParameterType.PAS.of(length(area.width()), length(area.height())))
                    .with(ParameterType.PPL.of(Value.integer(0), Value.integer(0), length(0), length(area.height())));
        }
        if (!pixels.equals(Area.DISPLAY)) {
            header = header.with(ParameterType.PDS.of(Value.integer(pixels.width()), Value.integer(pixels.height())));
        }
        header = density == Density.CIF ? header : header.with(density.parameter());
        return isProgressive() ? header.with(ParameterType.JPG.of(Value.integer(PROGRESSIVE))) : header;
    }

    /** Rounds up, to two octets, so that a terminal gets the same dot whether it rounds or truncates. */
    private static Value length(int dots) {
        return Value.normalised(Math.ceil(4096.0 * dots / Area.DISPLAY.width()) / 4096);
    }
}
