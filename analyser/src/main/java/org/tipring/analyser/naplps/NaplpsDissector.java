package org.tipring.analyser.naplps;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Burst;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.formats.page.PageFile;
import org.tipring.modem.FskBand;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.naplps.Decoder;
import org.tipring.videotex.naplps.Dialect;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.naplps.draw.Transcript;
import org.tipring.videotex.naplps.listing.Assembler;
import org.tipring.videotex.naplps.listing.Listing;

/** Lists a file's instructions. In a call, or when pages are asked for, it reports each page with its text instead. */
public final class NaplpsDissector implements Dissector {
    /** The kind of data that is all that a host sent in a call. */
    public static final String PAGES = "naplps-pages";

    /** A page begins with CAN or NSR shortly before the screen is cleared, and a stream is cut there. */
    private static final Pattern PAGE_START = Pattern.compile("\\x18[^\\x18]{0,8}?\\x1F@@\\x0E [H-Wh-\\x7F]");

    private static final String ENTER_NAPLPS = "\u001B%A";

    /** Mosaics can pass for figures by chance, so after this much of something else only a clear sign will do. */
    private static final int GUESSED_WITHIN = 256;

    private final Optional<String> kind;
    private final Consumer<Event> events;
    private final ByteQueue heard = new ByteQueue(PageFile.MAX_LENGTH);
    private Place place = new Place.Whole();
    private int channel;
    private int count;
    private long passedOver;

    /** Takes the kind of data, if the user named it. */
    public NaplpsDissector(Optional<String> kind, Consumer<Event> events) {
        this.kind = kind;
        this.events = events;
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        String name = "page." + dump.extension();
        if (dump.text().filter(Assembler::isListing).isPresent()) {
            warnings.accept("it is a NAPLPS listing already; convert makes a page of it, and render draws it");
            return true;
        }
        if (!dump.told() && !PageFile.isNaplps(name, dump.bytes())) {
            return false;
        }
        dump.warnOfProblems(line -> false, warnings);
        if (Dialect.of(dump.bytes()) == Dialect.TELIDON_699) {
            warnings.accept("it is " + Dialect.TELIDON_699_NAME);
        } else if (kind.equals(Optional.of(PAGES))) {
            add(dump.bytes(), new Place.Whole());
            finish();
        } else {
            IntFunction<Place> places = dump.places();
            Listing.list(
                    dump.bytes(),
                    line -> events.accept(new Event(places.apply(line.offset()), new InstructionFinding(line))));
        }
        return true;
    }

    @Override
    public List<Claim> hear(Burst burst) {
        Bytes words = burst.fsk().bytes();
        Bytes codes = 10 * words.stream().filter(EvenParity::isRight).count() >= 9L * words.length()
                ? EvenParity.strip(words)
                : words;
        if (codes.isEmpty() || !burst.band().equals(FskBand.MAIN)) {
            return List.of();
        }
        if (channel == 0 ? !begins(codes) : burst.channel() != channel) {
            passedOver += codes.length();
            return List.of();
        }
        channel = burst.channel();
        add(codes, burst.place(0, words.length()));
        return List.of(new Claim(0, words.length()));
    }

    @Override
    public void finish() {
        report(heard.take(heard.length()));
    }

    private boolean begins(Bytes codes) {
        return kind.isPresent()
                || PAGE_START.matcher(codes.toLatin1()).find()
                || codes.toLatin1().contains(ENTER_NAPLPS)
                || (passedOver < GUESSED_WITHIN && Dialect.of(codes) == Dialect.NAPLPS);
    }

    private void add(Bytes codes, Place where) {
        int from = 0;
        for (Matcher start = PAGE_START.matcher(codes.toLatin1()); start.find(); from = start.start()) {
            keep(codes.slice(from, start.start()), where);
            finish();
        }
        keep(codes.slice(from, codes.length()), where);
    }

    private void keep(Bytes codes, Place where) {
        if (heard.length() + codes.length() > PageFile.MAX_LENGTH) {
            finish();
        }
        place = heard.isEmpty() ? where : place;
        heard.offer(codes);
    }

    private void report(Bytes page) {
        if (!page.isEmpty()) {
            Transcript text = new Transcript();
            Decoder.decode(page, Profile.suiting(page), text);
            events.accept(new Event(place, new PageFinding(++count, page, text.lines())));
        }
    }
}
