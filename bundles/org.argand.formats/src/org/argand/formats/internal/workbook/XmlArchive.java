package org.argand.formats.internal.workbook;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.argand.core.InputException;
import org.argand.core.io.Source;
import org.argand.formats.internal.InputLimits;

/** A zip archive of XML documents, streamed with the JDK's reader with DTDs and entities off. */
final class XmlArchive implements Closeable {
    /** What is done at the start and the end of each XML element, and with the text between. */
    interface Handler {
        void start(String tag, XMLStreamReader xml) throws XMLStreamException;

        default void text(XMLStreamReader xml) {}

        default void end(String tag) {}
    }

    private final ZipEntries archive;

    XmlArchive(Source source) throws IOException {
        try {
            archive = new ZipEntries(source);
        } catch (ZipException | EOFException e) {
            throw Workbook.damaged(e);
        }
    }

    boolean has(String entry) {
        return archive.has(entry);
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Walks through an entry; a missing one is passed over. */
    void parse(String entry, Handler handler) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            archive.read(entry, content -> {
                try {
                    // Decoding here keeps the parser from printing its own complaints about bad bytes.
                    PushbackReader text = new PushbackReader(new InputStreamReader(content, StandardCharsets.UTF_8));
                    int first = text.read();
                    if (first != '\ufeff') {
                        text.unread(first);
                    }
                    walk(factory.createXMLStreamReader(text), handler);
                } catch (XMLStreamException e) {
                    throw Workbook.damaged(e);
                }
            });
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw Workbook.damaged(e);
        }
    }

    private static void walk(XMLStreamReader xml, Handler handler) throws XMLStreamException {
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new InputException(
                        "its XML declares entities, which are not read; save it again from a spreadsheet program");
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                InputLimits.check(++depth, InputLimits.NESTING, "levels of nesting");
                handler.start(xml.getLocalName(), xml);
            }
            if (xml.isCharacters()) {
                handler.text(xml);
            }
            if (xml.isEndElement()) {
                depth--;
                handler.end(xml.getLocalName());
            }
        }
    }
}
