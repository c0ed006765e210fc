package org.tipring.analyser.videotex;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.formats.page.Equipment;
import org.tipring.videotex.Controls;
import org.tipring.videotex.Display;
import org.tipring.videotex.Service;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.PhotoHeader;
import org.tipring.videotex.photo.PhotoReader;
import org.tipring.videotex.photo.Restater;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.telesoftware.Collector;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Outcome;

/** Draws what a service sends, and reports each screen before it is cleared and whenever the service pauses. */
final class Screens {
    /** Fewer bytes are an echo of typing, or a prompt, and are shown with the next screen. */
    private static final int LEAST_PAGE = 40;

    /** A page that is never cleared is kept up to this length, and then saved as its screen alone. */
    private static final int MAX_PAGE = 1 << 18;

    private final Consumer<Event> events;

    /** Both systems draw, since the first bytes may not tell which is meant. */
    private final Map<Service, Display> displays = new EnumMap<>(Service.class);

    private final Collector collector = new Collector(LineEnd.CR, this::report);
    private final PhotoReader entities = new PhotoReader(new Parts());
    private Service service;
    private Place coming = new Place.Whole();
    private int photos;
    private Place place = new Place.Whole();
    private ByteWriter page = new ByteWriter();
    private int collected;
    private int unshown;
    private int count;
    private @Nullable Screen shown;

    Screens(Optional<Service> known, Consumer<Event> events) {
        this.events = events;

        service = known.orElse(Service.PRESTEL);
        for (Service candidate : known.map(List::of).orElse(List.of(Service.MINITEL, Service.PRESTEL))) {
            displays.put(candidate, Equipment.DEFAULT.display(candidate));
        }
    }

    Service service() {
        return service;
    }

    /** Prestel is known only by the absence of Minitel's codes, so evidence can only point this way. */
    void suspectMinitel() {
        service = displays.containsKey(Service.MINITEL) ? Service.MINITEL : service;
    }

    void write(Bytes octets, Place where) {
        if (service == Service.PRESTEL && Service.guess(octets) == Service.MINITEL) {
            suspectMinitel();
        }
        coming = where;
        // What is known to be Prestel has no entities, and telesoftware must not lose a byte.
        if (displays.containsKey(Service.MINITEL)) {
            entities.accept(octets);
        } else {
            octets.stream().forEach(this::text);
        }
    }

    void pause() {
        if (unshown >= LEAST_PAGE) {
            showChanges();
            String codes = page.toBytes().toLatin1();
            if (codes.lastIndexOf("|A") < codes.lastIndexOf("|Z")) {
                collect();
            }
        }
    }

    void showChanges() {
        if (unshown == 0) {
            return;
        }
        unshown = 0;
        Screen screen = Objects.requireNonNull(displays.get(service)).screen().withCursor(Optional.empty());
        if (!screen.isBlank() && !screen.equals(shown)) {
            events.accept(new Event(place, new ScreenFinding(++count, service, screen, page.toBytes())));
        }
        shown = screen;
    }

    void finish() {
        entities.finish();
        showChanges();
        collect();
        collector.finish();
    }

    private void text(int octet) {
        int code = octet & Controls.DEL;
        if (code == Controls.FF) {
            showChanges();
            collect();
            page = new ByteWriter();
            collected = 0;
        }
        draw(code);
    }

    private void draw(int octet) {
        place = coming;
        displays.values().forEach(display -> display.write(octet));
        unshown++;
        if (page.length() < MAX_PAGE) {
            page.u8(octet);
        }
    }

    private void collect() {
        collector.accept(page.toBytes().slice(collected, page.length()));
        collected = page.length();
    }

    private void report(Outcome outcome) {
        if (outcome instanceof Outcome.Whole whole) {
            events.accept(new Event(place, new Download(whole)));
        } else if (outcome instanceof Outcome.Failed failed) {
            String name = failed.name().isEmpty() ? "" : failed.name() + ": ";
            events.accept(new Event(place, new Damaged("telesoftware", Bytes.EMPTY, name + failed.reason())));
        }
    }

    /** Each photograph is drawn complete in itself, so that a saved screen does not rest on an earlier one's tables. */
    private final class Parts implements PhotoReader.Listener {
        private final Restater restater = new Restater(
                Translation.NONE,
                Photo.USUAL_BLOCK,
                Screens.this::text,
                octets -> octets.stream().forEach(Screens.this::draw));

        @Override
        public void text(int octet) {
            restater.text(octet);
        }

        @Override
        public void header(PhotoHeader header) {
            suspectMinitel();
            restater.header(header);
        }

        @Override
        public void photo(Photo photo) {
            suspectMinitel();
            events.accept(new Event(coming, new PhotoFinding(++photos, photo)));
            restater.photo(photo);
        }
    }
}
