package org.argand.core.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the {@code plugin.xml} files of a plain class path, where there is no Equinox to do it. */
final class PluginXml {
    private static final String FILE = "plugin.xml";

    private PluginXml() {}

    static void readAll(ClassLoader loader, Catalog.Builder catalog) {
        try {
            Collections.list(loader.getResources(FILE)).forEach(url -> read(url, contributor(url, loader), catalog));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Contributor contributor(URL pluginXml, ClassLoader loader) {
        String root = pluginXml.toString().substring(0, pluginXml.toString().length() - FILE.length());
        try (InputStream in = URI.create(root + "META-INF/MANIFEST.MF").toURL().openStream()) {
            Attributes headers = new Manifest(in).getMainAttributes();
            String name = Objects.requireNonNullElse(headers.getValue("Bundle-SymbolicName"), root)
                    .split(";")[0]
                    .strip();
            return new Contributor(
                    name, Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0"), loader::loadClass);
        } catch (IOException | IllegalArgumentException e) {
            return new Contributor(root, "0.0.0", loader::loadClass);
        }
    }

    private static void read(URL url, Contributor contributor, Catalog.Builder catalog) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = url.openStream()) {
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            reader.nextTag();
            for (Declaration extension : element(reader).children()) {
                for (ExtensionPoint<?> point : ExtensionPoint.all()) {
                    if (extension.attribute("point").equals(point.qualifiedId())) {
                        extension.children().forEach(declaration -> catalog.add(point, declaration, contributor));
                    }
                }
            }
        } catch (IOException | XMLStreamException e) {
            catalog.problem(new Problem(
                    contributor.name(),
                    "plugin.xml cannot be read: " + e.getMessage().replace('\n', ' ')));
        }
    }

    private static Declaration element(XMLStreamReader reader) throws XMLStreamException {
        String tag = reader.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        List<Declaration> children = new ArrayList<>();
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(reader));
            }
        }
        return new Declaration(tag, attributes, children);
    }
}
