package org.tipring.formats.capture;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * The payload of a UDP datagram or a TCP segment.
 *
 * @param whole false if the capture kept only its start
 * @param sequence TCP's number for the first octet
 */
record Datagram(Endpoint source, Endpoint destination, boolean udp, Bytes payload, boolean whole, int sequence) {
    static final int ETHERNET = 1;

    private static final Set<Integer> VLAN_TAGS = Set.of(0x8100, 0x88A8, 0x9100);
    private static final Set<Integer> IP_TYPES = Set.of(0x0800, 0x86DD);
    private static final int PPPOE = 0x8864;
    private static final int TCP = 6;
    private static final int UDP = 17;
    private static final Set<Integer> IPV6_EXTENSIONS = Set.of(0, 43, 60);

    /** What comes before the IP header, for the link types with a fixed header: loopback, raw IP and Linux cooked. */
    private static final Map<Integer, Integer> LINK_HEADERS =
            Map.of(0, 4, 108, 4, 12, 0, 101, 0, 228, 0, 229, 0, 113, 16, 276, 20);

    /** An IP address and a port. */
    record Endpoint(Bytes address, int port) {
        @Override
        public String toString() {
            if (address.length() == 4) {
                return address.stream().mapToObj(Integer::toString).collect(Collectors.joining(".")) + ":" + port;
            }
            String groups = IntStream.range(0, 8)
                    .mapToObj(group -> Integer.toHexString(address.get(2 * group) << 8 | address.get(2 * group + 1)))
                    .collect(Collectors.joining(":"));
            return "[" + groups.replaceFirst("(^|:)0(:0)+(:|$)", "::") + "]:" + port;
        }
    }

    static boolean isKnownLink(int linkType) {
        return linkType == ETHERNET || LINK_HEADERS.containsKey(linkType);
    }

    /** Returns nothing for any other traffic, and for fragments after the first. */
    static Optional<Datagram> in(Frame frame) {
        try {
            ByteReader reader = new ByteReader(frame.data());
            if (frame.linkType() != ETHERNET) {
                reader.take(LINK_HEADERS.getOrDefault(frame.linkType(), Integer.MAX_VALUE), "the link header");
            } else if (!skipEthernet(reader)) {
                return Optional.empty();
            }
            return ip(reader);
        } catch (MalformedException tooShort) {
            return Optional.empty();
        }
    }

    private static boolean skipEthernet(ByteReader reader) throws MalformedException {
        reader.take(12, "the addresses");
        int type = reader.u16be("the type");
        while (VLAN_TAGS.contains(type)) {
            type = (int) reader.u32be("a VLAN tag") & 0xFFFF;
        }
        if (type == PPPOE) {
            reader.take(8, "the PPPoE header");
        }
        return type == PPPOE || IP_TYPES.contains(type);
    }

    private static Optional<Datagram> ip(ByteReader reader) throws MalformedException {
        Bytes header = reader.take(20, "the IP header");
        if (header.get(0) >> 4 == 4) {
            reader.take(4 * (header.get(0) & 0x0F) - 20, "the options");
            boolean first = ((header.get(6) & 0x1F) | header.get(7)) == 0;
            return first
                    ? transport(
                            header.get(9),
                            header.slice(12, 16),
                            header.slice(16, 20),
                            unpadded(reader, (header.get(2) << 8 | header.get(3)) - 4 * (header.get(0) & 0x0F)))
                    : Optional.empty();
        }
        if (header.get(0) >> 4 != 6) {
            return Optional.empty();
        }
        header = header.concat(reader.take(20, "the IPv6 header"));
        int protocol = header.get(6);
        while (IPV6_EXTENSIONS.contains(protocol)) {
            protocol = reader.u8("the next header");
            reader.take(8 * reader.u8("its length") + 6, "an extension header");
        }
        return transport(protocol, header.slice(8, 24), header.slice(24, 40), reader);
    }

    /** Ethernet pads a short packet. A card that does the segmenting itself leaves the length at 0. */
    private static ByteReader unpadded(ByteReader reader, int length) throws MalformedException {
        return length > 0 && length < reader.remaining() ? reader.section(length, "the packet") : reader;
    }

    private static Optional<Datagram> transport(int protocol, Bytes from, Bytes to, ByteReader reader)
            throws MalformedException {
        Endpoint source = new Endpoint(from, reader.u16be("the source port"));
        Endpoint destination = new Endpoint(to, reader.u16be("the destination port"));
        if (protocol == UDP) {
            int length = (int) (reader.u32be("the length and checksum") >> 16) - 8;
            boolean whole = length <= reader.remaining();
            return Optional.of(new Datagram(
                    source, destination, true, whole ? reader.take(length, "the payload") : reader.rest(), whole, 0));
        }
        if (protocol != TCP) {
            return Optional.empty();
        }
        int sequence = (int) reader.u32be("the sequence number");
        reader.take(4 * (reader.take(5, "the TCP header").get(4) >> 4) - 13, "the rest of it");
        return Optional.of(new Datagram(source, destination, false, reader.rest(), true, sequence));
    }
}
