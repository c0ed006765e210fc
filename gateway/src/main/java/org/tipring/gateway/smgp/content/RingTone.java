package org.tipring.gateway.smgp.content;

import java.util.List;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** A tune (annex B). */
public record RingTone(String title, List<Note> notes) implements Download {
    /**
     * One note.
     *
     * @param pitch 80 hex is C3, with 16 to an octave; 0 is a rest; 1 to 12 are special frequencies
     * @param hundredths how long it lasts
     */
    public record Note(int pitch, int hundredths) {
        private static final List<Double> SPECIAL_HZ = List.of(
                0.0, 647.25, 809.06, 222.22, 266.67, 363.0, 400.0, 500.0, 666.67, 800.0, 1000.0, 1333.0, 2000.0);

        /** Returns 0 for a rest or a reserved code. The annex names no tuning; this has A4 at 440 Hz. */
        public double frequencyHz() {
            if (pitch < SPECIAL_HZ.size()) {
                return SPECIAL_HZ.get(pitch);
            }
            int semitone = pitch & 0x0F;
            int octave = (pitch >> 4) - 5;
            return octave < 3 || octave > 6 || semitone > 11
                    ? 0
                    : 440 * Math.pow(2, octave - 4 + (semitone - 9) / 12.0);
        }
    }

    public RingTone {
        notes = List.copyOf(notes);
    }

    public static RingTone layout(Layout<RingTone> at) throws MalformedException {
        return at.section(
                "Length",
                inside -> new RingTone(
                        Texts.ended(inside, "Title", RingTone::title),
                        inside.listToEnd(
                                1,
                                RingTone::notes,
                                note -> new Note(
                                        note.u8("Note", Note::pitch), note.u8("Duration", Note::hundredths)))));
    }
}
