package org.tipring.videotex.sbv;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;

/** The Error_Code parameter: a kind of error, and which command it was in (9.3.3.1). */
public record TcError(Bytes code) {
    private static final int NOT_SUPPORTED = 0;
    private static final int ERRONEOUS = 1;
    private static final int UNKNOWN_EVENT = 2;
    private static final int SEMANTIC = 3;
    private static final Map<Integer, String> KINDS =
            Labels.of("TC not supported; TC erroneous; unknown TC_Event; TC semantic error");

    public static TcError notSupported(int command) {
        return new TcError(Bytes.of(NOT_SUPPORTED, command));
    }

    /** Takes the types of the parameters that are wrong or missing. */
    public static TcError erroneous(int command, List<Integer> types) {
        return new TcError(Bytes.of(ERRONEOUS, command)
                .concat(Bytes.of(types.stream().mapToInt(type -> type).toArray())));
    }

    /** Takes a message whose header is wrong. Zeros stand for any of the header that is missing. */
    public static TcError unknownEvent(Bytes received) {
        return new TcError(Bytes.of(UNKNOWN_EVENT)
                .concat(received.concat(Bytes.of(0, 0, 0, 0)).slice(1, TelematicCommand.HEADER)));
    }

    /** A command came at the wrong time, or from the wrong end. */
    public static TcError semantic(int command) {
        return new TcError(Bytes.of(SEMANTIC, command));
    }

    public TelematicCommand toCommand() {
        return CommandType.TC_ERROR.with(ParameterType.ERROR_CODE.of(code));
    }

    public String describe() {
        if (code.length() < 2 || !KINDS.containsKey(code.get(0))) {
            return "error " + code;
        }
        String details = code.get(0) == UNKNOWN_EVENT
                ? code.slice(1, code.length()).toString()
                : TelematicCommand.nameOf(code.get(1))
                        + code.stream()
                                .skip(2)
                                .mapToObj(type -> ", " + new Parameter(type, Bytes.EMPTY).name())
                                .collect(Collectors.joining());
        return KINDS.get(code.get(0)) + ": " + details;
    }
}
