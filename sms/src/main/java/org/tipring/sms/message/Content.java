package org.tipring.sms.message;

import java.util.List;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.header.Element;
import org.tipring.sms.header.LanguageShift;

/**
 * A body, and the elements that go with it: objects, formats, links, ports and the like.
 *
 * @param elements with positions that count the UTF-16 units of the whole text
 */
public record Content(Body body, List<Element> elements) {
    public Content {
        elements = List.copyOf(elements);
        if (elements.stream()
                .anyMatch(element -> element instanceof Concatenation || element instanceof LanguageShift)) {
            throw new IllegalArgumentException(
                    "concatenation and shift tables belong to segments, and a Splitter adds them");
        }
    }

    public static Content of(String text) {
        return new Content(new Body.Text(text), List.of());
    }

    public static Content of(Bytes data) {
        return new Content(new Body.Data(data), List.of());
    }

    public Content with(Element element) {
        return new Content(
                body, Stream.concat(elements.stream(), Stream.of(element)).toList());
    }

    /** Returns the text, which is empty if the body is data. */
    public String text() {
        return body instanceof Body.Text text ? text.text() : "";
    }

    public <E extends Element> List<E> elements(Class<E> kind) {
        return elements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
