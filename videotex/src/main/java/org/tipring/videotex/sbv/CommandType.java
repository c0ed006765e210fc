package org.tipring.videotex.sbv;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The telematic commands of table 45, with who sends each and whether it is answered (tables 1 and 2). */
public enum CommandType {
    TC_ERROR(0x01, "TC_Error", null, false),
    CHANNEL_OPEN(0x02, "Channel_Open", Role.ACCESS, true),
    CHANNEL_CLOSE(0x03, "Channel_Close", Role.ACCESS, true),
    CHANNEL_ERROR(0x04, "Channel_Error", Role.TERMINAL, false),
    TFI(0x05, "TFI", Role.ACCESS, true),
    BEGIN_APPLICATION(0x06, "Begin_Application", Role.TERMINAL, true),
    END_APPLICATION(0x07, "End_Application", Role.TERMINAL, false),
    TPD_BEGIN(0x08, "TPD_Begin", null, true),
    TPD_END(0x09, "TPD_End", null, false),
    DFK(0x0A, "DFK", Role.ACCESS, false),
    RESET(0x0B, "Reset", Role.ACCESS, true),
    REMOTE_ECHO(0x0C, "Remote_Echo", Role.TERMINAL, false),
    /** Every code from 80 on, which is then the Service-ID. Those from C0 are for private use. */
    ESCAPE(0x80, "Escape", null, false);

    private static final int RESERVED = 0xBF;

    private final int code;
    private final String label;
    private final @Nullable Role onlyFrom;
    private final boolean confirmed;

    CommandType(int code, String label, @Nullable Role onlyFrom, boolean confirmed) {
        this.code = code;
        this.label = label;
        this.onlyFrom = onlyFrom;
        this.confirmed = confirmed;
    }

    public static Optional<CommandType> withCode(int code) {
        return Stream.of(values())
                .filter(type -> type.code == Math.min(code, ESCAPE.code) && code != RESERVED)
                .findFirst();
    }

    public int code() {
        return code;
    }

    public String label() {
        return "SBV_" + label;
    }

    public boolean isConfirmed() {
        return confirmed;
    }

    public boolean mayBeRequestedBy(Role role) {
        return onlyFrom == null || onlyFrom == role;
    }

    /** Tells whether its message is parameters, as opposed to octets in some other coding (table 47). */
    public boolean hasParameters() {
        return this != TFI && this != ESCAPE;
    }

    public TelematicCommand with(Parameter... parameters) {
        return with(Parameters.of(parameters));
    }

    public TelematicCommand with(Parameters parameters) {
        return new TelematicCommand(code, parameters.toBytes());
    }

    /** Returns the types of the parameters that are wrong, or missing by tables 5 to 20. Unknown ones are no fault. */
    List<Integer> faults(Parameters given, boolean response) {
        Stream<Integer> wrong = given.all().stream()
                .filter(parameter -> parameter
                        .type()
                        .filter(type -> !type.admits(parameter.value()))
                        .isPresent())
                .map(Parameter::code);
        Stream<Integer> missing = needs(given, response).stream()
                .filter(choice -> choice.stream().noneMatch(given::has))
                .map(choice -> choice.get(0).code());
        return Stream.concat(wrong, missing).distinct().toList();
    }

    /** One parameter of each list must be present. */
    private List<List<ParameterType>> needs(Parameters given, boolean response) {
        if (response) {
            return hasParameters() ? List.of(List.of(ParameterType.RESULT)) : List.of();
        }
        return switch (this) {
            case TC_ERROR -> List.of(List.of(ParameterType.ERROR_CODE));
            case CHANNEL_OPEN ->
                List.of(List.of(
                        ParameterType.CALLED_ADDRESS,
                        ParameterType.APPLICATION_ADDRESS,
                        ParameterType.APPLICATION_SELECTION,
                        ParameterType.USER_DATA,
                        ParameterType.OUT_BAND_CALLED_ADDRESS,
                        ParameterType.OUT_BAND_APPLICATION_ADDRESS,
                        ParameterType.OUT_BAND_APPLICATION_SELECTION,
                        ParameterType.OUT_BAND_USER_DATA));
            case CHANNEL_CLOSE -> List.of(List.of(ParameterType.REFERENCE));
            case CHANNEL_ERROR ->
                List.of(List.of(ParameterType.REFERENCE), List.of(ParameterType.CAUSE, ParameterType.OUT_BAND_CAUSE));
            case BEGIN_APPLICATION ->
                given.userData().isEmpty()
                        ? List.of(List.of(ParameterType.APPLICATION_ADDRESS, ParameterType.APPLICATION_SELECTION))
                        : List.of();
            case REMOTE_ECHO -> List.of(List.of(ParameterType.ECHO));
            default -> List.of();
        };
    }
}
