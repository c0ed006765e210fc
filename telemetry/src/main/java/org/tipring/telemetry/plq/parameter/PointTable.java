package org.tipring.telemetry.plq.parameter;

import static org.tipring.telemetry.plq.parameter.Syntaxes.AMOUNT;
import static org.tipring.telemetry.plq.parameter.Syntaxes.MEASURE;
import static org.tipring.telemetry.plq.parameter.Syntaxes.number;
import static org.tipring.telemetry.plq.parameter.Syntaxes.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.Reference.Kind;

/** The parameters of each kind of input, output, link, threshold and alarm (S14.5), in order of number. */
final class PointTable {
    /** The hardware address, A1xx, counted on from 90xx. Here it has one word. */
    static final int WIRING = 0x11;

    private static final Slot IN_SERVICE = flag(Aspect.IN_SERVICE, 0x0800, Choice.yesNo(0, 0x0800), "yes");
    private static final Slot SIGN = flag(Aspect.FORMAT, 0x0600, Choice.oneOf("0x400=u16; 0x200=s16"), "s16");
    private static final Slot ROLLING = flag(Aspect.ROLLING, 0x00E0, storage(4), "periodic");
    private static final Slot ARCHIVE = flag(Aspect.ARCHIVE, 0x000E, storage(0), "periodic");
    private static final Slot ROLLING_EDGES = flag(Aspect.ROLLING, 0x00F0, edges(4), "none");
    private static final Slot ARCHIVE_EDGES = flag(Aspect.ARCHIVE, 0x000F, edges(0), "off,on");
    private static final Slot MAINTENANCE = bits(Aspect.MAINTENANCE, 0, 0x80, Choice.yesNo(0x80, 0), "no");
    private static final Slot ACTIVE = bits(Aspect.ACTIVE, 0, 0x80, polarity(0x80), "high");

    private final List<Definition> definitions = new ArrayList<>();

    private PointTable() {}

    static List<Definition> of(Kind kind) {
        PointTable table = new PointTable();
        boolean computed = kind == Kind.THRESHOLD || kind == Kind.ALARM;
        // The name of a threshold or an alarm follows its reference.
        table.add(4, computed ? 41 : 40, Slot.of(Aspect.NAME, computed ? 1 : 0, 40, Syntaxes.TEXT, ""));
        switch (kind) {
            case INPUT -> table.input();
            case ANALOGUE -> table.analogue();
            case ENCODER -> table.encoder();
            case COUNTER -> table.counter();
            case OUTPUT -> table.output();
            case LINK -> table.link();
            case THRESHOLD -> table.threshold();
            case ALARM -> table.alarm();
        }
        if (!computed) {
            table.definitions.add(Definition.of(WIRING, 4, 2, Slot.of(Aspect.WIRING, 0, 2, number(0, 0xFFFF), "0")));
        }
        return List.copyOf(table.definitions);
    }

    private void input() {
        flags(IN_SERVICE, ROLLING_EDGES, ARCHIVE_EDGES);
        add(3, 1, ACTIVE);
        whole(Aspect.DEBOUNCE_LOW, 2, number(0, 50), "0");
        whole(Aspect.DEBOUNCE_HIGH, 2, number(0, 50), "0");
        reset();
    }

    private void analogue() {
        flags(IN_SERVICE, SIGN, ROLLING, ARCHIVE);
        add(3, 1, MAINTENANCE);
        range();
        whole(Aspect.SIGNAL, 1, Choice.oneOf("4-20mA; 0-20mA; 0-10V; 0-5V"), "4-20mA");
        filter();
        compression();
        presence();
    }

    private void encoder() {
        flags(IN_SERVICE, SIGN, flag(Aspect.SIGNED, 0x0100, Choice.yesNo(0x0100, 0), "no"), ROLLING, ARCHIVE);
        add(3, 1, MAINTENANCE);
        add(
                3,
                2,
                ACTIVE,
                bits(Aspect.STROBE, 0, 0x40, polarity(0x40), "high"),
                Slot.of(Aspect.STROBE_TIME, 1, 1, number(2, 255), "2"));
        range();
        whole(Aspect.SIGNAL, 1, Choice.oneOf("binary / binaire; gray; bcd"), "binary");
        whole(Aspect.JUMP, 2, AMOUNT, "0");
        filter();
        compression();
        presence();
    }

