package org.tipring.videotex.photo;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parameters of a photographic header (7.3), by their abbreviations, in the order in which they are sent (8.3). */
public enum ParameterType {
    RTD(0x2030, "Reset to default", 0),
    FSD(0x2130, "Full screen display", 0),
    ASR(0x2131, "Source aspect ratio", 4, 3),
    LOC(0x2132, "Photo-area location", 0, 0),
    PAS(0x2133, "Photo-area size", 1, 0.75),
    PPL(0x2134, "Picture placement", 0, 0, 0, 0.75),
    CPA(0x2135, "Clear photo-area", 0),
    PCT(0x2230, "Source picture comments", 1, 3),
    PDS(0x2231, "Source picture dimensions", 320, 240),
    PID(0x2232, "Source pixel density", 5),
    SWD(0x2233, "Source sweep direction", 1, 1),
    DCI(0x2234, "DC images", 0),
    SCD(0x2330, "Source component description", 2),
    CDP(0x2331, "Source component data precision", 8, 8, 8),
    CMO(0x2332, "Source component order", 1, 2, 3),
    /** 8.4.4.4 gives it the code of SWD; this one is from 8.3.2.4. */
    LAS(0x2333, "Source level assignment", 1),
    JPG(0x2430, "JPEG coding mode", 0),
    ETM(0x2431, "Encoding table management"),
    AMA(0x2432, "Application marker codes assignment"),
    TME(0x2530, "Translation mode encoding", 0);

    private final int code;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The array is never given out.
    private final double[] defaults;

    ParameterType(int code, String label, double... defaults) {
        this.code = code;
        this.label = label;
        this.defaults = defaults;
    }

    public static Optional<ParameterType> withCode(int code) {
        return Stream.of(values()).filter(type -> type.code == code).findFirst();
    }

    /** Returns the attribute's code and the parameter's, as two octets. */
    public int code() {
        return code;
    }

    public String label() {
        return label;
    }

    public Parameter of(Value... values) {
        return new Parameter(code, List.of(values));
    }

    /** Tables 5 to 10. */
    double defaultAt(int index) {
        return index < defaults.length ? defaults[index] : 0;
    }
}
