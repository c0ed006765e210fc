package org.tipring.videotex.minitel;

import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.tipring.videotex.Controls;
import org.tipring.videotex.photo.ParameterType;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.PhotoHeader;
import org.tipring.videotex.photo.PhotoReader;
import org.tipring.videotex.photo.Placement;
import org.tipring.videotex.screen.Inset;
import org.tipring.videotex.screen.Screen;

/**
 * Lifts photographs and sound out of what a Minitel receives, before anything in them can be taken for a code. The
 * photographs go to the screen, if the model shows them.
 */
public final class EntityFilter {
    private final ScreenModule screen;
    private final PhotoReader reader;

    /** Gives {@code codes} what lies outside entities, and {@code lifted} what lies in them, both as seven bits. */
    public EntityFilter(ScreenModule screen, IntConsumer codes, IntConsumer lifted) {
        this.screen = screen;
        reader = new PhotoReader(new PhotoReader.Listener() {
            @Override
            public void text(int octet) {
                codes.accept(octet & Controls.DEL);
            }

            @Override
            public void lifted(int octet) {
                lifted.accept(octet & Controls.DEL);
            }

            @Override
            public void header(PhotoHeader header) {
                if (header.isSet(ParameterType.CPA)) {
                    screen.photos()
                            .ifPresent(plane ->
                                    plane.clear(Placement.of(header, 0, 0).area()));
                }
            }

            @Override
            public void photo(Photo photo) {
                screen.photos().ifPresent(plane -> plane.add(photo));
            }
        });
    }

    public void accept(int octet) {
        reader.accept(octet);
    }

    /** Passes on the codes that were held back in case they opened an entity. */
    public void releaseOpening() {
        reader.releaseOpening();
    }

    /** Stops waiting for the rest of an entity, as when the carrier has gone. */
    public void breakOff() {
        reader.finish();
    }

    /** Returns a screen with as much as has come of a photograph that is arriving. */
    public Screen over(Screen shown) {
        return screen.photos()
                .flatMap(plane -> reader.arriving())
                .filter(photo -> photo.obstacle().isEmpty())
                .map(photo -> shown.withPhotos(Stream.concat(shown.photos().stream(), Stream.of(Inset.of(photo)))
                        .toList()))
                .orElse(shown);
    }
}
