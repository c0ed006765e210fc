package org.tipring.formats.page;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tipring.core.Bytes;
import org.tipring.videotex.Display;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.PageBuilder;
import org.tipring.videotex.minitel.PageEncoder;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.FrameEncoder;
import org.tipring.videotex.prestel.FrameId;
import org.tipring.videotex.prestel.ViewdataDisplay;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.telesoftware.Unpacker;

/** One page of any system. */
public sealed interface Page {
    /** Returns the page that these bytes draw. */
    static Page of(Service service, Bytes stream) {
        return switch (service) {
            case MINITEL -> new Minitel(stream);
            case PRESTEL -> new Prestel(ViewdataDisplay.show(stream), Optional.of(stream), Optional.empty(), List.of());
            case NAPLPS -> new Naplps(stream);
        };
    }

    Service service();

    /** Returns what a service would send. */
    Bytes bytes();

    /** Returns a page that leaves the same screen in as few bytes as we can, and so without any animation. */
    Page shortened();

    /** Returns the screen that is left when the whole page has arrived. */
    default Screen screen(Equipment equipment) {
        Display display = equipment.display(service());
        display.write(bytes());
        return display.screen();
    }

    /**
     * Returns this page, or the nearest to it that the other system can show.
     *
     * @throws IllegalArgumentException if it has 80 columns, or is NAPLPS, and is wanted for another
     */
    default Page on(Service wanted) {
        return wanted == service()
                ? this
                : of(
                        wanted,
                        PageBuilder.copyOf(screen(Equipment.DEFAULT), wanted).toBytes());
    }

    /** A Minitel page, which may be an animation, or may draw over whatever came before it. */
    record Minitel(Bytes bytes) implements Page {
        @Override
        public Service service() {
            return Service.MINITEL;
        }

        /** Keeps the original if the encoder cannot give the same screen, or cannot give it in fewer bytes. */
        @Override
        public Page shortened() {
            Screen screen = screen(Equipment.DEFAULT);
            if (screen.layout() != Layout.MINITEL) {
                return this;
            }
            Page encoded = new Minitel(PageEncoder.encode(screen).concat(screen.photoEntities()));
            return encoded.bytes().length() < bytes.length()
                            && encoded.screen(Equipment.DEFAULT).equals(screen)
                    ? encoded
                    : this;
        }
    }

    /** A NAPLPS page. It has no {@link #screen} of cells; {@link org.tipring.formats.naplps.NaplpsRenderer} draws it. */
    record Naplps(Bytes bytes) implements Page {
        @Override
        public Service service() {
            return Service.NAPLPS;
        }

        @Override
        public Page shortened() {
            return this;
        }
    }

    /**
     * A Prestel frame.
     *
     * @param asSent the bytes that drew it, if the file held those and not its cells
     * @param routes the pages that keys 0 to 9 and then # lead to; empty if the file does not say
     */
    record Prestel(Frame frame, Optional<Bytes> asSent, Optional<FrameId> id, List<Integer> routes) implements Page {
        public Prestel {
            routes = List.copyOf(routes);
        }

        public static Prestel of(Frame frame) {
            return new Prestel(frame, Optional.empty(), Optional.empty(), List.of());
        }

        public Prestel withId(FrameId newId) {
            return new Prestel(frame, asSent, Optional.of(newId), routes);
        }

        @Override
        public Service service() {
            return Service.PRESTEL;
        }

        @Override
        public Bytes bytes() {
            return asSent.orElseGet(() -> FrameEncoder.encode(frame));
        }

        @Override
        public Page shortened() {
            Page encoded = new Prestel(frame, Optional.empty(), id, routes);
            return encoded.bytes().length() < bytes().length() ? encoded : this;
        }

        /** Returns it as telesoftware reads it. Among cells an attribute stands alone, and must not pass for a control. */
        public Unpacker.Saved forUnpacking() {
            Bytes content = asSent.orElseGet(() ->
                    Bytes.of(frame.codes().stream().filter(code -> code >= ' ').toArray()));
            return new Unpacker.Saved(
                    id, routes.isEmpty() ? OptionalInt.empty() : OptionalInt.of(routes.get(0)), content);
        }
    }
}
