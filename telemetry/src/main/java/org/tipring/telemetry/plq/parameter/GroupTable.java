package org.tipring.telemetry.plq.parameter;

import static org.tipring.telemetry.plq.parameter.Syntaxes.number;

import java.util.ArrayList;
import java.util.List;

/** The parameters of the station as a whole (S14.3, S14.4, S14.6 to S14.8). */
final class GroupTable {
    static final String WAYS = "0x80=panel / interface; 0x40=terminal; 0x20=minitel; 0x10=central / distant";

    private static final Slot LOCKED = new Slot(Aspect.LOCKED, 0, 1, 0xF0, Choice.anyOf(WAYS, 0), "none");
    private static final Definition LOCKS = Definition.of(1, 4, 1, LOCKED);
    private static final Definition LOCKS_AND_LOCK_OUT =
            Definition.of(1, 4, 1, LOCKED, new Slot(Aspect.LOCK_OUT, 0, 1, 0x01, Choice.yesNo(0, 1), "yes"));

    private GroupTable() {}

    static List<Definition> of(Subject.Group group) {
        return switch (group) {
            case NAME -> single(4, Aspect.VALUE, 40, Syntaxes.TEXT, "");
            case CODE -> single(4, Aspect.VALUE, 10, Syntaxes.TEXT, "");
            case ADDRESS -> single(4, Aspect.VALUE, 5, Syntaxes.ADDRESS, "10-001-002");
            case CLOCK -> single(3, Aspect.VALUE, 4, Syntaxes.TIME, "2000-01-01T00:00");
            case SCAN -> single(3, Aspect.SECONDS, 2, number(1, 3600), "1");
            case POLL, ARCHIVE -> single(3, Aspect.MINUTES, 2, number(1, 1440), "60");
            case ROLLING -> single(3, Aspect.MINUTES, 2, number(1, 1440), "6");
            case LAYOUT ->
                List.of(
                        LOCKS,
                        items(2, PollItem.Zone.CURRENT, 2),
                        items(3, PollItem.Zone.PAST, 4, Slot.of(Aspect.PERIODS, 0, 2, number(0, 381), "0")),
                        items(4, PollItem.Zone.EARLIER, 2));
            case PANEL -> List.of(LOCKS_AND_LOCK_OUT, pin(1), pin(2), pin(3), pin(4), unlock(6));
            case TERMINAL -> List.of(LOCKS_AND_LOCK_OUT, codes(2), codes(3), codes(4), unlock(5));
            case MINITEL ->
                List.of(LOCKS_AND_LOCK_OUT, timedCode(1), timedCode(2), timedCodes(3), timedCodes(4), unlock(6));
            case CENTRALS -> List.of(LOCKS, centrals(2), centrals(3), centrals(4));
        };
    }

    private static List<Definition> single(int level, Aspect aspect, int size, Syntax syntax, String initial) {
        return List.of(LOCKS, Definition.of(2, level, size, Slot.of(aspect, 0, size, syntax, initial)));
    }

    private static Definition items(int number, PollItem.Zone zone, int header, Slot... before) {
        List<Slot> slots = new ArrayList<>(List.of(before));
        slots.add(Slot.of(zone.aspect, header, Slot.REST, Syntaxes.items(zone), "none"));
        return new Definition(number, 3, new Definition.Counted(header, header - 2, 2, zone.itemSize()), slots);
    }

    // Every level starts closed. The factory codes of S14.8 are published, so they would protect nothing.

    private static Definition pin(int level) {
        return Definition.of(level + 1, 4, 2, Slot.of(Aspect.LEVELS.get(level - 1), 0, 2, number(0, 9999), "0"));
    }

    private static Definition codes(int level) {
        Slot codes = Slot.of(Aspect.LEVELS.get(level - 1), 1, Slot.REST, Syntaxes.CODES, "none");
        return new Definition(level, 4, new Definition.Counted(1, 0, 1, 4), List.of(codes));
    }

    private static Definition timedCode(int level) {
        return Definition.of(
                level + 1,
                4,
                5,
                Slot.of(Aspect.LEVELS.get(level - 1), 0, 4, Syntaxes.CODE, "0"),
                Slot.of(Aspect.LEVEL_MINUTES.get(level - 1), 4, 1, number(3, 30), "10"));
    }

    private static Definition timedCodes(int level) {
        return new Definition(
                level + 1,
                4,
                new Definition.Counted(2, 0, 1, 4),
                List.of(
                        Slot.of(Aspect.LEVELS.get(level - 1), 2, Slot.REST, Syntaxes.CODES, "none"),
                        Slot.of(Aspect.LEVEL_MINUTES.get(level - 1), 1, 1, number(3, 255), "30")));
    }

    private static Definition centrals(int level) {
        Slot addresses = Slot.of(Aspect.LEVELS.get(level - 1), 1, Slot.REST, Syntaxes.ADDRESSES, "none");
        return new Definition(level, 4, new Definition.Counted(1, 0, 1, 5), List.of(addresses));
    }

    private static Definition unlock(int number) {
        return Definition.of(number, 4, 1, Slot.of(Aspect.UNLOCK, 0, 1, Choice.anyOf(WAYS, 0), "none"));
    }
}
