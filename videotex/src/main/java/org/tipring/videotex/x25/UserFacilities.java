package org.tipring.videotex.x25;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.MalformedException;

/** The optional user facilities of a call (X.25 clause 7), in the order of the wire. */
public record UserFacilities(List<Facility> all) {
    private static final int MARKER = 0x00;
    private static final int FAST_SELECT = 0x01;
    private static final int PACKET_SIZE = 0x42;
    private static final int WINDOW_SIZE = 0x43;
    private static final int UNRESTRICTED = 2;
    private static final int RESTRICTED = 3;

    /** A code's top two bits say that one, two or three octets follow; or, from this code on, a length. */
    private static final int COUNTED = 0xC0;

    public static final UserFacilities NONE = new UserFacilities(List.of());
    public static final UserFacilities DEFAULT = of(Flow.DEFAULT, Flow.DEFAULT);

    /** A code and its parameters. */
    public record Facility(int code, Bytes value) {
        private static final Map<Integer, String> NAMES = Labels.of(
                "Marker; Fast Select and reverse charging; Throughput class; Closed user group; 0x42=Packet size; Window size; 0xC9=Called address extension; 0xCB=Calling address extension");

        public String name() {
            return NAMES.getOrDefault(code, "Facility " + Bytes.of(code));
        }

        public String meaning() {
            return switch (code) {
                case PACKET_SIZE ->
                    "2^" + value.get(0) + " bytes from the called end, 2^" + value.get(1) + " from the calling";
                case WINDOW_SIZE -> value.get(0) + " from the called end, " + value.get(1) + " from the calling";
                default -> value.toString();
            };
        }
    }

    /**
     * The flow control of one direction.
     *
     * @param sizeExponent a packet holds two to this power of octets
     * @param window how many packets may be unacknowledged
     */
    public record Flow(int sizeExponent, int window) {
        public static final Flow DEFAULT = new Flow(7, 2);

        public boolean isValid() {
            return sizeExponent >= 4 && sizeExponent <= 12 && window >= 1 && window < Packets.MODULUS;
        }

        public int packetSize() {
            return 1 << sizeExponent;
        }
    }

    public UserFacilities {
        all = List.copyOf(all);
    }

    /** Returns the two that RFC 1613 6.1 wants in every call. */
    public static UserFacilities of(Flow fromCalled, Flow fromCalling) {
        return new UserFacilities(List.of(
                new Facility(PACKET_SIZE, Bytes.of(fromCalled.sizeExponent(), fromCalling.sizeExponent())),
                new Facility(WINDOW_SIZE, Bytes.of(fromCalled.window(), fromCalling.window()))));
    }

    static UserFacilities read(ByteReader reader) throws MalformedException {
        List<Facility> all = new ArrayList<>();
        while (reader.hasRemaining()) {
            int code = reader.u8("a facility");
            int length = code >= COUNTED ? reader.u8("a facility's length") : (code >> 6) + 1;
            all.add(new Facility(code, reader.take(length, "a facility's parameters")));
        }
        return new UserFacilities(all);
    }

    public UserFacilities withFastSelect() {
        return new UserFacilities(Stream.concat(
                        Stream.of(new Facility(FAST_SELECT, Bytes.of(UNRESTRICTED << 6))), all.stream())
                .toList());
    }

    public boolean hasFastSelect() {
        return octet(FAST_SELECT, 0, 0) >> 6 >= UNRESTRICTED;
    }

    /** Tells whether the only answer allowed is to clear the call. */
    public boolean restrictsResponse() {
        return octet(FAST_SELECT, 0, 0) >> 6 == RESTRICTED;
    }

    public Flow fromCalled(Flow otherwise) {
        return flow(0, otherwise);
    }

    public Flow fromCalling(Flow otherwise) {
        return flow(1, otherwise);
    }

    Bytes toBytes() {
        ByteWriter octets = new ByteWriter();
        for (Facility facility : all) {
            octets.u8(facility.code());
            if (facility.code() >= COUNTED) {
                octets.u8(facility.value().length());
            }
            octets.bytes(facility.value());
        }
        return octets.toBytes();
    }

    private Flow flow(int direction, Flow otherwise) {
        return new Flow(
                octet(PACKET_SIZE, direction, otherwise.sizeExponent()),
                octet(WINDOW_SIZE, direction, otherwise.window()));
    }

    /** After a marker, the codes are some network's own. */
    private int octet(int code, int index, int otherwise) {
        return all.stream()
                .takeWhile(facility -> facility.code() != MARKER)
                .filter(facility -> facility.code() == code)
                .mapToInt(facility -> facility.value().get(index))
                .reduce(otherwise, (earlier, later) -> later);
    }
}
