package org.tipring.transport.xot;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tipring.core.Bytes;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Release;
import org.tipring.videotex.sbv.Capabilities;
import org.tipring.videotex.sbv.DefinedKey;
import org.tipring.videotex.sbv.Establish;
import org.tipring.videotex.sbv.ParameterType;
import org.tipring.videotex.sbv.Parameters;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.SbvChannel;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.x25.Reason;

/**
 * The Terminal Function's end of a virtual call. What is sent on it is typed, so the host's X.3 parameters decide when it
 * goes and whether it is echoed.
 *
 * <p>A host may ask for further channels. Unless {@link #onChannel} takes them, their data joins this call's whenever
 * that pauses between two entities.
 */
public final class TerminalCall extends VirtualCall {
    private final Supplier<DataCall> connections;
    private final Establish request;
    private final Capabilities capabilities;
    private final Link link;
    private final ChannelManager channels;
    private final Mixer mixer = new Mixer(this, this::arrive);
    private Optional<Result> result = Optional.empty();
    private Optional<Reason> clearing = Optional.empty();

    /**
     * Returns a call, which is placed when it is connected.
     *
     * @param connections gives a TCP call to the XOT peer for each channel, all on one thread
     * @throws IllegalArgumentException if the request does not fit in a call
     */
    public static TerminalCall to(
            Supplier<DataCall> connections, Establish request, Capabilities capabilities, Framing framing) {
        return new TerminalCall(connections, connections.get(), request, capabilities, framing, new HashSet<>());
    }

    private TerminalCall(
            Supplier<DataCall> connections,
            DataCall connection,
            Establish request,
            Capabilities capabilities,
            Framing framing,
            Set<TerminalCall> family) {
        super(
                CallInfo.outgoing(
                        "xot",
                        connection.info().remote(),
                        Caller.of(request.calling()),
                        request.parameters().application().orElse(request.called())),
                connection.loop(),
                framing);
        this.connections = connections;
        this.request = request;
        this.capabilities = capabilities;
        link = new Link(connection, SbvChannel.calling(request, capabilities), this::handle, this::resume);
        channels = new ChannelManager(this, family, mixer::add);
    }

    /** Gives each further channel to {@code taker}, which must connect it or hang it up. */
    public void onChannel(Consumer<TerminalCall> taker) {
        channels.giveTo(taker);
    }

    /** Returns the function keys that the host has defined. */
    public List<DefinedKey> keys() {
        return link.channel().keys();
    }

    @Override
    protected void open() {
        link.connection().onEnd(this::hangUp);
        link.connection().connect(link);
    }

    @Override
    protected void close(Release why) {
        channels.releaseSlaves();
        if (isAnswered()) {
            link.releaseWhenDelivered();
        } else {
            link.release(Reason.NORMAL, Optional.empty());
        }
    }

    @Override
    Link link() {
        return link;
    }

    /** A further channel goes to the same XOT peer, so a host cannot make us connect anywhere else. */
    TerminalCall further(Parameters invitation, Set<TerminalCall> family) {
        return new TerminalCall(
                connections, connections.get(), request.further(invitation), capabilities, Framing.RAW, family);
    }

    /** Returns the result that came with the answer or the refusal. */
    Optional<Result> result() {
        return result;
    }

    Optional<Bytes> reference() {
        return request.parameters().get(ParameterType.REFERENCE);
    }

    /** Returns why the call was cleared, once a packet has said so. */
    public Optional<Reason> clearing() {
        return clearing;
    }

    private void handle(SbvEvent event) {
        observe(event);
        if (event instanceof SbvEvent.Data data) {
            mixer.main(data.data());
        } else if (event instanceof SbvEvent.Established established) {
            result = established.result();
            opened();
        } else if (event instanceof SbvEvent.Released end) {
            result = end.result();
            clearing = Optional.of(end.reason());
            mixer.flush();
            hangUp(Link.explain(end));
        } else if (event instanceof SbvEvent.BasicState) {
            channels.releaseSlaves();
        } else if (event instanceof SbvEvent.Indication indication && !isOver()) {
            channels.handle(indication);
        }
    }
}
