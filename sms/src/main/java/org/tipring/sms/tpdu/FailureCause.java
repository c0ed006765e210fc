package org.tipring.sms.tpdu;

import java.util.Map;
import org.tipring.core.Bytes;

/** TP-FCS: why a TPDU was refused (clause 9.2.3.22). */
public record FailureCause(int code) {
    public static final FailureCause COMMAND_UNSUPPORTED = new FailureCause(0xA1);
    public static final FailureCause TPDU_UNSUPPORTED = new FailureCause(0xB0);
    public static final FailureCause CENTRE_BUSY = new FailureCause(0xC0);
    public static final FailureCause INVALID_ADDRESS = new FailureCause(0xC3);
    public static final FailureCause DUPLICATE = new FailureCause(0xC5);
    public static final FailureCause STORAGE_FULL = new FailureCause(0xD0);

    /** ES 201 912 clause 5.6. */
    public static final FailureCause NUMBER_WITHHELD = new FailureCause(0xE0);

    public static final FailureCause UNSPECIFIED = new FailureCause(0xFF);

    private static final Map<Integer, String> NAMES = Labels.of(
            "80 telematic interworking not supported; 81 type 0 not supported; 82 cannot replace; 8F protocol identifier error; "
                    + "90 alphabet not supported; 91 class not supported; 9F coding scheme error; A0 command cannot be carried out; "
                    + "A1 command not supported; AF command error; B0 TPDU not supported; C0 centre busy; C1 no subscription; C2 centre failure; "
                    + "C3 invalid address; C4 destination barred; C5 duplicate; C6 validity format not supported; C7 validity not supported; "
                    + "D0 storage full; D1 no storage; D2 error in the telephone; D3 memory capacity exceeded; D4 SIM toolkit busy; "
                    + "D5 SIM download error; E0 on a fixed line: number withheld; E1 on a fixed line: header not supported");

    public String describe() {
        return Bytes.of(code) + " "
                + NAMES.getOrDefault(code, code > 0xE0 && code < 0xFF ? "an application's own" : "unspecified");
    }
}
