package org.tipring.callerid.reader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tipring.callerid.japan.JapanMessage;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.RawMessage;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskBurst;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.Repair;

/** Finds ETSI, Bellcore and Japanese frames in a burst or a byte dump, and nothing in other serial data. */
public final class FrameReader {
    /** No more than this are returned from one dump. */
    public static final int MAX_FRAMES = 100_000;

    /** The shortest mark signal is BT's 55 bits; a pause within a frame is at most 10. */
    private static final int MARK_SIGNAL_BITS = 40;
    /** How many false characters noise may put between a preamble and its frame. */
    private static final int MAX_JUNK = 4;

    private static final int SMEARING_MARK_BITS = 20;
    private static final double SMEARED_MARGIN = 3;
    private static final int SEIZURE_WORD = 0x55;
    private static final int SHORTEST_SEIZURE = 4;
    private static final int LONGEST_FRAME = Message.MAX_BODY + Message.OVERHEAD;

    private final List<FskCharacter> characters;
    private final Bytes octets;
    private final IntUnaryOperator idleBitsBefore;
    private final Dialect dialect;

    /** What stands before a character, as evidence that a frame starts there. */
    private enum Lead {
        SEIZURE,
        /** Nothing, a mark signal or another frame. */
        OPENING,
        OTHER_DATA
    }

    private FrameReader(List<FskCharacter> characters, IntUnaryOperator idleBitsBefore, Dialect dialect) {
        this.characters = characters;
        this.octets = Bytes.of(characters.stream().mapToInt(FskCharacter::word).toArray());
        this.idleBitsBefore = idleBitsBefore;
        this.dialect = dialect;
    }

    /** Returns the frames in a burst, in the dialect that is usual for its modem. */
    public static List<HeardFrame> read(FskBurst burst) {
        return read(burst, Dialect.usualFor(burst.measurement().mode()));
    }

    public static List<HeardFrame> read(FskBurst burst, Dialect dialect) {
        if (burst.characters().stream().anyMatch(character -> character.band().wordBits() != Byte.SIZE)) {
            return List.of();
        }
        List<FskCharacter> characters = IntStream.range(0, burst.characters().size())
                .mapToObj(index -> burst.idleBitsBefore(index) < SMEARING_MARK_BITS
                        ? burst.characters().get(index)
                        : doubted(burst.characters().get(index)))
                .toList();
        return new FrameReader(characters, burst::idleBitsBefore, dialect).scan();
    }

    /**
     * A voice codec that has settled on steady mark smears the first character after it, and leaves the receiver sure
     * of the wrong one. So the commonest message type is always allowed as a second reading there.
     */
    private static FskCharacter doubted(FskCharacter first) {
        int usual = MessageType.CALL_SETUP.code();
        if (first.word() == usual) {
            return first;
        }
        List<FskCharacter.Alternative> alternatives = new ArrayList<>(first.alternatives());
        alternatives.removeIf(other -> other.word() == usual && other.margin() > SMEARED_MARGIN);
        if (alternatives.stream().noneMatch(other -> other.word() == usual)) {
            alternatives.add(new FskCharacter.Alternative(usual, SMEARED_MARGIN));
        }
        alternatives.sort(Comparator.comparingDouble(FskCharacter.Alternative::margin));
        return new FskCharacter(
                first.band(), first.word(), first.start(), first.end(), first.framingError(), alternatives);
    }

    /** Returns the frames in what a UART delivered, with or without the seizure and the stray bytes around them. */
    public static List<HeardFrame> read(Bytes dump, Dialect dialect) {
        // They are shared, since a dump may have millions.
        List<FskCharacter> certain = IntStream.range(0, 1 << Byte.SIZE)
                .mapToObj(octet -> new FskCharacter(FskBand.MAIN, octet, 0, 0, false, List.of()))
                .toList();
        List<FskCharacter> characters = dump.stream().mapToObj(certain::get).toList();
        return new FrameReader(characters, index -> 0, dialect).scan();
    }

