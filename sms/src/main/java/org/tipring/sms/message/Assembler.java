package org.tipring.sms.message;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.header.Element;
import org.tipring.sms.header.EmailHeader;
import org.tipring.sms.header.LanguageShift;
import org.tipring.sms.header.MessageWaiting;
import org.tipring.sms.header.ObjectScope;
import org.tipring.sms.header.Opaque;
import org.tipring.sms.header.PlacedObject;
import org.tipring.sms.header.ReusedObject;
import org.tipring.sms.header.TextFormat;
import org.tipring.sms.tpdu.DataCoding;
import org.tipring.sms.tpdu.UserData;

/** Makes the content of a message from its segments. */
final class Assembler {
    private final StringBuilder text = new StringBuilder();
    private final ByteWriter octets = new ByteWriter();
    private final List<Element> elements = new ArrayList<>();
    private final List<ReusedObject> reuses = new ArrayList<>();
    private final ByteWriter extended = new ByteWriter();
    private final ByteWriter compressed = new ByteWriter();
    private Bytes carried = Bytes.EMPTY;
    private int emailLength = -1;
    private int toPrompt;
    private int toWithhold;

    private Assembler() {}

    /** Takes the segments in order, with any that are missing left empty. */
    static Content assemble(List<Optional<UserData>> segments) {
        Assembler assembler = new Assembler();
        boolean unbroken = true;
        for (int index = 0; index < segments.size(); index++) {
            unbroken &= segments.get(index).isPresent();
            if (segments.get(index).isPresent()) {
                UserData segment = segments.get(index).get();
                boolean continued = index + 1 < segments.size()
                        && segments.get(index + 1)
                                .filter(next -> next.coding().alphabet()
                                        == segment.coding().alphabet())
                                .isPresent();
                assembler.add(segment, continued, unbroken);
            }
        }
        return assembler.content(segments.stream().flatMap(Optional::stream).toList());
    }

    private Content content(List<UserData> segments) {
        elements.addAll(ExtendedObjects.read(extended.toBytes(), compressed.toBytes(), reuses));
        if (emailLength >= 0) {
            elements.add(new EmailHeader(emailLength));
        }
        DataCoding coding = segments.get(0).coding();
        if (coding.isCompressed()) {
            return new Content(new Body.Compressed(coding, octets.toBytes()), elements);
        }
        boolean anyText = segments.stream().anyMatch(segment -> segment.text().isPresent());
        return new Content(anyText ? new Body.Text(text.toString()) : new Body.Data(octets.toBytes()), elements);
    }

    private void add(UserData segment, boolean continued, boolean unbroken) {
        int offset = text.length();
        Bytes body = carried.concat(segment.body());
        int keep = continued && endsMidCharacter(segment.coding(), body) ? body.length() - 1 : body.length();
        carried = body.slice(keep, body.length());
        text.append(decode(segment, body.slice(0, keep)));
        octets.bytes(segment.body());
        segment.coding()
                .waiting()
                .filter(lamp -> segment.find(MessageWaiting.class).isEmpty())
                .ifPresent(this::addOnce);
        for (Element element : segment.header()) {
            if (element instanceof EmailHeader email) {
                int length =
                        segment.coding().alphabet() == DataCoding.Alphabet.UCS2 ? 2 * email.length() : email.length();
                emailLength = Math.max(0, emailLength)
                        + decode(segment, body.slice(0, Math.min(length, keep))).length();
            } else {
                add(element, offset, unbroken);
            }
        }
    }

    private void add(Element element, int offset, boolean unbroken) {
        if (element instanceof PlacedObject placed) {
            Set<PlacedObject.Handling> handling = EnumSet.noneOf(PlacedObject.Handling.class);
            if (toPrompt-- > 0) {
                handling.add(PlacedObject.Handling.PROMPT);
            }
            if (toWithhold-- > 0) {
                handling.add(PlacedObject.Handling.NO_FORWARDING);
            }
            elements.add(new PlacedObject(offset + placed.position(), placed.object(), handling));
        } else if (element instanceof ObjectScope scope && scope.id() == ObjectScope.PROMPT) {
            toPrompt = scope.count();
            toWithhold--;
        } else if (element instanceof ObjectScope scope) {
            toWithhold = !scope.applies() ? 0 : scope.count() == 0 ? Integer.MAX_VALUE : scope.count();
        } else if (element instanceof TextFormat format) {
            addFormat(format.over(offset + format.start(), format.length()), offset);
        } else if (element instanceof ReusedObject reuse) {
            reuses.add(reuse);
        } else if (element.id() == Opaque.EXTENDED_OBJECT || element.id() == Opaque.COMPRESSION) {
            // After a missing segment there is no telling where an object begins.
            (element.id() == Opaque.COMPRESSION ? compressed : extended).bytes(unbroken ? element.data() : Bytes.EMPTY);
        } else if (!(element instanceof Concatenation
                || element instanceof LanguageShift
                || element.id() == Opaque.BROKEN_HEADER)) {
            addOnce(element);
        }
    }

    /** A format that was cut at the end of a segment is made whole. */
    private void addFormat(TextFormat format, int offset) {
        for (int index = 0; format.start() == offset && format.length() > 0 && index < elements.size(); index++) {
            if (elements.get(index) instanceof TextFormat earlier
                    && earlier.start() < offset
                    && earlier.equals(format.over(earlier.start(), offset - earlier.start()))) {
                elements.set(index, earlier.over(earlier.start(), earlier.length() + format.length()));
                return;
            }
        }
        elements.add(format);
    }

    private void addOnce(Element element) {
        if (!elements.contains(element)) {
            elements.add(element);
        }
    }

    /** Some senders cut between an escape and its character, or between the two octets of a UCS-2 one. */
    private static boolean endsMidCharacter(DataCoding coding, Bytes body) {
        int escapes = 0;
        while (escapes < body.length() && body.get(body.length() - 1 - escapes) == GsmAlphabet.ESCAPE) {
            escapes++;
        }
        return coding.alphabet() != DataCoding.Alphabet.OCTETS
                && (coding.alphabet() == DataCoding.Alphabet.UCS2 ? body.length() : escapes) % 2 == 1;
    }

    /** Data among text is shown an octet to a character. */
    private static String decode(UserData segment, Bytes body) {
        return UserData.text(segment.coding(), segment.gsmAlphabet(), body).orElse(body.toLatin1());
    }
}
