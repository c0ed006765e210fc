package org.tipring.gateway.sgip;

import java.util.Optional;
import java.util.function.Supplier;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Link;
import org.tipring.gateway.Timers;

/** Either end of an SGIP connection: Bind, Unbind, and which commands may go which way (clause 3.7.2). */
public final class SgipLink extends Link<SgipPdu> {
    /** A server's decision on a Bind. The reason is for the log. */
    public record Admission(int result, String reason) {
        public static final Admission GRANTED = new Admission(Result.OK, "");
    }

    /** Decides on a Bind, given also the node that sent it. */
    public interface Doorkeeper {
        Admission admit(Bind bind, long node);
    }

    private final Supplier<Sequence> sequences;
    private final Optional<Doorkeeper> doorkeeper;
    private final boolean checksUsers;
    private Optional<Bind> bind;

    private SgipLink(
            Timers timers,
            Supplier<Sequence> sequences,
            Optional<Bind> bind,
            Optional<Doorkeeper> doorkeeper,
            boolean checksUsers) {
        super(SgipPdu.HEADER, timers);
        this.sequences = sequences;
        this.bind = bind;
        this.doorkeeper = doorkeeper;
        this.checksUsers = checksUsers;
    }

    /** Returns the end that connects. A billing centre takes no Bind. */
    public static SgipLink client(Timers timers, Supplier<Sequence> sequences, Optional<Bind> bind) {
        return new SgipLink(timers, sequences, bind, Optional.empty(), false);
    }

    /** Returns the end that listens; if it {@code checksUsers}, as a billing centre too. */
    public static SgipLink server(
            Timers timers, Supplier<Sequence> sequences, Doorkeeper doorkeeper, boolean checksUsers) {
        return new SgipLink(timers, sequences, Optional.empty(), Optional.of(doorkeeper), checksUsers);
    }

    @Override
    protected SgipPdu decode(Bytes octets) throws MalformedException {
        return SgipPdu.decode(octets);
    }

    @Override
    protected void begin() {
        if (doorkeeper.isEmpty()) {
            bind.ifPresentOrElse(ours -> ask(SgipPdu.of(sequences.get(), ours)), () -> open(""));
        }
    }

    @Override
    protected void requested(SgipPdu request) {
        if (request.body() instanceof Bind attempt && !isOpen() && doorkeeper.isPresent()) {
            Admission admission =
                    doorkeeper.get().admit(attempt, request.sequence().node());
            send(request.reply(admission.result()));
            if (admission.result() == Result.OK) {
                bind = Optional.of(attempt);
                open("");
            } else {
                fail("Bind refused: " + admission.reason());
            }
        } else if (request.body() instanceof CheckUser && checksUsers) {
            pass(request);
        } else if (!isOpen()) {
            fail(request.name() + " came before the Bind");
        } else if (request.command() == SgipPdu.UNBIND) {
            send(request.reply(SgipBody.EMPTY));
            close("it unbound");
        } else if (allows(request.body())) {
            pass(request);
        } else {
            send(request.reply(request.body() instanceof Bind ? Result.SECOND_BIND : Result.BAD_COMMAND));
        }
    }

    @Override
    protected boolean answered(SgipPdu request, SgipPdu response) {
        if (request.body() instanceof Bind && response.result() == Result.OK) {
            open("");
        } else if (request.body() instanceof Bind) {
            fail("the Bind was refused: " + Result.describe(response.result()));
        } else if (request.command() == SgipPdu.UNBIND) {
            close("this end unbound");
        }
        return request.body() instanceof Bind || request.command() == SgipPdu.UNBIND;
    }

    @Override
    protected boolean isLast(SgipPdu response, boolean followsOthers) {
        return !(response.body() instanceof RouteList routes)
                || (!followsOthers && routes.entries().size() < RouteList.MOST);
    }

    /** Unless told otherwise, SMSGate gives a response its own time in place of the request's. */
    @Override
    protected boolean looselyAnswers(SgipPdu response, SgipPdu request) {
        return response.sequence().counter() == request.sequence().counter();
    }

    /** There is no keep-alive, and an idle connection is closed (clause 3.1). */
    @Override
    protected Optional<SgipPdu> linkTest() {
        return Optional.empty();
    }

    @Override
    protected SgipPdu farewell() {
        return SgipPdu.of(sequences.get(), SgipBody.EMPTY);
    }

    /** SMSGate can send a gateway's commands down the provider's own connection, and a client here takes them. */
    private boolean allows(SgipBody command) {
        return bind.filter(bound -> doorkeeper.isPresent()
                        ? bound.allows(command)
                        : bound.type() == Bind.PROVIDER_TO_GATEWAY
                                && new Bind(Bind.GATEWAY_TO_PROVIDER, "", "").allows(command))
                .isPresent();
    }
}
