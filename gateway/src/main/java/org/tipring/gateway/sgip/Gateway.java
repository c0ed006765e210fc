package org.tipring.gateway.sgip;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/**
 * A row of the table of gateways (annex 1).
 *
 * @param address IPv4
 * @param name with the password, what others log in to it with
 */
public record Gateway(String id, long address, String name, String password) {
    /** Takes an address in dotted figures. */
    public static Gateway of(String id, String address, String name, String password) {
        int[] octets = address.matches("\\d{1,3}(\\.\\d{1,3}){3}")
                ? Stream.of(address.split("\\.")).mapToInt(Integer::parseInt).toArray()
                : new int[] {-1};
        if (Arrays.stream(octets).anyMatch(octet -> octet < 0 || octet > 0xFF)) {
            throw new IllegalArgumentException("a gateway's address is IPv4, in figures");
        }
        return new Gateway(
                id, Arrays.stream(octets).asLongStream().reduce(0, (sum, octet) -> sum << 8 | octet), name, password);
    }

    public String host() {
        return new ByteWriter()
                .u32be(address).toBytes().stream().mapToObj(Integer::toString).collect(Collectors.joining("."));
    }

    /** Leaves the password out. */
    @Override
    public String toString() {
        return id + " at " + host();
    }

    static Gateway layout(Layout<Gateway> at) throws MalformedException {
        String id = at.text("SMGId", 6, Gateway::id);
        long address = at.u32("SMGIP", Gateway::address);
        at.meaning(() -> "(" + new Gateway(id, address, "", "").host() + ")");
        return new Gateway(
                id, address, at.text("LoginName", 16, Gateway::name), at.text("LoginPassword", 16, Gateway::password));
    }
}
