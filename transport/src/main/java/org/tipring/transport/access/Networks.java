package org.tipring.transport.access;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;

/** A set of addresses, given as in {@code 192.168.1.0/24}. */
public final class Networks {
    public static final Networks NONE = of(List.of());
    public static final Networks LOOPBACK = of(List.of("127.0.0.0/8", "::1"));
    public static final Networks ANY = of(List.of("0.0.0.0/0", "::/0"));

    private record Block(Bytes address, int bits) {
        boolean contains(byte[] other) {
            return other.length == address.length()
                    && IntStream.range(0, bits)
                            .allMatch(bit -> ((other[bit / 8] ^ address.get(bit / 8)) & 0x80 >> bit % 8) == 0);
        }
    }

    private final List<Block> blocks;

    private Networks(List<Block> blocks) {
        this.blocks = blocks;
    }

    /** Reads addresses with or without a prefix length. Host names are refused, since they can be made to lie. */
    public static Networks of(List<String> texts) {
        return new Networks(texts.stream().map(Networks::block).toList());
    }

    /** Returns the address that is written in figures, without ever looking up a name. */
    public static Optional<InetAddress> literal(String text) {
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(text));
    }

    public boolean contains(InetAddress address) {
        byte[] octets = address.getAddress();
        return blocks.stream().anyMatch(block -> block.contains(octets));
    }

    private static Block block(String text) {
        String[] parts = text.strip().split("/", 2);
        byte[] address = NetUtil.createByteArrayFromIpAddressString(parts[0]);
        if (address == null
                || (parts.length == 2
                        && (!parts[1].matches("\\d{1,3}") || Integer.parseInt(parts[1]) > 8 * address.length))) {
            throw new IllegalArgumentException("'" + text + "' is not a network, such as 192.168.1.0/24");
        }
        return new Block(Bytes.copyOf(address), parts.length == 2 ? Integer.parseInt(parts[1]) : 8 * address.length);
    }
}
