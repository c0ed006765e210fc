package org.tipring.videotex.x25;

import java.util.Map;
import org.tipring.core.ByteReader;
import org.tipring.core.Labels;
import org.tipring.core.MalformedException;

/** Why a call was cleared or reset: who did it, and a diagnostic of X.25 annex E or ISO/IEC 8208. */
public record Reason(int cause, int diagnostic) {
    public static final Reason NORMAL = ours(0);
    public static final Reason INVALID_SEND_NUMBER = ours(1);
    public static final Reason INVALID_RECEIVE_NUMBER = ours(2);
    public static final Reason UNIDENTIFIABLE = ours(33);
    public static final Reason TOO_SHORT = ours(38);
    public static final Reason TOO_LONG = ours(39);
    public static final Reason INVALID_FORMAT = ours(40);
    public static final Reason UNAUTHORISED_CONFIRMATION = ours(43);
    public static final Reason TIME_EXPIRED = ours(48);
    public static final Reason SETUP_PROBLEM = ours(64);
    public static final Reason FACILITY_NOT_ALLOWED = ours(66);
    public static final Reason INVALID_CALLED_ADDRESS = ours(67);
    public static final Reason INCONSISTENT_Q_BIT = ours(83);
    public static final Reason NO_RESOURCES = ours(163);

    private static final Map<Integer, String> CLEARING = Labels.of(
            "1=number busy; 3=invalid facility request; 5=network congestion; 9=out of order; 11=access barred;"
                    + "13=not obtainable; 17=remote procedure error; 19=local procedure error; 21=ROA out of order;"
                    + "25=reverse charging not accepted; 33=incompatible destination; 41=fast select not accepted");
    private static final Map<Integer, String> RESETTING = Labels.of(
            "1=out of order; 3=remote procedure error; 5=local procedure error; 7=network congestion;"
                    + "9=remote DTE operational; 15=network operational; 17=incompatible destination; 29=network out of order");
    private static final Map<Integer, String> DIAGNOSTICS =
            Labels.of("1=invalid P(S); invalid P(R); 16=packet type invalid; 20=packet type invalid before a call;"
                    + "packet type invalid before the answer; packet type invalid for an incoming call;"
                    + "packet type invalid during a call; 27=packet type invalid in flow control; 32=packet not allowed;"
                    + "unidentifiable packet; 38=packet too short; packet too long; invalid general format identifier;"
                    + "43=unauthorised interrupt confirmation; unauthorised interrupt; 48=time expired;"
                    + "64=call set-up problem; facility code not allowed; facility parameter not allowed;"
                    + "invalid called address; invalid calling address; invalid facility length; incoming call barred;"
                    + "no logical channel available; 83=inconsistent Q bit; 163=DTE resource constraint");

    /** Returns a diagnostic with the cause "DTE originated". */
    public static Reason ours(int diagnostic) {
        return new Reason(0, diagnostic);
    }

    static Reason read(ByteReader reader) throws MalformedException {
        return new Reason(reader.u8("the cause"), reader.hasRemaining() ? reader.u8("the diagnostic") : 0);
    }

    /** Tells whether it comes from the far end, and not from a network between. */
    public boolean isFromDte() {
        return cause == 0 || cause >= 0x80;
    }

    public String describeClearing() {
        return describe(CLEARING);
    }

    public String describeResetting() {
        return describe(RESETTING);
    }

    private String describe(Map<Integer, String> causes) {
        String detail = DIAGNOSTICS.containsKey(diagnostic) ? " (" + DIAGNOSTICS.get(diagnostic) + ")" : "";
        return (isFromDte() ? "DTE originated" : causes.getOrDefault(cause, "cause " + cause))
                + (diagnostic == 0 ? "" : ", diagnostic " + diagnostic + detail);
    }
}
