package org.tipring.sms.ems;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** A tune in iMelody 1.2. */
public record Melody(String text) implements EmsObject {
    static final int TYPE = 1;

    private static final Pattern TOKEN = Pattern.compile(
            "\\G(?:\\s+|(?:led|vibe|back)o(?:n|ff)|\\*(?<octave>[0-8])|V(?<volume>\\d\\d?|[+-])|(?<open>\\()|@(?<count>\\d{1,4})(?:V(?<change>[+-]))?\\)"
                    + "|(?<accidental>[#&]?)(?<pitch>[a-gr])(?<length>[0-5])(?<dots>[.:;]?))");
    private static final String SEMITONES = "c d ef g a b";
    private static final int MAX_NOTES = 4096;
    private static final int LOUDEST = 15;

    /** A section marked to repeat for ever is played this many times. */
    private static final int FOR_EVER = 3;

    /**
     * One note.
     *
     * @param frequencyHz 0 for a rest
     * @param sounding the part of its time for which it sounds
     * @param volume 0 to 15
     */
    public record Note(double frequencyHz, Duration time, Duration sounding, int volume) {}

    @Override
    public int type() {
        return TYPE;
    }

    @Override
    public Bytes encode() {
        return Bytes.ofLatin1(text);
    }

    @Override
    public String describe() {
        return "iMelody"
                + property("NAME", ".+").map(name -> " \"" + name + '"').orElse("") + ", " + text.length() + " bytes";
    }

    /** Returns what is played, with repeats written out. Some telephones leave out everything but the notes. */
    public List<Note> notes() throws MalformedException {
        Matcher start = Pattern.compile("(?im)^MELODY:").matcher(text);
        Matcher end = Pattern.compile("(?i)END:IMELODY").matcher(text);
        int from = start.find() ? start.end() : 0;
        int to = end.find(from) ? end.start() : text.length();
        double wholeMillis = 240_000.0 / Math.max(25, Math.min(900, number("BEAT", "", 120)));
        // The natural style, S0, leaves one part in 21 silent; S1 leaves none, and S2 half.
        double share = List.of(20 / 21.0, 1.0, 0.5).get(Math.min(2, number("STYLE", "S?", 0)));
        int volume = Math.min(LOUDEST, number("VOLUME", "V?", 7));
        int octave = 4;
        int section = 0;
        List<Note> notes = new ArrayList<>();
        Matcher token = TOKEN.matcher(text).region(from, to);
        for (int at = from; at < to && notes.size() < MAX_NOTES; at = token.end()) {
            if (!token.find()) {
                throw new MalformedException(at, "a note, a rest or a control of iMelody", "'" + text.charAt(at) + "'");
            }
            if (token.group("octave") != null) {
                octave = Integer.parseInt(token.group("octave"));
            } else if (token.group("volume") != null) {
                volume = changed(volume, token.group("volume"));
            } else if (token.group("open") != null) {
                section = notes.size();
            } else if (token.group("count") != null) {
                repeat(notes, section, Integer.parseInt(token.group("count")), token.group("change"));
            } else if (token.group("pitch") != null) {
                double dots = Map.of(".", 1.5, ":", 1.75, ";", 2 / 3.0).getOrDefault(token.group("dots"), 1.0);
                double nanos = 1e6 * wholeMillis * dots / (1 << Integer.parseInt(token.group("length")));
                notes.add(new Note(
                        hertz(token, octave),
                        Duration.ofNanos((long) nanos),
                        Duration.ofNanos((long) (nanos * share)),
                        volume));
            }
        }
        return List.copyOf(notes);
    }

    private static void repeat(List<Note> notes, int section, int count, @Nullable String change) {
        int length = notes.size() - section;
        for (int added = 0;
                added < length * ((count == 0 ? FOR_EVER : count) - 1) && notes.size() < MAX_NOTES;
                added++) {
            Note note = notes.get(section + added);
            notes.add(new Note(
                    note.frequencyHz(),
                    note.time(),
                    note.sounding(),
                    change == null ? note.volume() : changed(note.volume(), change)));
        }
    }

    private static int changed(int volume, String change) {
        int wanted = change.equals("+") ? volume + 1 : change.equals("-") ? volume - 1 : Integer.parseInt(change);
        return Math.max(0, Math.min(LOUDEST, wanted));
    }

    /** The A of octave 0 is 55 Hz. */
    private static double hertz(Matcher token, int octave) {
        int semitone = SEMITONES.indexOf(token.group("pitch"));
        int accidental = Map.of("#", 1, "&", -1).getOrDefault(token.group("accidental"), 0);
        return semitone < 0 ? 0 : 55 * Math.pow(2, octave + (semitone + accidental - SEMITONES.indexOf('a')) / 12.0);
    }

    private int number(String name, String prefix, int usual) {
        return property(name, prefix + "\\d{1,4}")
                .map(value -> Integer.parseInt(value.replaceAll("\\D", "")))
                .orElse(usual);
    }

    private Optional<String> property(String name, String form) {
        return Pattern.compile("(?im)^" + name + ": *(" + form + ")")
                .matcher(text)
                .results()
                .findFirst()
                .map(line -> line.group(1));
    }
}
