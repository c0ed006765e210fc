package org.tipring.sms.tpdu;

import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;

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
            "0x80=telematic interworking not supported; 0x81=type 0 not supported; 0x82=cannot replace; 0x8F=protocol identifier error; "
                    + "0x90=alphabet not supported; 0x91=class not supported; 0x9F=coding scheme error; 0xA0=command cannot be carried out; "
                    + "0xA1=command not supported; 0xAF=command error; 0xB0=TPDU not supported; 0xC0=centre busy; 0xC1=no subscription; 0xC2=centre failure; "
                    + "0xC3=invalid address; 0xC4=destination barred; 0xC5=duplicate; 0xC6=validity format not supported; 0xC7=validity not supported; "
                    + "0xD0=storage full; 0xD1=no storage; 0xD2=error in the telephone; 0xD3=memory capacity exceeded; 0xD4=SIM toolkit busy; "
                    + "0xD5=SIM download error; 0xE0=on a fixed line: number withheld; 0xE1=on a fixed line: header not supported");

    public String describe() {
        return Bytes.of(code) + " "
                + NAMES.getOrDefault(code, code > 0xE0 && code < 0xFF ? "an application's own" : "unspecified");
    }
}
