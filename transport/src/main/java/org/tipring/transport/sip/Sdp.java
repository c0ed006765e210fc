package org.tipring.transport.sip;

import gov.nist.javax.sdp.parser.SDPAnnounceParser;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.sdp.MediaDescription;
import javax.sdp.SdpException;
import javax.sdp.SessionDescription;
import org.tipring.modem.codec.G711;
import org.tipring.transport.access.Networks;

/** Offers and answers (RFC 3264) for one stream of G.711. Any other codec would ruin a modem's signal. */
final class Sdp {
    static final int EVENT_TYPE = 101;

    /**
     * A description that we can use.
     *
     * @param before the answer's lines for the streams ahead of ours, all refused; likewise {@code after}
     */
    record Description(Media media, String before, String after) {}

    private final long session = System.currentTimeMillis();
    private final InetSocketAddress own;
    private String last = "";
    private int version;

    Sdp(InetSocketAddress own) {
        this.own = own;
    }

    /** Returns nothing if the text is no SDP, or has no stream of G.711 over plain RTP. */
    static Optional<Description> parse(String text) {
        try {
            // SdpFactory would print a stack trace for each malformed offer.
            SessionDescription session = new SDPAnnounceParser(text.strip() + "\r\n").parse();
            Media chosen = null;
            StringBuilder before = new StringBuilder();
            StringBuilder after = new StringBuilder();
            for (Object item : session.getMediaDescriptions(true)) {
                MediaDescription stream = (MediaDescription) item;
                Optional<Media> usable = chosen == null ? media(session, stream) : Optional.empty();
                if (usable.isPresent()) {
                    chosen = usable.get();
                } else {
                    javax.sdp.Media line = stream.getMedia();
                    (chosen == null ? before : after)
                            .append("m=" + line.getMediaType() + " 0 " + line.getProtocol() + " "
                                    + formats(stream).stream().findFirst().orElse("0") + "\r\n");
                }
            }
            return Optional.ofNullable(chosen)
                    .map(media -> new Description(media, before.toString(), after.toString()));
        } catch (ParseException | SdpException | RuntimeException malformed) {
            // The parser meets some malformed lines with an unchecked exception.
            return Optional.empty();
        }
    }

    String offer() {
        return describe(audio(List.of(Media.PCMU, Media.PCMA), OptionalInt.of(EVENT_TYPE), "sendrecv"));
    }

    String answer(Description offer) {
        Media media = offer.media();
        String direction = media.receives()
                ? (media.sends() ? "sendrecv" : "sendonly")
                : (media.sends() ? "recvonly" : "inactive");
        return describe(
                offer.before() + audio(List.of(media.payloadType()), media.eventType(), direction) + offer.after());
    }

    private String audio(List<Integer> types, OptionalInt eventType, String direction) {
        StringBuilder list = new StringBuilder();
        StringBuilder maps = new StringBuilder();
        for (int type : types) {
            list.append(' ').append(type);
            maps.append("a=rtpmap:" + type + (type == Media.PCMU ? " PCMU" : " PCMA") + "/8000\r\n");
        }
        eventType.ifPresent(type -> {
            list.append(' ').append(type);
            maps.append("a=rtpmap:" + type + " telephone-event/8000\r\na=fmtp:" + type + " 0-15\r\n");
        });
        return "m=audio " + own.getPort() + " RTP/AVP" + list + "\r\n" + maps
                + "a=ptime:20\r\na=silenceSupp:off - - - -\r\na=" + direction + "\r\n";
    }

    /** The version rises only when something has changed (clause 8). */
    private String describe(String streams) {
        version += streams.equals(last) ? 0 : 1;
        last = streams;
        String host = own.getAddress().getHostAddress().replaceFirst("%.*", "");
        String address = (host.contains(":") ? "IN IP6 " : "IN IP4 ") + host;
        return "v=0\r\no=- " + session + " " + version + " " + address + "\r\ns=Tipring\r\nc=" + address
                + "\r\nt=0 0\r\n" + streams;
    }

    private static Optional<Media> media(SessionDescription session, MediaDescription stream) throws SdpException {
        javax.sdp.Media line = stream.getMedia();
        javax.sdp.Connection connection =
                stream.getConnection() != null ? stream.getConnection() : session.getConnection();
        Optional<InetAddress> host = connection == null ? Optional.empty() : Networks.literal(connection.getAddress());
        Optional<String> codec = formats(stream).stream()
                .filter(format -> format.equals("" + Media.PCMU) || format.equals("" + Media.PCMA))
                .findFirst();
        if (!line.getMediaType().equals("audio")
                || !line.getProtocol().equals("RTP/AVP")
                || line.getMediaPort() == 0
                || host.isEmpty()
                || host.get().isMulticastAddress()
                || codec.isEmpty()) {
            return Optional.empty();
        }
        List<String> attributes = Stream.concat(lines(stream.getAttributes(true)), lines(session.getAttributes(true)))
                .toList();
        OptionalInt eventType = attributes.stream()
                .filter(attribute -> attribute.matches("a=rtpmap:(9[6-9]|1[01]\\d|12[0-7]) telephone-event/8000.*"))
                .mapToInt(attribute -> Integer.parseInt(attribute.replaceAll("a=rtpmap:| .*", "")))
                .findFirst();
        String direction = attributes.stream()
                .filter(attribute -> attribute.matches("a=(sendrecv|sendonly|recvonly|inactive)"))
                .findFirst()
                .orElse("a=sendrecv");
        // An address of zeros is the old way to put a call on hold (RFC 2543).
        return Optional.of(new Media(
                new InetSocketAddress(host.get(), line.getMediaPort()),
                codec.get().equals("" + Media.PCMA) ? G711.A_LAW : G711.MU_LAW,
                eventType,
                direction.contains("recv") && !host.get().isAnyLocalAddress(),
                direction.contains("send")));
    }

    private static List<String> formats(MediaDescription stream) throws SdpException {
        return lines(stream.getMedia().getMediaFormats(true)).toList();
    }

    private static Stream<String> lines(List<?> fields) {
        return fields.stream().map(field -> field.toString().strip().toLowerCase(Locale.ROOT));
    }
}
