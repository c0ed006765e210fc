package org.tipring.transport.xot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.transport.Release;
import org.tipring.videotex.sbv.CommandType;
import org.tipring.videotex.sbv.ParameterType;
import org.tipring.videotex.sbv.Parameters;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.x25.Reason;

/** Opens and closes the further channels that a host asks of one terminal channel (ETS 300 223 6.2 and 8.2.8). */
final class ChannelManager {
    /** Ours: for one first call, however the others hang from it. */
    private static final int MAX_FURTHER = 8;

    /** What we report of a connection that failed with no clearing: out of order. */
    private static final Reason BROKEN = new Reason(9, 0);

    private final TerminalCall master;
    private final Set<TerminalCall> family;
    private final Map<Bytes, TerminalCall> slaves = new HashMap<>();
    private Consumer<TerminalCall> taker;

    /** The channel whose outcome the host is waiting for. */
    private @Nullable TerminalCall opening;

    ChannelManager(TerminalCall master, Set<TerminalCall> family, Consumer<TerminalCall> taker) {
        this.master = master;
        this.family = family;
        this.taker = taker;
    }

    void giveTo(Consumer<TerminalCall> newTaker) {
        taker = newTaker;
    }

    void handle(SbvEvent.Indication indication) {
        if (indication.type() == CommandType.CHANNEL_OPEN) {
            open(indication.parameters());
        } else if (indication.type() == CommandType.CHANNEL_CLOSE) {
            Bytes reference =
                    indication.parameters().get(ParameterType.REFERENCE).orElseThrow();
            master.respond(CommandType.CHANNEL_CLOSE.with(close(reference).parameter()));
        }
    }

    void releaseSlaves() {
        opening = null;
        List.copyOf(slaves.keySet()).forEach(this::close);
    }

    private void open(Parameters invitation) {
        Optional<Bytes> reference = invitation.get(ParameterType.REFERENCE);
        Optional<TerminalCall> made =
                reference.filter(slaves::containsKey).isPresent() ? Optional.empty() : make(invitation);
        if (made.isEmpty()) {
            master.respond(CommandType.CHANNEL_OPEN.with(Result.NOT_SUCCESSFUL.parameter()));
            return;
        }
        TerminalCall channel = made.get();
        opening = channel;
        family.add(channel);
        reference.ifPresent(name -> slaves.put(name, channel));
        channel.onAnswer(() -> answer(
                channel,
                Parameters.of(channel.result().orElse(Result.SUCCESSFUL).parameter())));
        channel.onEnd(why -> ended(channel, reference));
        taker.accept(channel);
    }

    private Optional<TerminalCall> make(Parameters invitation) {
        try {
            return family.size() < MAX_FURTHER ? Optional.of(master.further(invitation, family)) : Optional.empty();
        } catch (IllegalArgumentException fitsNoCall) {
            return Optional.empty();
        }
    }

    private void ended(TerminalCall channel, Optional<Bytes> reference) {
        family.remove(channel);
        boolean wasSlave = reference.isPresent() && slaves.remove(reference.get(), channel);
        Reason reason = channel.clearing().orElse(BROKEN);
        Parameters causes =
                Parameters.of(ParameterType.CAUSE.of(reason.cause()), ParameterType.DIAGNOSTIC.of(reason.diagnostic()));
        if (!channel.isAnswered()) {
            Result result = channel.result()
                    .filter(Result.APPLICATION_NOT_AVAILABLE::equals)
                    .orElse(Result.NOT_SUCCESSFUL);
            answer(channel, causes.with(result.parameter()));
        } else if (wasSlave) {
            master.request(
                    CommandType.CHANNEL_ERROR.with(causes.with(ParameterType.REFERENCE.of(reference.orElseThrow()))));
        }
    }

    private void answer(TerminalCall channel, Parameters outcome) {
        if (channel.equals(opening)) {
            opening = null;
            master.respond(CommandType.CHANNEL_OPEN.with(outcome));
        }
    }

    private Result close(Bytes reference) {
        TerminalCall slave = slaves.remove(reference);
        if (slave == null) {
            // A slave's own reference is all that names its link with its master.
            return master.reference().equals(Optional.of(reference))
                    ? Result.RELEASE_NOT_ALLOWED
                    : Result.ILLEGAL_REFERENCE;
        }
        slave.hangUp(Release.Cause.NORMAL.because("its master channel released it"));
        return Result.SUCCESSFUL;
    }
}
