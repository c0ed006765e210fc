package org.tipring.transport.xot;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;
import org.tipring.videotex.sbv.CommandType;
import org.tipring.videotex.sbv.Establish;
import org.tipring.videotex.sbv.Parameters;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.SbvChannel;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.Reason;

/** One incoming virtual call, and the applications that it goes through (ETS 300 223 7.2.1 and 7.3.2). */
final class AccessSession {
    /**
     * X.3 values that make a plain PAD transparent: no escape, echo or editing, forwarding after a twentieth of a second,
     * and no flow control, padding, folding or added line feeds.
     */
    private static final PadMessage TRANSPARENT = new PadMessage(
            PadMessage.SET, Bytes.of(1, 0, 2, 0, 3, 0, 4, 1, 5, 0, 9, 0, 10, 0, 12, 0, 13, 0, 14, 0, 15, 0));

    private final AccessPoint point;
    private final Link link;
    private Establish request = Establish.to("", Parameters.NONE);
    private boolean accepted;
    private @Nullable ApplicationCall current;

    /** The application that has been asked, and has not yet answered or refused. */
    private @Nullable ApplicationCall candidate;

    AccessSession(AccessPoint point, DataCall connection, SbvChannel channel) {
        this.point = point;
        link = new Link(
                connection,
                channel,
                this::handle,
                () -> Optional.ofNullable(current).ifPresent(VirtualCall::resume));
    }

    void start() {
        link.connection().onEnd(this::endApplications);
        link.connection().connect(link);
    }

    Link link() {
        return link;
    }

    AccessPoint point() {
        return point;
    }

    /** Returns the X.25 address at which the terminal found us. */
    String address() {
        return request.called();
    }

    /** Lets an application have the channel, and tells whether it is still wanted. */
    boolean answer(ApplicationCall call) {
        if (!call.equals(candidate)) {
            return false;
        }
        candidate = null;
        if (current != null) {
            current.giveWay("the caller chose another application");
        }
        current = call;
        if (accepted) {
            call.respond(CommandType.BEGIN_APPLICATION.with(Result.SUCCESSFUL.parameter()));
            // The last application may have asked the terminal to wait.
            call.issue((channel, now) -> channel.hold(false, now));
            return true;
        }
        accepted = true;
        call.issue((channel, now) -> channel.accept(Result.SUCCESSFUL, now));
        if (!request.isSyntaxBased()) {
            call.issue((channel, now) -> channel.send(TRANSPARENT, now));
        }
        return true;
    }

    void ended(ApplicationCall call, Release why) {
        if (call.equals(candidate)) {
            candidate = null;
            if (!accepted) {
                link.release(refusal(why), Optional.of(Result.APPLICATION_NOT_AVAILABLE));
                return;
            }
            call.respond(CommandType.BEGIN_APPLICATION.with(Result.APPLICATION_NOT_AVAILABLE.parameter()));
        } else if (call.equals(current)) {
            current = null;
        }
        if (current == null && candidate == null) {
            link.releaseWhenDelivered();
        }
    }

    private void handle(SbvEvent event) {
        if (current != null) {
            current.handle(event);
        }
        if (event instanceof SbvEvent.Incoming incoming) {
            request = incoming.request();
            if (request.reversesRoles()) {
                link.release(Reason.SETUP_PROBLEM, Optional.empty());
            } else {
                select(request.parameters(), request.called().isEmpty() ? point.welcome() : request.called());
            }
        } else if (event instanceof SbvEvent.Released end) {
            endApplications(Link.explain(end));
        } else if (event instanceof SbvEvent.Indication indication
                && indication.type() == CommandType.BEGIN_APPLICATION) {
            select(indication.parameters(), point.welcome());
        } else if (event instanceof SbvEvent.EndImmediate
                || (event instanceof SbvEvent.Indication indication
                        && indication.type() == CommandType.END_APPLICATION)) {
            leaveApplication();
        }
    }

    private void leaveApplication() {
        if (current != null && candidate == null) {
            current.giveWay("the caller left the application");
            current = null;
            select(Parameters.NONE, point.welcome());
        }
    }

    private void select(Parameters selection, String otherwise) {
        if (candidate != null) {
            candidate.hangUp(Release.Cause.CANCELLED.because("the caller chose another application"));
        }
        String number = selection
                .application()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .orElse(otherwise);
        CallInfo info =
                CallInfo.incoming("xot", link.connection().info().remote(), Caller.of(request.calling()), number);
        ApplicationCall call = new ApplicationCall(info, this, selection);
        candidate = call;
        call.execute(() -> point.offer(call));
    }

    private void endApplications(Release why) {
        Stream.of(current, candidate).filter(Objects::nonNull).forEach(call -> call.hangUp(why));
        current = null;
        candidate = null;
    }

    private static Reason refusal(Release why) {
        return switch (why.cause()) {
            case UNKNOWN_NUMBER -> Reason.INVALID_CALLED_ADDRESS;
            case CONGESTION, BUSY -> Reason.NO_RESOURCES;
            default -> Reason.SETUP_PROBLEM;
        };
    }
}
