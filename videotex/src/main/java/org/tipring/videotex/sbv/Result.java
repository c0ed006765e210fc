package org.tipring.videotex.sbv;

import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.Bytes;

/** The values of the Result parameter (table 46). */
public enum Result {
    SUCCESSFUL(0, "successful"),
    NOT_SUCCESSFUL(1, "not successful"),
    APPLICATION_NOT_AVAILABLE(2, "application not available"),
    ALREADY_ENGAGED(3, "application already engaged"),
    RELEASE_NOT_ALLOWED(4, "release not allowed"),
    TPD_NOT_SUPPORTED(5, "TPD not supported"),
    ILLEGAL_REFERENCE(6, "illegal reference");

    private final int code;
    private final String label;

    Result(int code, String label) {
        this.code = code;
        this.label = label;
    }

    static Optional<Result> in(Bytes value) {
        return Stream.of(values())
                .filter(result -> value.equals(Bytes.of(result.code)))
                .findFirst();
    }

    public String label() {
        return label;
    }

    public Parameter parameter() {
        return ParameterType.RESULT.of(code);
    }
}
