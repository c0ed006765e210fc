package org.tipring.modem.link;

/** What a modem tells the application. */
public sealed interface ModemEvent {
    /**
     * Data can flow.
     *
     * @param type what the two ends agreed on, which shows who called a modem that answers several kinds
     * @param bitRate of what this end sends
     */
    record Connected(ModemType type, int bitRate) implements ModemEvent {}

    /**
     * A character.
     *
     * @param word its data bits; with the usual eight, any parity is among them and is the application's business
     * @param damaged whether its stop bit, or a parity bit that the modem checks, was wrong
     */
    record Received(int word, boolean damaged) implements ModemEvent {}

    /** The modems have trained again, perhaps at another rate. Characters that came just before may have been lost. */
    record Retrained(int bitRate) implements ModemEvent {}

    /** It is the last event. */
    record Lost(String reason) implements ModemEvent {}
}
