package org.tipring.formats.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes indented XML. */
final class Xml {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private final XMLStreamWriter writer;
    private final Writer buffer;
    private int depth;

    Xml(OutputStream out) throws XMLStreamException {
        buffer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(buffer);
        writer.writeStartDocument("UTF-8", "1.0");
    }

    /** Takes each attribute as its name and then its value. */
    Xml open(String name, String... attributes) throws XMLStreamException {
        start(name, attributes);
        depth++;
        return this;
    }

    Xml leaf(String name, Object text, String... attributes) throws XMLStreamException {
        start(name, attributes);
        writer.writeCharacters(legal(text.toString()));
        writer.writeEndElement();
        return this;
    }

    Xml close(int elements) throws XMLStreamException {
        for (int left = elements; left > 0; left--) {
            depth--;
            indent();
            writer.writeEndElement();
        }
        return this;
    }

    void finish() throws XMLStreamException, IOException {
        close(depth);
        writer.writeCharacters("\n");
        writer.flush();
        buffer.flush();
    }

    private void start(String name, String... attributes) throws XMLStreamException {
        indent();
        writer.writeStartElement(name);
        for (int index = 0; index < attributes.length; index += 2) {
            writer.writeAttribute(attributes[index], legal(attributes[index + 1]));
        }
    }

    private void indent() throws XMLStreamException {
        writer.writeCharacters("\n" + " ".repeat(depth));
    }

    private static String legal(String text) {
        return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
    }
}
