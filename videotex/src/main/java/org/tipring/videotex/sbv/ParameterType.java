package org.tipring.videotex.sbv;

import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.core.Printable;

/** Table 46. A code that ends in 0 is the type nibble of the basic structure; the others are of the extended one. */
public enum ParameterType {
    APPLICATION_ADDRESS(0x90, "IB_Application_Address"),
    APPLICATION_SELECTION(0xA0, "IB_Application_Selection"),
    APPLICATION_DATA(0xB0, "IB_Application_Data"),
    REFERENCE(0xC0, "Reference"),
    RESULT(0xD0, "Result"),
    REVERSE_ROLES(0xE0, "Reverse_Role_Assignment"),
    ERROR_CODE(0x81, "Error_Code"),
    CAUSE(0x83, "Ind_IB_Cause"),
    CALLED_ADDRESS(0x84, "Req_IB_Called_Address"),
    DIAGNOSTIC(0x85, "Ind_IB_Diagnostic"),
    OUT_BAND_USER_DATA(0x86, "Req_OB_User_Data"),
    USER_DATA(0x87, "Req_IB_User_Data"),
    OUT_BAND_CAUSE(0x8B, "Ind_OB_Cause"),
    OUT_BAND_CALLED_ADDRESS(0x8C, "Req_OB_Called_Address"),
    OUT_BAND_CALLED_SUBADDRESS(0x8D, "Req_OB_Called_Subaddress"),
    OUT_BAND_APPLICATION_ADDRESS(0x98, "OB_Application_Address"),
    OUT_BAND_APPLICATION_SELECTION(0xA8, "OB_Application_Selection"),
    OUT_BAND_APPLICATION_DATA(0xB8, "OB_Application_Data"),
    FALL_BACK_MODE(0xC2, "DDU_Fall-Back_Mode"),
    PACKET_SIZE(0xD1, "Packet_Size"),
    WINDOW_SIZE(0xD2, "Window_Size"),
    /** 0 is on, and 1 is off. */
    ECHO(0xD3, "Echo"),
    FUNCTION_KEYS(0xE1, "Function_Keys"),
    RESET_KEYS(0xE2, "Reset_Keys");

    private final int code;
    private final String label;

    ParameterType(int code, String label) {
        this.code = code;
        this.label = label;
    }

    public static Optional<ParameterType> withCode(int code) {
        return Stream.of(values()).filter(type -> type.code == code).findFirst();
    }

    public int code() {
        return code;
    }

    public String label() {
        return label;
    }

    /** Returns an integer, or with no octets a void. */
    public Parameter of(int... octets) {
        return of(Bytes.of(octets));
    }

    public Parameter of(Bytes value) {
        return new Parameter(code, value);
    }

    /** Takes ASCII, which T.51's primary set holds. */
    public Parameter of(String text) {
        if (!text.matches("[ -~]*")) {
            throw new IllegalArgumentException(label + " takes printable ASCII, not '" + Printable.escape(text) + "'");
        }
        return of(Bytes.ofLatin1(text));
    }

    boolean admits(Bytes value) {
        int integer = value.length() == 1 ? value.get(0) : -1;
        return switch (this) {
            case RESULT -> Result.in(value).isPresent();
            case REVERSE_ROLES, RESET_KEYS -> value.isEmpty();
            case ERROR_CODE -> !value.isEmpty();
            case FALL_BACK_MODE -> !value.isEmpty() && value.toLatin1().matches("A?B?C?D?E?F?G?");
            case PACKET_SIZE -> integer >= 7 && integer <= 11;
            case WINDOW_SIZE -> integer >= 1 && integer <= 7;
            case ECHO -> integer == 0 || integer == 1;
            case FUNCTION_KEYS -> DefinedKey.listIn(value).isPresent();
            default -> true;
        };
    }
}
