package org.tipring.analyser.videotex;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Burst;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.page.PageFile;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskMode;
import org.tipring.modem.v22.Band;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Service;

/** Recognises videotex by its even parity and its drawing codes, or by a back channel. */
public final class VideotexDissector implements Dissector {
    /** A clear screen, an attribute or a protocol command, or a cursor address. */
    private static final Pattern DRAWING =
            Pattern.compile("^.{0,8}\\f|\\e[9:;@-_]|\\x1F[0-2@-X][0-9A-h]|\\x0E[ -?_-\\x7F]{4}", Pattern.DOTALL);

    /** Japanese caller ID has even parity too. It begins with DLE SOH. */
    private static final Pattern JAPANESE = Pattern.compile(".{0,3}\\x10\\x01", Pattern.DOTALL);

    /** A shorter frame of some other protocol may have even parity by chance. */
    private static final int LEAST_EVIDENCE = 12;

    private final Optional<Service> told;
    private final Consumer<Event> events;
    private final Side server = new Side();
    private final Side terminal = new Side();
    private @Nullable Viewing viewing;
    private boolean backChannel;

    /** Takes the system, if the user named it. */
    public VideotexDissector(Optional<Service> told, Consumer<Event> events) {
        this.told = told;
        this.events = events;
    }

    @Override
    public List<Claim> hear(Burst burst) {
        boolean back = burst.fsk().measurement().mode().equals(FskMode.V23_BACK);
        // A V.22 caller may be anything, so it is a terminal only once it has been sent pages.
        boolean up = back || (burst.band().equals(Band.LOW.asFsk()) && (viewing != null || told.isPresent()));
        if (!up && !burst.band().equals(FskBand.MAIN) && !burst.band().equals(Band.HIGH.asFsk())) {
            return List.of();
        }
        Side side = up ? terminal : server;
        boolean ours = side.isCarriedOnBy(burst) || (up ? isKeys(burst) : isPages(burst));
        backChannel = back ? !burst.closes() : backChannel;
        if (!ours) {
            return List.of();
        }
        if (!side.isEcho(burst)) {
            side.follow(burst);
            if (up) {
                viewing()
                        .keys(
                                Words.of(burst),
                                burst.place(0, burst.fsk().characters().size()));
            } else {
                viewing().pages(Words.of(burst), burst);
            }
        }
        return List.of(new Claim(0, burst.fsk().characters().size()));
    }

    @Override
    public void finish() {
        if (viewing != null) {
            viewing.finish();
        }
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        String name = "page." + dump.extension();
        if (!dump.told() && !PageFile.isPage(name, dump.bytes())) {
            return false;
        }
        try {
            PageFile file = PageFile.read(name, dump.bytes(), told);
            dump.warnOfProblems(line -> false, warnings);
            file.warnings().forEach(warnings);
            Screens screens = new Screens(Optional.of(file.format().service()), events);
            file.pages().forEach(page -> screens.write(page.bytes(), new Place.Whole()));
            screens.finish();
        } catch (MalformedException malformed) {
            events.accept(new Event(new Place.Whole(), new Damaged("page", Bytes.EMPTY, malformed.getMessage())));
        }
        return true;
    }

    private Viewing viewing() {
        if (viewing == null) {
            viewing = new Viewing(told, events);
        }
        return viewing;
    }

    private boolean isKeys(Burst burst) {
        return !burst.fsk().characters().isEmpty()
                && (told.isPresent()
                        || viewing != null
                        || Words.haveParity(burst.fsk().bytes()));
    }

    private boolean isPages(Burst burst) {
        Bytes words = burst.fsk()
                .bytes()
                .slice(
                        burst.opens() ? burst.fsk().preamble().dataIndex() : 0,
                        burst.fsk().characters().size());
        if (words.isEmpty() || told.isPresent()) {
            return !words.isEmpty();
        }
        if (!Words.haveParity(words)) {
            // Some servers leave the parity to a modem that does not add it.
            return words.stream().allMatch(word -> word <= Controls.DEL)
                    && words.toLatin1().indexOf(Controls.ESC) >= 0
                    && PageFile.isPage("", words);
        }
        String codes = EvenParity.strip(words).toLatin1();
        boolean lasting = words.length() >= LEAST_EVIDENCE || !burst.opens() || !burst.closes();
        return !JAPANESE.matcher(codes).lookingAt()
                && (backChannel
                        || (lasting
                                && (viewing != null || DRAWING.matcher(codes).find())));
    }

    /** One direction. Its echo may be heard on the recording's other channel. */
    private static final class Side {
        private int channel;
        private boolean open;
        private long end;

        boolean isCarriedOnBy(Burst burst) {
            return open && !burst.opens() && burst.channel() == channel;
        }

        boolean isEcho(Burst burst) {
            return burst.channel() != channel && (open || burst.start() < end);
        }

        void follow(Burst burst) {
            channel = burst.channel();
            open = !burst.closes();
            end = burst.fsk().end();
        }
    }
}
