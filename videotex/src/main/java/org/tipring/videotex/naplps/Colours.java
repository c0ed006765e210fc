package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.tipring.videotex.naplps.code.ColourValue;
import org.tipring.videotex.naplps.draw.Blink;
import org.tipring.videotex.naplps.draw.ColourMap;
import org.tipring.videotex.naplps.draw.Drawing;

/** The colour mode, the colours in use, the colour map and the blink processes (X3.110 5.3.2.5 to 5.3.2.7). */
final class Colours {
    static final int BLACK = 0;
    static final int ADDRESS_BITS = 4;

    private static final int ENTRIES = 1 << ADDRESS_BITS;
    private static final int WHITE = 7;
    private static final int SIMPLE_BLINK_TENTHS = 5;

    private final Profile profile;
    private final Output output;
    private final int[] map = new int[ColourMap.SIZE];
    private final BitSet used = new BitSet();
    private final List<Blink> blinks = new ArrayList<>();

    /** The entries that hold a colour. Only mode 0 of the standard profile goes beyond those that have an address. */
    private int loaded;

    private int mode;
    private int drawing = WHITE;
    private int background = BLACK;

    Colours(Profile profile, Output output) {
        this.profile = profile;
        this.output = output;
        resetMap();
    }

    /** Returns the address after this one, counting with the bits reversed; -1 after the last (5.3.2.5.1). */
    static int next(int address) {
        int shift = Integer.SIZE - ADDRESS_BITS;
        return address < 0 || address >= ENTRIES - 1
                ? -1
                : Integer.reverse(((Integer.reverse(address) >>> shift) + 1) << shift);
    }

    /** Returns the address in the leading bits of a value (5.3.2.6.1). */
    static int address(long value, int bits) {
        return (int) (value << ADDRESS_BITS >> bits);
    }

    int mode() {
        return mode;
    }

    int drawing() {
        return drawing;
    }

    boolean hasBackground() {
        return mode == 2;
    }

    /** Returns the background colour in mode 2, and otherwise nominal black. */
    int background() {
        return hasBackground() ? background : BLACK;
    }

    void selectMode0() {
        mode = 0;
    }

    void select(int colour) {
        mode = 1;
        drawing = colour;
        markSelected(colour);
    }

    /** Two addresses that are the same change only the background (5.3.2.6.3). */
    void select(int colour, int behind) {
        select(colour == behind ? drawing : colour);
        mode = 2;
        background = behind;
        markSelected(behind);
    }

    /** Obeys SET COLOR. {@code address} is the entry to load in modes 1 and 2, or -1 if there is none left. */
    void set(int address, ColourValue value) {
        if (mode == 0) {
            drawing = find(value);
        } else if (address >= 0 && profile != Profile.PRODIGY) {
            load(address, rgb(value));
            used.set(address);
        }
    }

    /** Returns an entry that has a colour, and takes one for it if none has, as mode 0 does. */
    int find(ColourValue value) {
        int rgb = rgb(value);
        int nearest = 0;
        for (int address = 1; address < loaded; address++) {
            nearest = distance(map[address], rgb) < distance(map[nearest], rgb) ? address : nearest;
        }
        output.spend(loaded / ENTRIES);
        OptionalInt taken = map[nearest] == rgb ? OptionalInt.empty() : spare();
        taken.ifPresent(entry -> load(entry, rgb));
        int address = taken.orElse(nearest);
        used.set(address);
        return address;
    }

    /** Obeys the colour bits of RESET (Table 14). */
    void reset(int action) {
        if (action != 0) {
            drawing = action == 2 && mode != 0 ? drawing : WHITE;
            mode = action == 1 ? 0 : 1;
            resetMap();
        }
    }

    /** Obeys NSR, which leaves the map alone (6.1.6.5). */
    void resetMode() {
        mode = 0;
        drawing = WHITE;
    }

    /** Replaces any process on the same pair of entries. An interval of 0 only ends it. */
    void blink(int from, int to, int onTenths, int offTenths, int delayTenths) {
        blinks.removeIf(old -> old.from() == from && old.to() == to);
        if (onTenths > 0 && offTenths > 0) {
            int start = blinks.isEmpty() ? 0 : blinks.get(blinks.size() - 1).startTenths() + delayTenths;
            blinks.add(new Blink(from, to, onTenths, offTenths, start));
        }
        announceBlinks();
    }

    /** In mode 0 what is already drawn must not blink, so the colour moves to an entry of its own (6.2.8.1). */
    void startBlinking() {
        OptionalInt own = mode == 0 ? spare() : OptionalInt.empty();
        if (own.isPresent()) {
            load(own.getAsInt(), map[drawing]);
            drawing = own.getAsInt();
            used.set(drawing);
        }
        blink(drawing, background(), SIMPLE_BLINK_TENTHS, SIMPLE_BLINK_TENTHS, 0);
    }

    void stopBlinking() {
        blinks.removeIf(old -> old.from() == drawing);
        announceBlinks();
    }

    void stopAllBlinking() {
        blinks.clear();
        announceBlinks();
    }

    /** The standard has the newest process act first (5.3.2.7.2), and PP3 the oldest. */
    private void announceBlinks() {
        output.spend(blinks.size());
        List<Blink> order = new ArrayList<>(blinks);
        if (profile == Profile.STANDARD) {
            Collections.reverse(order);
        }
        output.tell(new Drawing.Blinks(order));
    }

    /** PP3 takes an entry for mode 0 even though SELECT COLOR has used it, and so recolours the screen. */
    private void markSelected(int address) {
        if (profile != Profile.PP3) {
            used.set(address);
        }
    }

    private OptionalInt spare() {
        int address = used.nextClearBit(0);
        int limit = switch (profile) {
            case STANDARD -> ColourMap.SIZE;
            case PP3 -> ENTRIES;
            case PRODIGY -> 0;
        };
        return address < limit ? OptionalInt.of(address) : OptionalInt.empty();
    }

    private int rgb(ColourValue value) {
        return profile == Profile.STANDARD ? value.stretched() : value.padded();
    }

    private void resetMap() {
        List<Integer> defaults = profile.colours();
        loaded = 0;
        for (int address = 0; address < ENTRIES; address++) {
            load(address, defaults.get(address));
        }
        used.clear();
        used.set(BLACK);
        used.set(WHITE);
    }

    private void load(int address, int rgb) {
        map[address] = rgb;
        loaded = Math.max(loaded, address + 1);
        output.tell(new Drawing.Load(address, rgb));
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (one >> shift & 0xFF) - (other >> shift & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}
