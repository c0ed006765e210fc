package org.tipring.transport.xot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.transport.CallInfo;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;
import org.tipring.videotex.sbv.CommandType;
import org.tipring.videotex.sbv.ParameterType;
import org.tipring.videotex.sbv.Parameters;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.SbvEvent;

/**
 * One use of an application through an {@link AccessPoint}. Sound that is sent on it goes by a slave channel, if the
 * terminal will open one, so that it is heard while the page is drawn (ETS 300 223 4.3).
 */
public final class ApplicationCall extends VirtualCall {
    private final AccessSession session;
    private final Parameters selection;
    private final SoundChannel sound = new SoundChannel(this, super::carry);

    /** Requests are confirmed in the order in which they were made. */
    private final Deque<Invitation> invitations = new ArrayDeque<>();

    private boolean slave;

    private static final class Invitation {
        final Consumer<Optional<DataCall>> outcome;
        Bytes reference = Bytes.EMPTY;
        volatile @Nullable DataCall channel;

        Invitation(Consumer<Optional<DataCall>> outcome) {
            this.outcome = outcome;
        }
    }

    ApplicationCall(CallInfo info, AccessSession session, Parameters selection) {
        super(info, session.link().connection().loop(), session.point().framing());
        this.session = session;
        this.selection = selection;
    }

    /** Returns the parameters by which the terminal chose the application, with any data for it. */
    public Parameters selection() {
        return selection;
    }

    /**
     * Asks the terminal for a slave channel back to this access point. A plain PAD is not asked.
     *
     * @param outcome is given the channel, which is connected, may be on another thread, and ends with this call
     */
    public void openChannel(Consumer<Optional<DataCall>> outcome) {
        if (!link().channel().farEndIsSyntaxBased()) {
            outcome.accept(Optional.empty());
            return;
        }
        Invitation invitation = new Invitation(outcome);
        invitation.reference = session.point().invite(arrived -> {
            arrived.slave = true;
            invitation.channel = arrived;
            arrived.connect(typed -> {});
        });
        invitations.add(invitation);
        // Table 14 wants an address of some kind, though the reference is enough to find us.
        request(CommandType.CHANNEL_OPEN.with(
                ParameterType.CALLED_ADDRESS.of(session.address()),
                ParameterType.REFERENCE.of(invitation.reference),
                ParameterType.PACKET_SIZE.of(10),
                ParameterType.WINDOW_SIZE.of(7)));
    }

    @Override
    protected void open() {
        if (session.answer(this)) {
            opened();
        }
    }

    @Override
    protected void close(Release why) {
        while (!invitations.isEmpty()) {
            settle(false);
        }
        session.ended(this, why);
    }

    @Override
    Link link() {
        return session.link();
    }

    @Override
    void carry(Bytes data) {
        if (slave) {
            super.carry(data);
        } else {
            sound.accept(data);
        }
    }

    /** Ends the call, and leaves the channel fit for another application. */
    void giveWay(String reason) {
        hangUp(Release.Cause.NORMAL.because(reason));
        sound.breakOff();
    }

    void handle(SbvEvent event) {
        observe(event);
        if (event instanceof SbvEvent.Data data) {
            arrive(data.data());
        } else if (event instanceof SbvEvent.Confirmation confirmation
                && confirmation.type() == CommandType.CHANNEL_OPEN
                && !invitations.isEmpty()) {
            guard(() -> settle(confirmation.result() == Result.SUCCESSFUL));
        }
    }

    private void settle(boolean successful) {
        Invitation invitation = invitations.remove();
        session.point().withdraw(invitation.reference);
        Optional<DataCall> channel = Optional.ofNullable(invitation.channel);
        channel.ifPresent(open -> onEnd(open::hangUp));
        invitation.outcome.accept(channel.filter(open -> successful));
    }
}