    private void counter() {
        Choice widths = Choice.oneOf("0x400=u16; 0x200=u24; 0x100=u32");
        flags(IN_SERVICE, flag(Aspect.FORMAT, 0x0700, widths, "u32"), ROLLING, ARCHIVE);
        add(3, 1, MAINTENANCE);
        Choice from = Choice.anyOf(
                "0x40=panel / interface; 0x20=terminal; 0x10=minitel; 8=central / distant;" + " 4=clock / horloge", 0);
        add(3, 1, ACTIVE, bits(Aspect.RESET_FROM, 0, 0x7C, from, "panel,terminal,minitel,central"));
        whole(Aspect.MASTER, 1, reference(0, Kind.COUNTER), "none");
        add(3, 4); // Reserved.
        whole(Aspect.INCREMENT, 4, AMOUNT, "1");
        unit();
        whole(Aspect.COUNT, 4, AMOUNT, "0");
        whole(Aspect.RESET_MINUTES, 2, number(0, 0xFFFF), "1440");
        whole(Aspect.RESET_VALUE, 4, AMOUNT, "0");
        compression();
        presence();
    }

    private void output() {
        flags(IN_SERVICE, ROLLING_EDGES, ARCHIVE_EDGES);
        whole(Aspect.FORCE, 1, Choice.oneOf("no / non; 0x80=off / repos; 0x40=on / travail"), "no");
        Aspect.CONDITIONS.forEach(condition -> whole(condition, 3, Syntaxes.CONDITION, "none"));
    }

    private void link() {
        flags(IN_SERVICE, ROLLING, ARCHIVE);
        add(3, 1, MAINTENANCE);
        Choice uses = Choice.oneOf("0x80=terminal; 0x40=remote / distant; 0x20=central; 0x10=sensor / capteur");
        whole(Aspect.USE, 1, uses, "remote");
        // The meaning of the sub-protocol is left to the maker.
        add(
                3,
                1,
                bits(Aspect.FRAMING, 0, 0x01, Choice.oneOf("codewords / blocs; sync / synchro"), "codewords"),
                bits(Aspect.PROMPT_ACK, 0, 0x02, Choice.yesNo(2, 0), "no"));
        whole(Aspect.PRIORITY, 1, number(0, 255), "0");
        characters();
        protocol();
        add(3, 1, bits(Aspect.MINITEL, 0, 0x80, Choice.yesNo(0x80, 0), "yes"));
        Choice formats = Choice.oneOf("0x80=u16; 0x40=s16; 0x20=u32; 0x10=s32; 8=float / réel");
        add(
                3,
                9,
                Slot.of(Aspect.FORMAT, 0, 1, formats, "s32"),
                Slot.of(Aspect.ZERO, 1, 4, MEASURE, "0"),
                Slot.of(Aspect.FULL, 5, 4, MEASURE, "10000"));
        compression();
        Slot commands = Slot.of(Aspect.MODEM_STRINGS, 0, Slot.REST, Syntaxes.MODEM_STRINGS, "none");
        definitions.add(new Definition(definitions.size(), 3, new Definition.Commands(), List.of(commands)));
        presence();
    }

    private void characters() {
        Choice speeds = Choice.oneOf("0x8000=1200; 0x4000=2400; 0x2000=4800; 0x1000=9600; 0x800=19200; 0x400=38400");
        Choice parities = Choice.oneOf(
                "0x100=none / aucune; 0x80=mark / un; 0x40=space / zéro; 0x20=even / paire; 0x10=odd / impaire");
        add(
                3,
                2,
                flag(Aspect.SPEED, 0xFC00, speeds, "2400"),
                flag(Aspect.PARITY, 0x01F0, parities, "even"),
                flag(Aspect.STOP_BITS, 0x000E, Choice.oneOf("8=1; 4=1.5; 2=2"), "1"),
                flag(Aspect.DATA_BITS, 0x0001, Choice.oneOf("8; 7"), "8"));
    }

    private void protocol() {
        add(
                3,
                8,
                Slot.of(Aspect.REPEATS, 0, 1, number(0, 255), Integer.toString(Assumptions.REPEATS)),
                Slot.of(Aspect.TAC, 1, 1, number(1, 255), Long.toString(Assumptions.TAC.toMillis() / 100)),
                Slot.of(Aspect.TT, 2, 1, number(0, 60), "0"),
                Slot.of(Aspect.TALT, 3, 2, number(0, 0xFFFF), "0"),
                Slot.of(Aspect.GROUP, 5, 2, number(1, 0xFFFF), Integer.toString(Assumptions.GROUP)),
                bits(Aspect.POLL_ACK, 7, 0x80, Choice.yesNo(0, 0x80), "yes"),
                bits(Aspect.CRC, 7, 0x40, Choice.oneOf("modem; 0x40=station"), "station"),
                bits(Aspect.MODEM, 7, 0x30, Choice.oneOf("none / aucun; 0x20=hayes; 0x10=v25bis"), "hayes"));
    }

