package org.tipring.gateway.sgip;

import java.util.Map;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** The body of most responses, and the codes of clause 5.2. Later versions add others, so a code stays a number. */
public record Result(int code) implements SgipBody {
    public static final int OK = 0;
    public static final int BAD_LOGIN = 1;
    public static final int SECOND_BIND = 2;
    public static final int TOO_MANY_CONNECTIONS = 3;
    public static final int BAD_LOGIN_TYPE = 4;
    public static final int BAD_PARAMETER = 5;
    public static final int BAD_NUMBER = 6;
    public static final int BAD_COMMAND = 7;
    public static final int BAD_LENGTH = 8;
    public static final int BAD_SEQUENCE = 9;
    public static final int BAD_GNS_OPERATION = 10;
    public static final int BUSY = 11;
    public static final int NEXT_NODE_DOWN = 21;
    public static final int WRONG_ROUTE = 22;
    public static final int NO_ROUTE = 23;
    public static final int BAD_PAYER = 24;
    public static final int UNREACHABLE = 25;
    public static final int MEMORY_FULL = 26;
    public static final int NO_SMS = 27;
    public static final int RECEPTION_ERROR = 28;
    public static final int UNKNOWN_USER = 29;
    public static final int SYSTEM_FAILURE = 32;
    public static final int QUEUE_FULL = 33;

    static final Map<Integer, String> MEANINGS = Labels.of("""
            success; bad login; already bound; too many connections; bad login type; bad parameter; bad telephone number;
            bad command; bad length; bad or repeated sequence; not allowed on the GNS; busy; 21=the next node is down;
            wrong route; no route; the payer is not valid; unreachable; memory full; the telephone has no SMS;
            reception error; unknown user; not offered; illegal equipment; system failure; the centre's queue is full""");

    public static String describe(int code) {
        return code + " " + MEANINGS.getOrDefault(code, "the vendor's own");
    }

    static Result layout(Layout<Result> at) throws MalformedException {
        return new Result(at.u8("Result", Result::code, MEANINGS));
    }
}
