package org.tipring.analyser;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tipring.callerid.profile.Profile;
import org.tipring.formats.audio.RawFormat;

/**
 * What the analyser is told. It needs none of it.
 *
 * @param kind one of {@link Analyser#kinds}, to try that protocol alone
 * @param raw how to read audio that has no header
 * @param profile the caller ID network, where the meaning of a message depends on it
 * @param check whether to hold each caller ID against that profile
 * @param gainDb how much louder the recording is than the line
 */
public record Settings(
        Optional<String> kind,
        Optional<RawFormat> raw,
        Optional<Profile> profile,
        boolean check,
        OptionalDouble gainDb) {
    public static final Settings DEFAULT =
            new Settings(Optional.empty(), Optional.empty(), Optional.empty(), false, OptionalDouble.empty());

    public Settings {
        if (kind.isPresent() && !Analyser.kinds().contains(kind.get())) {
            throw new IllegalArgumentException(
                    "'" + kind.get() + "' is not a kind of data; the kinds are " + String.join(", ", Analyser.kinds()));
        }
        if (check && profile.isEmpty()) {
            throw new IllegalArgumentException("a check needs a profile");
        }
    }
}
