package org.tipring.videotex.sbv;

import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.Bytes;

/**
 * What one end can do.
 *
 * @param services the optional commands that it takes; any other gets "TC not supported". TPD_Begin brings TPD_End with it.
 * @param facilityIdentifier a terminal's answer to SBV_TFI, in the coding of ETS 300 076
 * @param functionKeys how many definable keys a terminal has; at least 8
 * @param responseTime how long a confirmed request waits before the call is released (8.2)
 */
public record Capabilities(
        Set<CommandType> services, Bytes facilityIdentifier, int functionKeys, Duration responseTime) {
    /** US, 20, 7F and 40: an identifier that names no facility. */
    private static final Bytes NO_FACILITIES = Bytes.of(0x1F, 0x20, 0x7F, 0x40);

    /** The least is T28 times R28 of ISO/IEC 8208, which we take to be this. */
    private static final Duration RESPONSE_TIME = Duration.ofMinutes(5);

    public static final Capabilities KERNEL = new Capabilities(Set.of(), NO_FACILITIES, 8, RESPONSE_TIME);
    public static final Capabilities TERMINAL =
            KERNEL.with(CommandType.CHANNEL_OPEN, CommandType.CHANNEL_CLOSE, CommandType.DFK);
    public static final Capabilities ACCESS_POINT = KERNEL.with(
            CommandType.BEGIN_APPLICATION,
            CommandType.END_APPLICATION,
            CommandType.CHANNEL_ERROR,
            CommandType.REMOTE_ECHO);

    public Capabilities {
        services = Set.copyOf(services);
        if (functionKeys < 8 || facilityIdentifier.length() > TelematicCommand.MAX_MESSAGE) {
            throw new IllegalArgumentException(
                    "a terminal has at least 8 function keys, and an identifier that fits in a command");
        }
    }

    public Capabilities with(CommandType... more) {
        return new Capabilities(
                Stream.concat(services.stream(), Stream.of(more)).collect(Collectors.toSet()),
                facilityIdentifier,
                functionKeys,
                responseTime);
    }

    boolean supports(CommandType type) {
        return type == CommandType.TFI
                || type == CommandType.RESET
                || services.contains(type == CommandType.TPD_END ? CommandType.TPD_BEGIN : type);
    }
}
