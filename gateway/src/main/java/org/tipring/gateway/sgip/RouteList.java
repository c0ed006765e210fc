package org.tipring.gateway.sgip;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** QueryRoute_Resp (clause 4.2.3.9.2). It gives away every gateway's password. */
public record RouteList(int result, List<Entry> entries) implements SgipBody {
    /** A longer list comes in instalments of this many, and then an empty body. */
    public static final int MOST = 20;

    /**
     * One route.
     *
     * @param mark a provider's tag, or a range's type
     * @param code a provider's company, or a range's area
     */
    public record Entry(int type, String number, String mark, String code, Gateway gateway, Bytes reserve) {
        public static final int PROVIDER = 1;
        public static final int RANGE = 2;

        /** Returns the changes that would add it to a table. */
        public List<RouteChange> changes() {
            return List.of(
                    new RouteChange.AddGateway(gateway),
                    type == PROVIDER
                            ? new RouteChange.AddProvider(gateway.id(), number, mark, code)
                            : new RouteChange.AddRange(gateway.id(), number, mark, code));
        }
    }

    public RouteList {
        entries = List.copyOf(entries);
    }

    /** Returns the bodies of the responses that carry some entries. Exactly twenty get the end mark too. */
    public static List<SgipBody> instalments(List<Entry> entries) {
        if (entries.size() < MOST) {
            return List.of(new RouteList(entries.isEmpty() ? Result.NO_ROUTE : Result.OK, entries));
        }
        List<SgipBody> bodies = new ArrayList<>();
        for (int from = 0; from < entries.size(); from += MOST) {
            bodies.add(new RouteList(Result.OK, entries.subList(from, Math.min(entries.size(), from + MOST))));
        }
        bodies.add(EMPTY);
        return bodies;
    }

    static RouteList layout(Layout<RouteList> at) throws MalformedException {
        return new RouteList(
                at.u8("Result", RouteList::result, Result.MEANINGS),
                at.list(
                        at.u32("Count", list -> list.entries.size()),
                        RouteList::entries,
                        entry -> new Entry(
                                entry.u8("Type", Entry::type),
                                entry.text("Number", NUMBER, Entry::number),
                                entry.text("Mark", 10, Entry::mark),
                                entry.text("Code", 5, Entry::code),
                                entry.part(Entry::gateway, Gateway::layout),
                                entry.octets("Reserve", 8, Entry::reserve))));
    }
}
