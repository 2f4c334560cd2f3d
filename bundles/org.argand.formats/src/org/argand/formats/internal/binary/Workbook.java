package org.argand.formats.internal.binary;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Limits;
import org.argand.formats.internal.Options;
import org.argand.formats.internal.text.Row;

/** Streams the cells of an .xlsx file with the JDK's XML reader, with DTDs and entities off. Formulas give their stored values. */
public final class Workbook implements Closeable {
    /** What is done at the start and the end of each XML element. */
    interface Handler {
        void start(String tag, XMLStreamReader xml) throws XMLStreamException;

        default void end(String tag) {}
    }

    private final Archive archive;
    /** The entry of each sheet, by its name. */
    private final Map<String, String> entries = new LinkedHashMap<>();

    private final List<String> strings = new ArrayList<>();
    private final DateStyles dates = new DateStyles();
    private final List<Notice> notices = new ArrayList<>();
    private boolean own;

    public Workbook(Source source) throws IOException {
        try {
            archive = new Archive(source);
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
        try {
            readParts();
        } catch (IOException | RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    private void readParts() throws IOException {
        Map<String, String> targets = new HashMap<>();
        parse("xl/_rels/workbook.xml.rels", (tag, xml) -> {
            String target = attribute(xml, "Target");
            targets.put(attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
        parse("xl/workbook.xml", (tag, xml) -> {
            if (tag.equals("sheet")) {
                entries.put(attribute(xml, "name"), targets.getOrDefault(attribute(xml, "id"), ""));
            }
        });
        if (entries.isEmpty()) {
            throw new InputException("it is a zip archive with no workbook in it; unpack it, or save it as .xlsx");
        }
        parse(
                "docProps/app.xml",
                (tag, xml) ->
                        own |= tag.equals("Application") && xml.getElementText().equals("Argand"));
        parse("xl/styles.xml", dates);
        parse("xl/sharedStrings.xml", (tag, xml) -> {
            if (tag.equals("si")) {
                strings.add("");
            } else if (tag.equals("t") && !strings.isEmpty()) {
                strings.add(strings.removeLast() + xml.getElementText());
            }
        });
    }

    /** The names of all sheets, or of the one that the user chose. */
    public List<String> sheets(Settings settings) {
        String wanted = settings.find(Options.SHEET).orElse("");
        List<String> names = entries.keySet().stream()
                .filter(name -> wanted.isEmpty() || name.equalsIgnoreCase(wanted))
                .toList();
        if (names.isEmpty()) {
            throw new InputException("it has no sheet '" + wanted + "'; give --read sheet one of "
                    + String.join(", ", entries.keySet()));
        }
        return names;
    }

    public void read(String sheet, Consumer<Row> rows) throws IOException {
        parse(entries.getOrDefault(sheet, ""), new SheetRows(strings, dates, rows, notices));
    }

    /** Whether Argand wrote it. */
    boolean isOwn() {
        return own;
    }

    /** What was assumed in the sheets read so far. */
    public List<Notice> notices() {
        return notices;
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private void parse(String entry, Handler handler) throws IOException {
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
                    throw damaged(e);
                }
            });
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(e);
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
                Limits.check(++depth, Limits.NESTING, "levels of nesting");
                handler.start(xml.getLocalName(), xml);
            }
            if (xml.isEndElement()) {
                depth--;
                handler.end(xml.getLocalName());
            }
        }
    }

    private static InputException damaged(Exception cause) {
        return new InputException("this workbook is cut off or damaged; save or copy it again", cause);
    }
}
