package org.tipring.callerid.profile;

/** Something about a signal that a network limits. */
public enum Quantity {
    MARK_FREQUENCY("Mark frequency", Unit.HERTZ),
    SPACE_FREQUENCY("Space frequency", Unit.HERTZ),
    BIT_RATE("Bit rate", Unit.BAUD),
    FSK_LEVEL("FSK level", Unit.DBM0),
    FSK_TWIST("FSK twist", Unit.DECIBELS),
    FSK_PURITY("FSK above other signals", Unit.DECIBELS),
    SEIZURE_BITS("Channel seizure", Unit.BITS),
    MARK_BITS("Mark signal", Unit.BITS),
    PAUSE_BITS("Longest pause within the frame", Unit.BITS),
    TRAILING_BITS("Mark after the checksum", Unit.BITS),

    ALERT_LOW_FREQUENCY("Alert, lower tone", Unit.HERTZ),
    ALERT_HIGH_FREQUENCY("Alert, upper tone", Unit.HERTZ),
    ALERT_DURATION("Alert duration", Unit.MILLISECONDS),
    ALERT_LEVEL("Alert level, each tone", Unit.DBM0),
    ALERT_TWIST("Alert twist", Unit.DECIBELS),
    PULSE_DURATION("Ring pulse duration", Unit.RING_MILLISECONDS),
    REVERSAL_TO_ALERT("Line reversal to alert (T0)", Unit.MILLISECONDS),
    DATA_TO_RING("Data to ringing (T2)", Unit.RING_MILLISECONDS),
    PULSE_TO_DATA("Ring pulse to data (T3)", Unit.RING_MILLISECONDS),
    ALERT_TO_DATA("Alert to data (T1, T4)", Unit.MILLISECONDS),
    RING_TO_DATA("First ring to data (T5)", Unit.RING_MILLISECONDS),
    DATA_TO_SECOND_RING("Data to second ring (T6)", Unit.RING_MILLISECONDS),

    BEEP_DURATION("Call-waiting beep", Unit.MILLISECONDS),
    BEEP_TO_MUTE("Speech after the beep (Ta)", Unit.MILLISECONDS),
    MUTE_TO_ALERT("Muting before the alert (Tb)", Unit.MILLISECONDS),
    ALERT_TO_ACK("Alert to acknowledgement", Unit.MILLISECONDS),
    ACK_WAIT("Wait for the acknowledgement (Tout)", Unit.MILLISECONDS),
    ACK_DURATION("Acknowledgement duration", Unit.MILLISECONDS),
    ACK_TO_DATA("Acknowledgement to data (Td)", Unit.MILLISECONDS),
    DATA_TO_SPEECH("Data to speech (Te)", Unit.MILLISECONDS),

    DIGIT_DURATION("DTMF digit", Unit.MILLISECONDS),
    DIGIT_GAP("Gap between DTMF digits", Unit.MILLISECONDS),
    DIGIT_FREQUENCY_ERROR("DTMF frequency error", Unit.PER_CENT),
    DIGIT_TWIST("DTMF twist", Unit.DECIBELS);

    private final String title;
    private final Unit unit;

    Quantity(String title, Unit unit) {
        this.title = title;
        this.unit = unit;
    }

    public String title() {
        return title;
    }

    public Unit unit() {
        return unit;
    }
}