    private List<HeardFrame> scan() {
        List<HeardFrame> frames = new ArrayList<>();
        int previousEnd = 0;
        int at = 0;
        while (at < octets.length() && frames.size() < MAX_FRAMES) {
            if (octets.get(at) == SEIZURE_WORD
                    && characters.get(at).alternatives().isEmpty()) {
                at++;
                continue;
            }
            Lead lead = lead(previousEnd, at);
            Optional<HeardFrame> frame = frameAt(at, lead);
            if (frame.isPresent()) {
                frames.add(frame.get());
                previousEnd = frame.get().to();
                at = previousEnd;
            } else {
                at += isShortMessage(at, lead) ? extent(at) : 1;
            }
        }
        return List.copyOf(frames);
    }

    private Lead lead(int previousEnd, int at) {
        int seizure = 0;
        for (int index = Math.max(previousEnd, at - 2 * SHORTEST_SEIZURE - MAX_JUNK); index < at; index++) {
            seizure += octets.get(index) == SEIZURE_WORD ? 1 : 0;
        }
        if (seizure >= 2 * SHORTEST_SEIZURE || (seizure >= SHORTEST_SEIZURE && followsMark(at))) {
            return Lead.SEIZURE;
        }
        return at - previousEnd <= MAX_JUNK + seizure ? Lead.OPENING : Lead.OTHER_DATA;
    }

    private boolean followsMark(int at) {
        return idleBitsBefore.applyAsInt(at) >= MARK_SIGNAL_BITS;
    }

    private Optional<HeardFrame> frameAt(int at, Lead lead) {
        if (opensJapanese(at)) {
            return Optional.of(japanese(at));
        }
        if (at + 1 == octets.length() || (lead == Lead.OTHER_DATA && !Plausibility.isStandardType(octets.get(at)))) {
            return Optional.empty();
        }
        return good(at, lead).or(() -> damaged(at, lead));
    }

