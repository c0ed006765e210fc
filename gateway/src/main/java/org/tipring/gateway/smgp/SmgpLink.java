package org.tipring.gateway.smgp;

import java.security.MessageDigest;
import java.util.Optional;
import java.util.function.Function;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Link;
import org.tipring.gateway.Pdu;
import org.tipring.gateway.Timers;

/** Either end of an SMGP connection: login, link tests and exit (clause 5.2). */
public final class SmgpLink extends Link<SmgpPdu> {
    /** A gateway's decision on a login. */
    public sealed interface Admission {
        /** The login has been {@linkplain Login#proves proved} with this secret. */
        record Admitted(String secret, Dialect dialect) implements Admission {}

        /** The reason is for the log. */
        record Refused(int status, String reason) implements Admission {}
    }

    private final Optional<Login> login;
    private final String secret;
    private final Function<Login, Admission> doorkeeper;
    private volatile Dialect dialect;
    private long sequence;

    private SmgpLink(
            Timers timers,
            Dialect dialect,
            Optional<Login> login,
            String secret,
            Function<Login, Admission> doorkeeper) {
        super(SmgpPdu.HEADER, timers);
        this.dialect = dialect;
        this.login = login;
        this.secret = secret;
        this.doorkeeper = doorkeeper;
    }

    public static SmgpLink provider(Timers timers, Dialect dialect, Login login, String secret) {
        return new SmgpLink(
                timers,
                dialect,
                Optional.of(login),
                secret,
                unexpected -> new Admission.Refused(SmgpStatus.BAD_COMMAND, "the gateway sent a login"));
    }

    public static SmgpLink gateway(Timers timers, Function<Login, Admission> doorkeeper) {
        return new SmgpLink(timers, Dialect.V3, Optional.empty(), "", doorkeeper);
    }

    /** Returns a request with the next sequence number. Any thread may ask. */
    public SmgpPdu number(SmgpBody body) {
        return SmgpPdu.of(dialect, nextSequence(), body);
    }

    @Override
    protected SmgpPdu decode(Bytes octets) throws MalformedException {
        return SmgpPdu.decode(octets, dialect);
    }

    @Override
    protected void begin() {
        login.map(this::number).ifPresent(this::ask);
    }

    @Override
    protected void requested(SmgpPdu request) {
        if (request.body() instanceof Login attempt) {
            admit(request, attempt);
        } else if (!isOpen()) {
            fail(request.name() + " came before the login");
        } else if (request.command() == SmgpPdu.ACTIVE_TEST) {
            send(request.reply(SmgpBody.EMPTY));
        } else if (request.command() == SmgpPdu.EXIT) {
            send(request.reply(SmgpBody.EMPTY));
            close("it left");
        } else if (request.body() instanceof SmgpBody.Empty) {
            Bytes status = new ByteWriter().u32be(SmgpStatus.BAD_COMMAND).toBytes();
            send(new SmgpPdu(dialect, request.command() | Pdu.RESPONSE, request.sequence(), SmgpBody.EMPTY, status));
        } else {
            pass(request);
        }
    }

    @Override
    protected boolean answered(SmgpPdu request, SmgpPdu response) {
        if (request.body() instanceof Login ours && response.body() instanceof LoginResponse theirs) {
            if (theirs.status() != SmgpStatus.OK) {
                fail("the login was refused: " + SmgpStatus.describe(theirs.status()));
            } else {
                // Gateways disagree on how Status goes into the digest, so a mismatch proves nothing.
                boolean proved = MessageDigest.isEqual(
                        theirs.authenticator().toArray(),
                        ours.serverProof(secret).toArray());
                open(proved ? "" : "the gateway did not prove that it knows the secret");
            }
        } else if (request.command() == SmgpPdu.EXIT) {
            close("this end left");
        }
        return request.body() instanceof Login || request.body() instanceof SmgpBody.Empty;
    }

    /** Clause 4.7.2.2. */
    @Override
    protected boolean mayRepeat(SmgpPdu request) {
        return !(request.body() instanceof Transaction);
    }

    @Override
    protected Optional<SmgpPdu> linkTest() {
        return Optional.of(bare(SmgpPdu.ACTIVE_TEST));
    }

    @Override
    protected SmgpPdu farewell() {
        return bare(SmgpPdu.EXIT);
    }

    private void admit(SmgpPdu request, Login attempt) {
        Admission admission = isOpen()
                ? new Admission.Refused(SmgpStatus.BAD_COMMAND, "it logged in twice")
                : doorkeeper.apply(attempt);
        if (admission instanceof Admission.Admitted admitted) {
            dialect = admitted.dialect();
            send(request.reply(
                    new LoginResponse(SmgpStatus.OK, attempt.serverProof(admitted.secret()), dialect.version())));
            open("");
        } else if (admission instanceof Admission.Refused refused) {
            send(request.reply(
                    new LoginResponse(refused.status(), Bytes.copyOf(new byte[Login.DIGEST]), dialect.version())));
            fail("login refused: " + refused.reason());
        }
    }

    private SmgpPdu bare(long command) {
        return new SmgpPdu(dialect, command, nextSequence(), SmgpBody.EMPTY, Bytes.EMPTY);
    }

    private synchronized long nextSequence() {
        sequence = (sequence + 1) & 0xFFFF_FFFFL;
        return sequence;
    }
}
