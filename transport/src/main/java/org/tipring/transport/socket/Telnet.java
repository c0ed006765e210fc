package org.tipring.transport.socket;

import java.util.HashSet;
import java.util.Set;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Telnet (RFC 854), with just the options that make a client send each key at once and leave the echo to the server. */
final class Telnet {
    private static final int IAC = 255;
    private static final int DONT = 254;
    private static final int DO = 253;
    private static final int WONT = 252;
    private static final int WILL = 251;
    private static final int SB = 250;
    private static final int SE = 240;
    private static final int BINARY = 0;
    private static final int ECHO = 1;
    private static final int SUPPRESS_GO_AHEAD = 3;

    enum Role {
        SERVER,
        CLIENT,
        /** A server, if the client's first bytes are a negotiation; otherwise no telnet at all. */
        IF_ASKED
    }

    private enum State {
        DATA,
        AFTER_CR,
        COMMAND,
        OPTION,
        SUBNEGOTIATION,
        SUBNEGOTIATION_COMMAND
    }

    /** Each option is answered once, so two ends cannot answer each other for ever. */
    private final Set<Bytes> said = new HashSet<>();

    private final Role role;
    private State state = State.DATA;
    private boolean active;
    private boolean heardAny;
    private int verb;

    Telnet(Role role) {
        this.role = role;
        active = role != Role.IF_ASKED;
    }

    Bytes opening() {
        ByteWriter offers = new ByteWriter();
        if (role != Role.CLIENT && active) {
            say(WILL, ECHO, offers);
            say(WILL, SUPPRESS_GO_AHEAD, offers);
            say(WILL, BINARY, offers);
        }
        return offers.toBytes();
    }

    Bytes escape(Bytes data) {
        return active ? Bytes.ofLatin1(data.toLatin1().replace("\u00FF", "\u00FF\u00FF")) : data;
    }

    /** Returns the data in what came, and writes any answers to {@code replies}. */
    Bytes read(Bytes received, ByteWriter replies) {
        if (!heardAny
                && !active
                && received.length() > 2
                && received.get(0) == IAC
                && received.get(1) >= WILL
                && received.get(1) <= DONT) {
            active = true;
            replies.bytes(opening());
        }
        heardAny = true;
        if (!active) {
            return received;
        }
        ByteWriter data = new ByteWriter();
        received.stream().forEach(octet -> state = next(octet, data, replies));
        return data.toBytes();
    }

    private State next(int octet, ByteWriter data, ByteWriter replies) {
        return switch (state) {
            case DATA, AFTER_CR -> {
                if (octet == IAC) {
                    yield State.COMMAND;
                }
                // A client sends its Enter key as CR NUL or CR LF.
                if (state == State.DATA || (octet != 0 && octet != '\n')) {
                    data.u8(octet);
                }
                yield octet == '\r' && role != Role.CLIENT ? State.AFTER_CR : State.DATA;
            }
            case COMMAND -> {
                if (octet == IAC) {
                    data.u8(IAC);
                }
                verb = octet;
                yield octet == SB ? State.SUBNEGOTIATION : octet >= WILL && octet <= DONT ? State.OPTION : State.DATA;
            }
            case OPTION -> {
                answer(octet, replies);
                yield State.DATA;
            }
            case SUBNEGOTIATION -> octet == IAC ? State.SUBNEGOTIATION_COMMAND : State.SUBNEGOTIATION;
            case SUBNEGOTIATION_COMMAND -> octet == SE ? State.DATA : State.SUBNEGOTIATION;
        };
    }

    private void answer(int option, ByteWriter replies) {
        boolean eitherEnd = option == BINARY || option == SUPPRESS_GO_AHEAD;
        if (verb == DO) {
            say(eitherEnd || (option == ECHO && role != Role.CLIENT) ? WILL : WONT, option, replies);
        } else if (verb == WILL) {
            say(eitherEnd || (option == ECHO && role == Role.CLIENT) ? DO : DONT, option, replies);
        }
    }

    private void say(int command, int option, ByteWriter replies) {
        Bytes message = Bytes.of(IAC, command, option);
        if (said.add(message)) {
            replies.bytes(message);
        }
    }
}
