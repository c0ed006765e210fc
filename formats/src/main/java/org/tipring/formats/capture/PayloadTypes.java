package org.tipring.formats.capture;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;

/** Names payload types, from RFC 3551 and from any SDP that has been seen. */
final class PayloadTypes {
    static final String EVENTS = "TELEPHONE-EVENT";
    static final String COMFORT_NOISE = "CN";

    private static final Map<Integer, String> STATIC =
            Map.of(0, "PCMU", 2, "G726-32", 3, "GSM", 4, "G723", 8, "PCMA", 9, "G722", 13, COMFORT_NOISE, 18, "G729");
    private static final Pattern SDP_LINE =
            Pattern.compile("^m=\\w+ (\\d{1,5}) |^a=rtpmap:(\\d{1,3}) ([\\w.-]{1,32})/", Pattern.MULTILINE);
    private static final int MAX_MAPPINGS = 16_384;

    private record Mapping(int port, int payloadType) {}

    /** Keyed by port alone, since NAT often changes the address and less often the port. */
    private final Map<Mapping, String> offered = new LinkedHashMap<>();

    void learnFrom(Bytes signalling) {
        String text = signalling.toLatin1();
        if (!text.contains("a=rtpmap:")) {
            return;
        }
        int port = 0;
        for (Matcher line = SDP_LINE.matcher(text); line.find(); ) {
            if (line.group(1) != null) {
                port = Integer.parseInt(line.group(1));
            } else {
                offered.put(
                        new Mapping(port, Integer.parseInt(line.group(2))),
                        line.group(3).toUpperCase(Locale.ROOT));
            }
            if (offered.size() > MAX_MAPPINGS) {
                offered.remove(offered.keySet().iterator().next());
            }
        }
    }

    String nameOf(Captured packet, int destinationPort) {
        String name = offered.getOrDefault(
                new Mapping(destinationPort, packet.rtp().payloadType()),
                STATIC.get(packet.rtp().payloadType()));
        if (name != null) {
            return name;
        }
        // No codec has frames of four bytes.
        return packet.rtp().payload().length() == 4
                ? EVENTS
                : "payload type " + packet.rtp().payloadType();
    }
}
