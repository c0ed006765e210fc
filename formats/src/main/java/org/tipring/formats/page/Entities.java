package org.tipring.formats.page;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.formats.photo.PhotoDecoder;
import org.tipring.videotex.Service;
import org.tipring.videotex.audio.SoundReader;
import org.tipring.videotex.entity.EntityScanner;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.PhotoReader;

/** What a Minitel page holds besides text, and what a user should be told of it. */
public final class Entities {
    private static final int MOST_PROBLEMS = 20;

    private final List<String> problems = new ArrayList<>();
    private int photos;
    private int sounds;

    private Entities() {}

    /** Tells whether a stream has any entity, whole or not. */
    public static boolean areIn(Bytes stream) {
        EntityScanner scanner = new EntityScanner();
        for (int at = 0; at < stream.length() && scanner.owed() == 0; at++) {
            scanner.accept(stream.get(at));
        }
        return scanner.owed() > 0;
    }

    /** Returns warnings for an output that has no sound, and that may have no photographs. */
    public static List<String> omissions(Page page, boolean withPhotos) {
        if (page.service() != Service.MINITEL || !areIn(page.bytes())) {
            return List.of();
        }
        Entities found = new Entities();
        PhotoReader photos = new PhotoReader(found::note);
        SoundReader sounds = new SoundReader(clip -> found.sounds++, photos::accept);
        sounds.accept(page.bytes());
        sounds.finish();
        photos.finish();

        List<String> warnings = new ArrayList<>();
        if (withPhotos) {
            warnings.addAll(found.problems);
            if (page.screen(Equipment.DEFAULT).photos().stream()
                    .anyMatch(inset -> PhotoDecoder.decode(inset.photo()).isEmpty())) {
                warnings.add("a photograph is too damaged to be shown");
            }
        } else if (found.photos > 0) {
            warnings.add("its photographs are left out");
        }
        if (found.sounds > 0) {
            warnings.add("its sounds are left out");
        }
        return warnings;
    }

    private void note(Photo photo) {
        photos++;
        photo.problem()
                .filter(problem -> problems.size() < MOST_PROBLEMS)
                .ifPresent(problem -> problems.add("photograph " + photos + ": " + problem));
    }
}
