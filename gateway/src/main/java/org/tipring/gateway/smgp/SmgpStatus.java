package org.tipring.gateway.smgp;

import java.util.Map;
import java.util.function.ToLongFunction;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** The values of Status: clause 7.5, and those that version 3.0.3 adds. */
public final class SmgpStatus {
    public static final int OK = 0;
    public static final int BUSY = 1;
    public static final int TOO_MANY_CONNECTIONS = 2;
    public static final int TIMEOUT = 3;
    public static final int SEND_FAILED = 4;
    public static final int BAD_COMMAND = 11;
    public static final int BAD_SOURCE_ADDRESS = 20;
    public static final int BAD_LOGIN = 21;
    public static final int BAD_FEE_TYPE = 32;
    public static final int BAD_FEE_CODE = 33;
    public static final int BAD_FORMAT = 34;
    public static final int BAD_TIME = 35;
    public static final int BAD_LENGTH = 36;
    public static final int EXPIRED = 37;
    public static final int NO_ROUTE = 39;
    public static final int BAD_FIXED_FEE = 40;
    public static final int BAD_SOURCE = 46;
    public static final int BAD_DESTINATION = 47;
    public static final int BAD_CHARGED = 48;
    public static final int BAD_PROVIDER = 49;
    public static final int UNSUPPORTED_CIPHER = 114;
    public static final int UNSUPPORTED_TYPE = 115;
    public static final int UNSUPPORTED_CODE = 116;

    private static final Map<Integer, String> MEANINGS = Labels.of("""
            success; busy; too many connections; timeout; sending failed; 10=bad structure; bad command;
            repeated sequence; 20=address not allowed; authentication failed; version too high; 30=bad MsgType;
            bad Priority; bad FeeType; bad FeeCode; bad MsgFormat; bad time; bad MsgLength; expired; bad QueryType;
            no route; bad FixedFee; 43=bad ServiceID; bad ValidTime; bad AtTime; bad SrcTermID; bad DestTermID;
            bad ChargeTermID; bad SP code; bad IIType; bad ICode; 73=bad MServiceID; barred at this hour;
            the day's quota is used; the account has expired; 112=the terminal has no such store;
            the terminal's store is full; the terminal lacks that cipher; the terminal lacks that IIType;
            the terminal lacks that ICode""");

    private SmgpStatus() {}

    public static String describe(long status) {
        return status + " " + meaning(status);
    }

    static <T> long layout(Layout<T> at, ToLongFunction<T> field) throws MalformedException {
        long status = at.u32("Status", field);
        at.meaning(() -> meaning(status));
        return status;
    }

    private static String meaning(long status) {
        return MEANINGS.getOrDefault((int) status, status >= 128 ? "the vendor's own" : "reserved");
    }
}