    private void threshold() {
        flags(ROLLING_EDGES, ARCHIVE_EDGES);
        Choice kinds =
                Choice.oneOf("none / aucun; 0x80=low / bas; 0x40=high / haut; 0x20=rise / montée; 0x10=fall / baisse");
        Choice batteries = Choice.oneOf("no / non; 8=internal / interne; 4=channel / voie");
        add(3, 1, bits(Aspect.KIND, 0, 0xF0, kinds, "high"), bits(Aspect.BATTERY, 0, 0x0C, batteries, "no"));
        Syntax channels = reference(Reference.NONE, Kind.ANALOGUE, Kind.ENCODER, Kind.COUNTER, Kind.LINK);
        whole(Aspect.CHANNEL, 1, channels, "none");
        whole(Aspect.LIMIT, 4, MEASURE, "0");
        whole(Aspect.HYSTERESIS, 4, AMOUNT, "0");
        reset();
        whole(Aspect.WINDOW_MINUTES, 2, number(0, 1440), "60");
    }

    private void alarm() {
        flags(flag(Aspect.ON_STATUS, 0x0800, Choice.yesNo(0x0800, 0), "no"), ROLLING_EDGES);
        whole(Aspect.CAUSE, 1, reference(Reference.NONE, Kind.INPUT, Kind.THRESHOLD), "none");
        Aspect.CALLS.forEach(call -> whole(call, 23, Syntaxes.CALLEE, "none"));
        whole(Aspect.RETRY_MINUTES, 2, number(4, 60), "10");
    }

    private void flags(Slot... slots) {
        Choice ways = Choice.anyOf(GroupTable.WAYS, 0);
        Stream<Slot> all = Stream.concat(Stream.of(slots), Stream.of(bits(Aspect.LOCKED, 0, 0xF0, ways, "none")));
        add(4, 2, all.toArray(Slot[]::new));
    }

    private void range() {
        whole(Aspect.ZERO, 2, MEASURE, "0");
        whole(Aspect.FULL, 2, MEASURE, "10000");
        unit();
    }

    private void unit() {
        add(
                3,
                2,
                Slot.of(Aspect.UNIT, 0, 1, Choice.oneOf(Assumptions.UNITS), "none"),
                Slot.of(Aspect.DECIMALS, 1, 1, number(0, 9), "0"));
    }

    private void filter() {
        add(3, 1, bits(Aspect.FILTER, 0, 0x80, Choice.yesNo(0x80, 0), "no"));
        whole(Aspect.SCANS, 2, number(2, 100), "2");
    }

    private void compression() {
        limit(Aspect.ROLLING_BAND, Aspect.ROLLING_BAND_MINUTES);
        limit(Aspect.ROLLING_SLOPE, Aspect.ROLLING_SLOPE_MINUTES);
        limit(Aspect.ARCHIVE_BAND, Aspect.ARCHIVE_BAND_MINUTES);
        limit(Aspect.ARCHIVE_SLOPE, Aspect.ARCHIVE_SLOPE_MINUTES);
    }

    private void limit(Aspect limit, Aspect minutes) {
        add(3, 4, Slot.of(limit, 0, 2, AMOUNT, "0"), Slot.of(minutes, 2, 2, number(0, 1440), "0"));
    }

    private void presence() {
        whole(Aspect.PRESENCE, 1, reference(Reference.NONE, Kind.INPUT), "none");
    }

    private void reset() {
        add(
                3,
                6,
                Slot.of(Aspect.RESETS, 0, 1, reference(Reference.NONE, Kind.COUNTER), "none"),
                bits(Aspect.RESET_EDGE, 1, 0x80, Choice.oneOf("off / descendant; 0x80=on / montant"), "on"),
                Slot.of(Aspect.RESET_VALUE, 2, 4, AMOUNT, "0"));
    }

    private void whole(Aspect aspect, int size, Syntax syntax, String initial) {
        add(3, size, Slot.of(aspect, 0, size, syntax, initial));
    }

    private void add(int level, int size, Slot... slots) {
        definitions.add(Definition.of(definitions.size(), level, size, slots));
    }

    private static Slot flag(Aspect aspect, int mask, Choice choice, String initial) {
        return new Slot(aspect, 0, 2, mask, choice, initial);
    }

    private static Slot bits(Aspect aspect, int offset, int mask, Choice choice, String initial) {
        return new Slot(aspect, offset, 1, mask, choice, initial);
    }

    private static Choice polarity(int bit) {
        return Choice.oneOf("low / bas; " + bit + "=high / haut");
    }

    private static Choice storage(int shift) {
        return Choice.oneOf("none / aucun; " + (8 << shift) + "=periodic / périodique; " + (4 << shift)
                + "=dead-band / bande-morte; " + (2 << shift) + "=slope / pente");
    }

    private static Choice edges(int shift) {
        return Choice.anyOf(
                (4 << shift) + "=off / retombée; " + (2 << shift) + "=on / montée; " + (1 << shift)
                        + "=periodic / périodique",
                8 << shift);
    }
}
