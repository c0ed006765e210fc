package org.tipring.videotex.sbv;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * The rules of 8.2, through which everything is sent.
 *
 * <p>A request that is confirmed stops all other traffic from both ends until its response. So each end is idle, awaits
 * a response, or owes one; and in the last two states what it would send waits here. A reset, the release or an error
 * takes the response's place.
 */
final class Procedures {
    /** Ours, for what waits. */
    private static final int MAX_HELD = 4096;

    private static final int MAX_HELD_OCTETS = 1 << 20;

    /** The channel's side. */
    interface Surroundings {
        void transmit(boolean qualified, Bytes data);

        void report(SbvEvent event);

        /** Takes a request that is valid and timely. */
        void requested(SbvEvent.Indication indication);

        void overflowed();
    }

    private record Held(boolean qualified, Bytes data, Optional<CommandType> request) {}

    private final Capabilities capabilities;
    private final Surroundings channel;
    private final Deque<Held> held = new ArrayDeque<>();
    private int heldOctets;
    private @Nullable CommandType awaited;
    private @Nullable CommandType owed;
    private Optional<Duration> deadline = Optional.empty();
    private boolean processable;

    Procedures(Capabilities capabilities, Surroundings channel) {
        this.capabilities = capabilities;
        this.channel = channel;
    }

    void send(boolean qualified, Bytes data) {
        hold(new Held(qualified, data, Optional.empty()));
    }

    void request(CommandType type, TelematicCommand command) {
        if (type == CommandType.RESET) {
            abandon();
            held.addFirst(new Held(true, command.toBytes(), Optional.of(type)));
            heldOctets += command.toBytes().length();
        } else {
            hold(new Held(true, command.toBytes(), Optional.of(type)));
        }
    }

    /** Drops a response that is no longer owed. */
    void respond(TelematicCommand response) {
        if (owed != null && owed.code() == response.code()) {
            processable |= owed == CommandType.TPD_BEGIN
                    && response.message()
                            .startsWith(Result.SUCCESSFUL.parameter().toBytes());
            owed = null;
            channel.transmit(true, response.toBytes());
        }
    }

    /** Sends what may be sent now. */
    void flush(Duration now) {
        while (awaited == null && owed == null && !held.isEmpty()) {
            Held next = held.remove();
            heldOctets -= next.data().length();
            next.request().ifPresent(type -> begin(type, now));
            channel.transmit(next.qualified(), next.data());
        }
    }

    void receive(Bytes message, Role role) {
        TelematicCommand command;
        try {
            command = TelematicCommand.read(message);
        } catch (MalformedException malformed) {
            refuse(TcError.unknownEvent(message));
            return;
        }
        CommandType type = command.type().orElse(null);
        if (type == null) {
            refuse(TcError.notSupported(command.code()));
        } else if (type == CommandType.TC_ERROR) {
            receiveError(command);
        } else {
            try {
                receive(type, command, command.parameters(), role);
            } catch (MalformedException malformed) {
                refuse(TcError.erroneous(command.code(), List.of(Parameter.codeAt(command.message(), (int)
                        malformed.fault().offset()))));
            }
        }
    }

    /** Ends any confirmed service without its response. */
    void abandon() {
        owed = null;
        confirm(Optional.empty(), Parameters.NONE);
    }

    /** As {@link #abandon}, and drops all that waits. */
    void clear() {
        abandon();
        held.stream()
                .flatMap(waiting -> waiting.request().stream())
                .filter(CommandType::isConfirmed)
                .forEach(type -> channel.report(new SbvEvent.Confirmation(type, Optional.empty(), Parameters.NONE)));
        held.clear();
        heldOctets = 0;
    }

    boolean isIdle() {
        return awaited == null && owed == null && held.isEmpty();
    }

    /** Tells whether the regime of transparent processable data is in force. */
    boolean isProcessable() {
        return processable;
    }

    void endProcessable() {
        processable = false;
    }

    Optional<Duration> deadline() {
        return deadline;
    }

    private void receive(CommandType type, TelematicCommand command, Parameters parameters, Role role) {
        // Either end may ask for TPD, so only its result tells the response from the request.
        boolean response = type == CommandType.TPD_BEGIN
                ? parameters.has(ParameterType.RESULT)
                : !type.mayBeRequestedBy(role.other());
        List<Integer> faults = type == CommandType.DFK && !hasAllKeys(parameters)
                ? List.of(ParameterType.FUNCTION_KEYS.code())
                : type.faults(parameters, response);
        if (!response && !capabilities.supports(type)) {
            refuse(TcError.notSupported(command.code()));
        } else if (response ? awaited != type : !isTimely(type)) {
            refuse(TcError.semantic(command.code()));
        } else if (!faults.isEmpty()) {
            refuse(TcError.erroneous(command.code(), faults));
        } else if (response) {
            processable |= type == CommandType.TPD_BEGIN && parameters.result().equals(Optional.of(Result.SUCCESSFUL));
            confirm(Optional.of(command), parameters);
        } else {
            if (type == CommandType.RESET) {
                abandon();
            }
            processable &= type != CommandType.TPD_END;
            owed = type.isConfirmed() ? type : null;
            channel.requested(new SbvEvent.Indication(type, command, parameters));
        }
    }

    /** An unconfirmed request may have crossed ours on the way. Two confirmed ones that cross both fail. */
    private boolean isTimely(CommandType request) {
        return request == CommandType.RESET || (owed == null && (awaited == null || !request.isConfirmed()));
    }

    /** 8.2.11. */
    private boolean hasAllKeys(Parameters parameters) {
        return parameters.all().stream()
                .flatMap(parameter -> Pad.keysIn(parameter).stream())
                .allMatch(key -> key.id() >= 1 && key.id() <= capabilities.functionKeys());
    }

    /** An error is never answered, however wrong it is itself (8.2.7). */
    private void receiveError(TelematicCommand command) {
        Bytes code;
        try {
            code = command.parameters().get(ParameterType.ERROR_CODE).orElse(Bytes.EMPTY);
        } catch (MalformedException malformed) {
            code = Bytes.EMPTY;
        }
        channel.report(new SbvEvent.CommandError(new TcError(code), false));
        confirm(Optional.empty(), Parameters.NONE);
    }

    private void refuse(TcError error) {
        owed = null;
        channel.transmit(true, error.toCommand().toBytes());
        channel.report(new SbvEvent.CommandError(error, true));
    }

    private void begin(CommandType type, Duration now) {
        processable &= type != CommandType.TPD_END && type != CommandType.RESET;
        if (type.isConfirmed()) {
            awaited = type;
            deadline = Optional.of(now.plus(capabilities.responseTime()));
        }
    }

    private void confirm(Optional<TelematicCommand> response, Parameters parameters) {
        if (awaited != null) {
            channel.report(new SbvEvent.Confirmation(awaited, response, parameters));
            awaited = null;
            deadline = Optional.empty();
        }
    }

    private void hold(Held next) {
        if (held.size() >= MAX_HELD || heldOctets + next.data().length() > MAX_HELD_OCTETS) {
            channel.overflowed();
        } else {
            held.add(next);
            heldOctets += next.data().length();
        }
    }
}
