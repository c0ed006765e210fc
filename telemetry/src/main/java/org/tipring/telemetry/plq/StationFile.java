package org.tipring.telemetry.plq;

/** The two files of dated records. Each overwrites its oldest when it is full. */
public enum StationFile {
    /** The "fichier glissant": five days of measurements (S11.2.2). */
    ROLLING("rolling file", 18_000),
    /** The "mémoire de masse": six months of measurements, and every event (S11.3.2). */
    ARCHIVE("archive", 130_002);

    private final String label;
    private final int capacity;

    StationFile(String label, int capacity) {
        this.label = label;
        this.capacity = capacity;
    }

    public String label() {
        return label;
    }

    /** Returns how many records it holds. */
    public int capacity() {
        return capacity;
    }
}
