package org.tipring.gateway.sgip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The network's routes (annex 1), of which the GNS and every gateway hold a copy. Any thread may use it. */
public final class RouteTable {
    public static final int MAX_ROWS = 100_000;

    private final Map<String, Gateway> gateways = new TreeMap<>();
    private final Map<String, RouteChange.AddRange> ranges = new TreeMap<>();

    /** By number, a space and tag. */
    private final NavigableMap<String, RouteChange.AddProvider> providers = new TreeMap<>();

    public RouteTable() {}

    /** Makes a change, and returns its Result. Adding what is there already succeeds, so that a change can be sent again. */
    public synchronized int apply(RouteChange change) {
        boolean full = gateways.size() + ranges.size() + providers.size() >= MAX_ROWS;
        String id = change.gateway();
        boolean done;
        if (change instanceof RouteChange.AddGateway add) {
            done = !full && id.matches("\\d{6}");
            if (done) {
                gateways.put(id, add.added());
            }
        } else if (!gateways.containsKey(id)) {
            done = false;
        } else if (change instanceof RouteChange.AddProvider add) {
            done = !full && add(providers, add.number(), add.number() + " " + add.tag(), add);
        } else if (change instanceof RouteChange.AddRange add) {
            done = !full && add(ranges, add.range(), add.range(), add);
        } else if (change instanceof RouteChange.DeleteProvider delete) {
            done = remove(providers, delete.number() + " " + delete.tag(), id);
        } else if (change instanceof RouteChange.DeleteRange delete) {
            done = remove(ranges, delete.range(), id);
        } else if (change instanceof RouteChange.ModifyProvider to) {
            done = replace(
                    providers,
                    to.oldNumber() + " " + to.oldTag(),
                    new RouteChange.AddProvider(id, to.number(), to.tag(), to.company()));
        } else if (change instanceof RouteChange.ModifyRange to) {
            done = replace(ranges, to.oldRange(), new RouteChange.AddRange(id, to.range(), to.type(), to.area()));
        } else {
            done = move(
                    id, change instanceof RouteChange.ModifyGateway to ? Optional.of(to.changed()) : Optional.empty());
        }
        return done ? Result.OK : Result.BAD_GNS_OPERATION;
    }

    /** Makes it hold just what some changes add. */
    public synchronized void reset(List<RouteChange> additions) {
        gateways.clear();
        ranges.clear();
        providers.clear();
        additions.forEach(this::apply);
    }

    /** Returns the changes that would build it. */
    public synchronized List<RouteChange> contents() {
        List<RouteChange> all = new ArrayList<>();
        gateways.values().forEach(gateway -> all.add(new RouteChange.AddGateway(gateway)));
        all.addAll(providers.values());
        all.addAll(ranges.values());
        return all;
    }

    public synchronized List<Gateway> gateways() {
        return List.copyOf(gateways.values());
    }

    public synchronized Optional<Gateway> gateway(String id) {
        return Optional.ofNullable(gateways.get(id));
    }

    /** Returns the gateway of a telephone, by the longest range that its number begins with. */
    public synchronized Optional<Gateway> forUser(String number) {
        String national = number.startsWith("86") ? number.substring(2) : number;
        for (int length = Math.min(7, national.length()); length > 0; length--) {
            RouteChange.AddRange range = ranges.get(national.substring(0, length));
            if (range != null) {
                return gateway(range.gateway());
            }
        }
        return Optional.empty();
    }

    /** Returns the gateway of a provider, by the longest number and then the longest tag that match. */
    public synchronized Optional<Gateway> forProvider(String number, String text) {
        for (int length = number.length(); length > 0; length--) {
            String stem = number.substring(0, length);
            for (RouteChange.AddProvider provider : providers
                    .subMap(stem + " ", true, stem + "!", false)
                    .descendingMap()
                    .values()) {
                if (text.regionMatches(
                        true, 0, provider.tag(), 0, provider.tag().length())) {
                    return gateway(provider.gateway());
                }
            }
        }
        return Optional.empty();
    }

    public synchronized List<RouteList.Entry> query(QueryRoute query) {
        Stream<RouteList.Entry> all = Stream.concat(
                providers.values().stream()
                        .map(row -> entry(RouteList.Entry.PROVIDER, row.number(), row.tag(), row.company(), row)),
                ranges.values().stream()
                        .map(row -> entry(RouteList.Entry.RANGE, row.range(), row.type(), row.area(), row)));
        return all.filter(entry -> switch (query.type()) {
                    case QueryRoute.ALL -> true;
                    case QueryRoute.BY_GATEWAY -> entry.gateway().id().equals(query.number());
                    case QueryRoute.BY_RANGE ->
                        entry.type() == RouteList.Entry.RANGE && query.number().startsWith(entry.number());
                    case QueryRoute.BY_PROVIDER, QueryRoute.BY_PROVIDER_AND_TAG ->
                        entry.type() == RouteList.Entry.PROVIDER
                                && entry.number().equals(query.number())
                                && (query.type() == QueryRoute.BY_PROVIDER
                                        || query.tag().isEmpty()
                                        || entry.mark().equals(query.tag()));
                    default -> false;
                })
                .toList();
    }

    private RouteList.Entry entry(int type, String number, String mark, String code, RouteChange row) {
        return new RouteList.Entry(
                type, number, mark, code, gateway(row.gateway()).orElseThrow(), SgipPdu.RESERVE);
    }

    /** A gateway cannot take what is another's. */
    private static <R extends RouteChange> boolean add(Map<String, R> table, String number, String key, R row) {
        R old = table.get(key);
        boolean allowed =
                number.matches("\\d+") && (old == null || old.gateway().equals(row.gateway()));
        if (allowed) {
            table.put(key, row);
        }
        return allowed;
    }

    private static <R extends RouteChange> boolean remove(Map<String, R> table, String key, String gateway) {
        R old = table.get(key);
        return old != null && old.gateway().equals(gateway) && table.remove(key, old);
    }

    private <R extends RouteChange> boolean replace(Map<String, R> table, String oldKey, R row) {
        R old = table.get(oldKey);
        if (old == null || !remove(table, oldKey, row.gateway())) {
            return false;
        }
        boolean added = apply(row) == Result.OK;
        if (!added) {
            table.put(oldKey, old);
        }
        return added;
    }

    /** Gives a gateway's routes to its successor, or deletes them. */
    private boolean move(String id, Optional<Gateway> successor) {
        String newId = successor.map(Gateway::id).orElse(id);
        if (!newId.equals(id) && (gateways.containsKey(newId) || !newId.matches("\\d{6}"))) {
            return false;
        }
        gateways.remove(id);
        successor.ifPresent(gateway -> gateways.put(newId, gateway));
        providers.replaceAll((key, row) -> row.gateway().equals(id)
                ? new RouteChange.AddProvider(newId, row.number(), row.tag(), row.company())
                : row);
        ranges.replaceAll((key, row) ->
                row.gateway().equals(id) ? new RouteChange.AddRange(newId, row.range(), row.type(), row.area()) : row);
        providers.values().removeIf(row -> !gateways.containsKey(row.gateway()));
        ranges.values().removeIf(row -> !gateways.containsKey(row.gateway()));
        return true;
    }
}
