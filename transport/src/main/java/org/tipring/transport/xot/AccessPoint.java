package org.tipring.transport.xot;

import java.security.SecureRandom;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.tipring.core.Bytes;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.videotex.sbv.Capabilities;
import org.tipring.videotex.sbv.ParameterType;
import org.tipring.videotex.sbv.SbvChannel;

/**
 * The Access Function: it takes XOT connections, and puts each through to the application that it selects.
 *
 * <p>Each use of an application is an {@link ApplicationCall}, whose dialled number is the application's name in lower
 * case, or else its address, or else the called address, or else that of the welcome. A terminal may go from one
 * application to another on one virtual call. A host is an access point with one application.
 */
public final class AccessPoint {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** With its type, this fits in a call that has no Fast Select. */
    private static final int REFERENCE_LENGTH = 8;

    private final String welcome;
    private final Framing framing;
    private final Capabilities capabilities;
    private final Consumer<? super ApplicationCall> answerer;
    private final Map<Bytes, Consumer<ApplicationCall>> invitations = new ConcurrentHashMap<>();

    /**
     * Makes one for any number of threads.
     *
     * @param welcome the number for a terminal that selects nothing, or that leaves its application
     * @param answerer is given each call on its own thread, and must connect it or hang up
     */
    public AccessPoint(
            String welcome, Framing framing, Capabilities capabilities, Consumer<? super ApplicationCall> answerer) {
        this.welcome = welcome;
        this.framing = framing;
        this.capabilities = capabilities;
        this.answerer = answerer;
    }

    /** Serves an incoming TCP call that has raw framing. */
    public void accept(DataCall connection) {
        connection.execute(new AccessSession(this, connection, SbvChannel.called(capabilities))::start);
    }

    String welcome() {
        return welcome;
    }

    Framing framing() {
        return framing;
    }

    /** Returns a reference by which one call may come to {@code taker}. It is the only proof, so it cannot be guessed. */
    Bytes invite(Consumer<ApplicationCall> taker) {
        byte[] reference = new byte[REFERENCE_LENGTH];
        RANDOM.nextBytes(reference);
        invitations.put(Bytes.copyOf(reference), taker);
        return Bytes.copyOf(reference);
    }

    void withdraw(Bytes reference) {
        invitations.remove(reference);
    }

    /** A reference that we did not give is another host's, and is the application's business. */
    void offer(ApplicationCall call) {
        Optional<Consumer<ApplicationCall>> invited =
                call.selection().get(ParameterType.REFERENCE).map(invitations::remove);
        invited.orElse(answerer::accept).accept(call);
    }
}