    private Optional<HeardFrame> good(int at, Lead lead) {
        if (readings(at).noneMatch(Plausibility::isCallerIdType)) {
            return Optional.empty();
        }
        IntStream lengths = lead == Lead.OTHER_DATA && !Plausibility.beginsLikeMessage(ahead(at))
                ? IntStream.of(octets.get(at + 1)).filter(length -> sumsToZero(at, length))
                : readings(at + 1);
        List<HeardFrame> found = lengths.map(length -> at + length + Message.OVERHEAD)
                .filter(to -> to <= octets.length())
                .mapToObj(to -> trusted(at, to, lead))
                .flatMap(Optional::stream)
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private Optional<HeardFrame> trusted(int from, int to, Lead lead) {
        List<FskCharacter> frame = characters.subList(from, to);
        // A carrier that stops early spoils only the checksum's stop bit (ETS 300 659-1 clause 5.3).
        boolean framed = frame.subList(0, frame.size() - 1).stream().noneMatch(FskCharacter::framingError);
        return Repair.read(
                        frame,
                        bytes -> Plausibility.exact(bytes, dialect).isPresent(),
                        bytes -> Plausibility.exact(bytes, dialect)
                                .filter(Plausibility::isPlausible)
                                .isPresent())
                .flatMap(reading -> Plausibility.exact(reading.bytes(), dialect)
                        .filter(message ->
                                Plausibility.isPlausible(message) || (framed && isInPlace(message, from, to, lead)))
                        .map(message ->
                                new HeardFrame.Good(from, to, reading.bytes(), message, reading.repairedOffsets())));
    }

    /** Returns whether a message that breaks the rules stands where only a caller ID would. */
    private boolean isInPlace(Message message, int from, int to, Lead lead) {
        if (Plausibility.isRecognisable(message)) {
            return lead != Lead.OTHER_DATA || Plausibility.beginsLikeMessage(ahead(from));
        }
        boolean isAll = from == 0 && to == octets.length();
        return (lead == Lead.SEIZURE && octets.length() - to <= MAX_JUNK) || isAll;
    }

    private Optional<HeardFrame> damaged(int at, Lead lead) {
        int type = octets.get(at);
        Bytes heard = octets.slice(at, at + extent(at));
        boolean standard = Plausibility.isStandardType(type);
        boolean evident;
        if (Plausibility.beginsLikeMessage(ahead(at))) {
            evident = standard || (lead == Lead.SEIZURE && !isShortMessage(at, lead) && !hidesFrame(at));
        } else {
            boolean isAll = at == 0 && heard.length() == octets.length() && isWellFormed(heard);
            evident = standard && (isAll || (lead == Lead.SEIZURE && startsData(at) && !hidesFrame(at)));
        }
        return evident
                ? Optional.of(new HeardFrame.Damaged(at, at + heard.length(), heard, reason(heard)))
                : Optional.empty();
    }

    private boolean startsData(int at) {
        return followsMark(at) || (octets.get(at - 1) & 0x7F) == SEIZURE_WORD;
    }

    /** Returns whether the character is only noise just before a real frame. */
    private boolean hidesFrame(int at) {
        return IntStream.range(at + 1, Math.min(octets.length() - 1, at + 1 + MAX_JUNK))
                .anyMatch(next -> good(next, Lead.OPENING).isPresent()
                        || (Plausibility.isStandardType(octets.get(next))
                                && Plausibility.beginsLikeMessage(ahead(next)))
                        || (isShortMessage(next, Lead.OPENING) && sumsToZero(next, octets.get(next + 1))));
    }

    private boolean isWellFormed(Bytes heard) {
        return heard.length() > Message.OVERHEAD
                && heard.length() == heard.get(1) + Message.OVERHEAD
                && !(Message.of(heard.get(0), heard.slice(2, heard.length() - 1), dialect) instanceof RawMessage);
    }

    private String reason(Bytes heard) {
        try {
            Message message = Message.decode(heard, dialect);
            if (!Plausibility.isCallerIdType(message.type())) {
                return "unknown message type " + Bytes.of(message.type());
            }
            return message instanceof RawMessage
                    ? "the checksum fits, but the body does not fit the message's type and length"
                    : "the checksum fits, but the frame was not heard clearly enough to trust";
        } catch (MalformedException malformed) {
            return malformed.getMessage();
        }
    }

    /** Fixed-line SMS has the same frame with other types (ES 201 912), and its payload may hold anything. */
    private boolean isShortMessage(int at, Lead lead) {
        int type = octets.get(at);
        if (at + 1 == octets.length() || !((type >= 0x91 && type <= 0x97) || (type >= 0x10 && type <= 0x17))) {
            return false;
        }
        return sumsToZero(at, octets.get(at + 1))
                || (lead != Lead.OTHER_DATA && (at == 0 || followsMark(at)) && !hidesFrame(at));
    }

    private boolean opensJapanese(int at) {
        Bytes opening = JapanMessage.OPENING;
        if (at + opening.length() > octets.length()) {
            return false;
        }
        for (int index = 0; index < opening.length(); index++) {
            int wanted = opening.get(index);
            if (readings(at + index).noneMatch(word -> word == wanted)) {
                return false;
            }
        }
        return true;
    }

    private HeardFrame japanese(int at) {
        int to = at + JapanMessage.frameLength(ahead(at));
        Predicate<Bytes> valid = bytes -> japanese(at, bytes, List.of()) instanceof HeardFrame.Good;
        // Parity and a 16-bit CRC need no help from the contents.
        return Repair.read(characters.subList(at, to), valid, valid)
                .map(reading -> japanese(at, reading.bytes(), reading.repairedOffsets()))
                .orElseGet(() -> japanese(at, octets.slice(at, to), List.of()));
    }

    private static HeardFrame japanese(int at, Bytes frame, List<Integer> repairedOffsets) {
        try {
            return new HeardFrame.Good(at, at + frame.length(), frame, JapanMessage.decode(frame), repairedOffsets);
        } catch (MalformedException malformed) {
            return new HeardFrame.Damaged(at, at + frame.length(), frame, malformed.getMessage());
        }
    }

    /** Returns how far a frame reaches by its length octet, stopping early at the end or at a new preamble. */
    private int extent(int at) {
        int end = Math.min(octets.length(), at + octets.get(at + 1) + Message.OVERHEAD);
        for (int next = at + 2; next < end; next++) {
            boolean introduced = followsMark(next) || lead(at, next) == Lead.SEIZURE;
            if (introduced && Plausibility.isStandardType(octets.get(next))) {
                return next - at;
            }
        }
        return end - at;
    }

    private boolean sumsToZero(int at, int bodyLength) {
        int to = at + bodyLength + Message.OVERHEAD;
        return to <= octets.length() && Message.checksum(octets.slice(at, to)) == 0;
    }

    private Bytes ahead(int at) {
        return octets.slice(at, Math.min(octets.length(), at + LONGEST_FRAME));
    }

    /** Returns what a character was heard as, then what else it might have been. */
    private IntStream readings(int at) {
        return characters.get(at).readings();
    }
}
