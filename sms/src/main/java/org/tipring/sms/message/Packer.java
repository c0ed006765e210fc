package org.tipring.sms.message;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.header.Element;
import org.tipring.sms.header.EmailHeader;
import org.tipring.sms.header.Opaque;
import org.tipring.sms.header.PlacedObject;
import org.tipring.sms.header.Ports;
import org.tipring.sms.header.ReportControl;
import org.tipring.sms.header.TextFormat;
import org.tipring.sms.tpdu.DataCoding;
import org.tipring.sms.tpdu.UserData;

/** Fills segments one after another with one coding of a message. */
final class Packer {
    static final int MAX_SEGMENTS = 255;

    private final Characters characters;
    private final int reference;
    private final List<Element> inEvery = new ArrayList<>();
    private final List<Element> once = new ArrayList<>();
    private final List<PlacedObject> basic = new ArrayList<>();
    private final List<TextFormat> formats;
    private final Optional<EmailHeader> email;
    private final List<Opaque> extended;

    private final Deque<Element> onceLeft = new ArrayDeque<>();
    private final Deque<PlacedObject> basicLeft = new ArrayDeque<>();
    private final Deque<Opaque> extendedLeft = new ArrayDeque<>();
    private boolean midObject;
    private int position;

    /** The segment in hand. */
    private final List<Element> header = new ArrayList<>();

    private int headerOctets;
    private int bodyLength;

    Packer(Content content, Characters characters, int reference, boolean compress) {
        this.characters = characters;
        this.reference = reference;
        formats = content.elements(TextFormat.class);
        email = content.elements(EmailHeader.class).stream().findFirst();
        inEvery.addAll(characters.announcements());
        inEvery.addAll(content.elements(Ports.class));
        inEvery.addAll(content.elements(ReportControl.class));
        List<PlacedObject> objects = new ArrayList<>(content.elements(PlacedObject.class));
        objects.sort(Comparator.comparingInt(PlacedObject::position));
        // With the longer concatenation element, and the element's own three octets, a basic object must still fit.
        int room = UserData.MAX_OCTETS
                - 1
                - inEvery.stream().mapToInt(Element::size).sum()
                - (email.isPresent() ? 3 : 0)
                - 6;
        objects.stream()
                .filter(object ->
                        object.isBasic() && PlacedObject.at(0, object.object()).size() <= room)
                .forEach(basic::add);
        objects.removeAll(basic);
        extended = ExtendedObjects.write(objects, compress);
        content.elements().stream()
                .filter(element -> !(inEvery.contains(element)
                        || element instanceof PlacedObject
                        || element instanceof TextFormat
                        || element instanceof EmailHeader))
                .forEach(once::add);
    }

    /** Returns no segments if it cannot be done. */
    List<UserData> pack() {
        List<UserData> whole = pack(Optional.empty());
        if (!whole.isEmpty()) {
            return whole;
        }
        // Extended objects need the 16-bit reference (clause 9.2.3.24.10.1.13).
        boolean wide = !extended.isEmpty() || reference > 0xFF;
        List<UserData> segments = pack(Optional.of(new Concatenation(reference, 0, 0, wide)));
        return IntStream.range(0, segments.size())
                .mapToObj(index -> {
                    List<Element> elements = new ArrayList<>(segments.get(index).header());
                    elements.set(0, new Concatenation(reference, segments.size(), index + 1, wide));
                    return new UserData(
                            characters.coding(), elements, segments.get(index).body());
                })
                .toList();
    }

    private List<UserData> pack(Optional<Concatenation> concatenation) {
        Stream.of(onceLeft, basicLeft, extendedLeft).forEach(Deque::clear);
        onceLeft.addAll(once);
        basicLeft.addAll(basic);
        extendedLeft.addAll(extended);
        midObject = false;
        position = 0;
        List<UserData> segments = new ArrayList<>();
        do {
            header.clear();
            headerOctets = 0;
            bodyLength = 0;
            concatenation.ifPresent(this::add);
            if (segments.size() == (concatenation.isPresent() ? MAX_SEGMENTS : 1)
                    || !inEvery.stream().allMatch(this::add)) {
                return List.of();
            }
            segments.add(fill());
        } while (position < characters.pieces().size()
                || !onceLeft.isEmpty()
                || !basicLeft.isEmpty()
                || !extendedLeft.isEmpty());
        return segments;
    }

    private UserData fill() {
        int start = position;
        int emailAt = email.isPresent() && add(new EmailHeader(0)) ? header.size() - 1 : -1;
        while (!onceLeft.isEmpty() && add(onceLeft.element())) {
            onceLeft.remove();
        }
        addExtended();
        List<TextFormat> used = new ArrayList<>();
        while (addObjects(start) && position < characters.pieces().size() && addCharacter(start, used)) {
            position++;
        }
        for (TextFormat format : used) {
            int from = Math.max(start, format.start());
            header.add(format.over(
                    from - start,
                    format.length() == 0 ? 0 : Math.min(position, format.start() + format.length()) - from));
        }
        if (emailAt >= 0) {
            int length = characters
                    .between(start, Math.min(position, email.orElseThrow().length()))
                    .length();
            header.set(emailAt, new EmailHeader(characters.coding().equals(DataCoding.UCS2) ? length / 2 : length));
        }
        return new UserData(characters.coding(), header, characters.between(start, position));
    }

    /** An object's own header may not be cut, and a reuse is nothing but that. */
    private void addExtended() {
        while (!extendedLeft.isEmpty()) {
            Opaque next = extendedLeft.element();
            int length = Math.min(next.data().length(), UserData.MAX_OCTETS);
            while (length > 0 && !fits(2 + length, 0)) {
                length--;
            }
            if (length < Math.min(next.data().length(), midObject ? 1 : ExtendedObjects.HEADER)) {
                return;
            }
            add(Element.decode(next.id(), next.data().slice(0, length)));
            extendedLeft.remove();
            midObject = length < next.data().length();
            if (midObject) {
                extendedLeft.addFirst(new Opaque(
                        next.id(), next.data().slice(length, next.data().length())));
                return;
            }
        }
    }

    /** Returns whether all the objects that belong here have been added. */
    private boolean addObjects(int start) {
        while (!basicLeft.isEmpty()
                && Math.min(basicLeft.element().position(), characters.pieces().size()) <= position) {
            if (!add(PlacedObject.at(position - start, basicLeft.element().object()))) {
                return false;
            }
            basicLeft.remove();
        }
        return true;
    }

    private boolean addCharacter(int start, List<TextFormat> used) {
        List<TextFormat> opening = formats.stream()
                .filter(format -> format.start() == position
                        || (position == start && format.start() < start && start < format.start() + format.length()))
                .toList();
        int formatOctets =
                opening.stream().mapToInt(format -> format.over(0, 0).size()).sum();
        int length = characters.pieces().get(position).length();
        if (!fits(formatOctets, length)) {
            return false;
        }
        used.addAll(opening);
        headerOctets += formatOctets;
        bodyLength += length;
        return true;
    }

    private boolean add(Element element) {
        boolean fits = fits(element.size(), 0);
        if (fits) {
            header.add(element);
            headerOctets += element.size();
        }
        return fits;
    }

    private boolean fits(int moreHeader, int moreBody) {
        return UserData.octets(characters.coding(), headerOctets + moreHeader, bodyLength + moreBody)
                <= UserData.MAX_OCTETS;
    }
}
