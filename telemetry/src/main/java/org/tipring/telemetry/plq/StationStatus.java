package org.tipring.telemetry.plq;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A status byte (S5.1). Messages carry the latched one, whose bits stay until their cause has gone and it is polled. */
public record StationStatus(int bits) {
    public static final StationStatus NORMAL = new StationStatus(0);

    /** The bits, from the highest. */
    public enum Flag {
        MAINS_LOST(0x80),
        BATTERY_LOW(0x40),
        INTRUSION(0x20),
        BOARD_FAULT(0x10),
        SENSOR_FAULT(0x08),
        /** An alarm, an overflow, a restart, a wrong code or a lock-out: the archive says which. */
        OTHER_EVENT(0x04),
        WATCHDOG(0x02),
        PARAMETERS_CHANGED(0x01);

        private final int mask;

        Flag(int mask) {
            this.mask = mask;
        }

        public int mask() {
            return mask;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public StationStatus {
        if (bits >>> 8 != 0) {
            throw new IllegalArgumentException("a status is one byte, not " + bits);
        }
    }

    public boolean has(Flag flag) {
        return (bits & flag.mask()) != 0;
    }

    public List<Flag> flags() {
        return Stream.of(Flag.values()).filter(this::has).toList();
    }

    @Override
    public String toString() {
        return bits == 0 ? "normal" : flags().stream().map(Flag::label).collect(Collectors.joining(", "));
    }
}
