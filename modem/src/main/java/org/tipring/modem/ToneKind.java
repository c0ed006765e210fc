package org.tipring.modem;

/** The families of tone that are sent and recognised. */
public enum ToneKind {
    /** A key of {@link ToneCode#DTMF}. */
    DTMF,
    /** A symbol of {@link ToneCode#MF}. */
    MF,
    /** 2130 and 2750 Hz together: DT-AS on-hook (ETS 300 659-1 clause 6.3.1), CAS off-hook. */
    ALERT,
    /** A modem's answer tone: 2100 Hz (V.25) or 2225 Hz (Bell). */
    ANSWER,
    /** A burst of ringing current, 15 to 68 Hz. */
    RING,
    /** Any other single steady frequency, such as a call-waiting beep or the AON request. */
    STEADY
}
