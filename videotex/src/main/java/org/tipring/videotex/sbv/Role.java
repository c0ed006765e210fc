package org.tipring.videotex.sbv;

/** The two ends. The caller is the terminal, unless it asks to reverse the roles (7.1). */
public enum Role {
    /** The Terminal Function. */
    TERMINAL,
    /** The Access Function, of a host or of an access point. */
    ACCESS;

    public Role other() {
        return this == TERMINAL ? ACCESS : TERMINAL;
    }
}
