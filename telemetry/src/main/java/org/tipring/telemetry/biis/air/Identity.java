package org.tipring.telemetry.biis.air;

import java.util.List;
import java.util.Set;
import org.tipring.telemetry.biis.Address;

/** A station's own address, and those of the groups that it belongs to. */
public record Identity(Address address, Set<Address> groups) {
    public Identity {
        groups = Set.copyOf(groups);
        if (groups.contains(address)) {
            throw new IllegalArgumentException(address + " cannot be both a station and one of its groups");
        }
    }

    public static Identity of(Address address, Address... groups) {
        return new Identity(address, Set.copyOf(List.of(groups)));
    }

    public boolean answersTo(Address called) {
        return address.equals(called) || groups.contains(called);
    }
}
