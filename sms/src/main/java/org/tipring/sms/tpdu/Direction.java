package org.tipring.sms.tpdu;

/** Which way a TPDU travels. */
public enum Direction {
    TO_CENTRE,
    TO_PHONE
}
