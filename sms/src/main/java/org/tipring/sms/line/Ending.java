package org.tipring.sms.line;

/** Why a session ended. */
public enum Ending {
    /** In the normal way, by either end. */
    RELEASED,
    /** The other end never opened the link. */
    NOT_ESTABLISHED,
    /** It fell silent. */
    NO_RESPONSE,
    /** Frames were damaged more often than the protocol allows. */
    TOO_MANY_ERRORS,
    /** It broke the protocol. */
    OUT_OF_SEQUENCE,
    /** Our own application, or its user, did not answer in time. */
    APPLICATION_TIMEOUT,
    /** It hung up. */
    HUNG_UP,
    /** The call outlasted any that could be of use. */
    TOO_LONG
}
