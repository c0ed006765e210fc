package org.tipring.exchange.messages;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.store.Store;
import org.tipring.gateway.Piece;
import org.tipring.sms.Address;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Joiner;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.tpdu.DataCoding;
import org.tipring.sms.tpdu.Direction;
import org.tipring.sms.tpdu.ProtocolId;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.sms.tpdu.UserData;
import org.tipring.sms.tpdu.Validity;

/** What a message says, in segments as TPDUs hold them. That form loses nothing of any protocol's. */
public final class Payload {
    /** Marks a part that is still GB18030, since its sender may have cut within a character. As TP-DCS it reads as data. */
    public static final DataCoding GB_PART = new DataCoding(0x47);

    private final List<UserData> segments;
    private final ProtocolId protocol;
    private volatile @Nullable Columns columns;

    /** As the database holds it. */
    record Columns(String text, Bytes octets) {}

    public Payload(List<UserData> segments, ProtocolId protocol) {
        this.segments = List.copyOf(segments);
        this.protocol = protocol;
    }

    public List<UserData> segments() {
        return segments;
    }

    public ProtocolId protocol() {
        return protocol;
    }

    /** Throws {@link IllegalArgumentException} if it needs more than 255 segments. */
    public static Payload of(Content content) {
        return new Payload(Splitter.NO_SHIFT_TABLES.split(content, 0), ProtocolId.PLAIN);
    }

    /** Returns what a message from any line protocol says, with its replace type. */
    public static Payload of(ShortMessage message) {
        int type = message.options().replaceType();
        return new Payload(of(message.content()).segments(), type == 0 ? ProtocolId.PLAIN : ProtocolId.replacing(type));
    }

    /** Returns the whole of a long message. */
    static Payload joining(List<UserData> segments, ProtocolId protocol) {
        if (segments.stream().noneMatch(segment -> segment.coding().equals(GB_PART))) {
            return new Payload(segments, protocol);
        }
        StringBuilder text = new StringBuilder();
        Bytes run = Bytes.EMPTY;
        for (UserData segment : segments) {
            boolean chinese = segment.coding().equals(GB_PART);
            text.append(
                    chinese ? "" : run.toText(Piece.GB18030) + segment.text().orElse(""));
            run = chinese ? run.concat(segment.body()) : Bytes.EMPTY;
        }
        Bytes units =
                Bytes.copyOf(text.append(run.toText(Piece.GB18030)).toString().getBytes(StandardCharsets.UTF_16BE));
        // With no headers there is no limit on their number.
        return new Payload(
                IntStream.rangeClosed(0, Math.max(0, units.length() - 1) / UserData.MAX_OCTETS)
                        .mapToObj(index -> units.slice(
                                index * UserData.MAX_OCTETS,
                                Math.min(units.length(), (index + 1) * UserData.MAX_OCTETS)))
                        .map(body -> new UserData(DataCoding.UCS2, List.of(), body))
                        .toList(),
                protocol);
    }

    public Content content() {
        return Joiner.contentOf(segments);
    }

    /**
     * Returns it cut afresh, for an outlet that carries segments. A single one goes just as it came.
     *
     * @param reference tells its segments from those of other messages
     */
    public List<UserData> cut(int reference) {
        UserData first = segments.get(0);
        if (segments.size() == 1 && first.header().isEmpty()) {
            return segments;
        }
        OptionalInt messageClass = first.coding().messageClass();
        return Splitter.NO_SHIFT_TABLES.split(content(), reference & 0xFF).stream()
                .map(data -> messageClass.isEmpty()
                        ? data
                        : new UserData(data.coding().withClass(messageClass.getAsInt()), data.header(), data.body()))
                .toList();
    }

    /** Returns which part of a long message it is. If its later segments are numbered too, it is the whole. */
    Optional<Concatenation> part() {
        if (segments.get(0).header().isEmpty()) {
            return Optional.empty();
        }
        boolean whole =
                segments.size() > 1 && segments.get(1).find(Concatenation.class).isPresent();
        return segments.get(0).find(Concatenation.class).filter(part -> !whole && part.isValid() && part.total() > 1);
    }

    /** They are kept, so that a sender's thread can make them for the one thread that writes. */
    Columns columns() {
        Columns made = columns;
        if (made == null) {
            // A segment can end in half of a surrogate pair, which no database takes.
            String whole = new String(content().text().getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
            made = new Columns(Store.text(whole), tpdus());
            columns = made;
        }
        return made;
    }

    byte[] encode() {
        return columns().octets().toArray();
    }

    private Bytes tpdus() {
        ByteWriter octets = new ByteWriter();
        for (UserData segment : segments) {
            Bytes tpdu = new Submit(Set.of(), 0, Address.of(""), protocol, Validity.NONE, segment).encode();
            octets.u8(tpdu.length()).bytes(tpdu);
        }
        return octets.toBytes();
    }

    static Payload decode(byte[] stored) {
        List<Submit> tpdus = new ArrayList<>();
        try {
            for (ByteReader reader = new ByteReader(Bytes.copyOf(stored)); reader.hasRemaining(); ) {
                tpdus.add((Submit) Tpdu.decode(reader.take(reader.u8("a length"), "a segment"), Direction.TO_CENTRE));
            }
        } catch (MalformedException spoilt) {
            throw new IllegalStateException("a stored message is damaged", spoilt);
        }
        return new Payload(
                tpdus.stream().map(Submit::data).toList(), tpdus.get(0).protocol());
    }
}
