package org.argand.project.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.project.internal.model.ModelPackage;
import org.argand.project.internal.model.ProjectNode;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.jspecify.annotations.Nullable;

/** The model as XML. Elements and attributes that this version does not know are kept, and written again. */
final class ProjectResource extends XMLResourceImpl {
    private final Map<String, Object> options = new HashMap<>();
    private XMLHelper helper = new XMLHelperImpl(this);

    ProjectResource() {
        super(URI.createURI("project.xml"));
        ResourceSet alone = new ResourceSetImpl();
        alone.setPackageRegistry(new EPackageRegistryImpl());
        alone.getPackageRegistry().put(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
        // EMF would look for an unknown namespace's schema at its address. Without handlers it can open nothing.
        alone.setURIConverter(new ExtensibleURIConverterImpl(List.of(), List.of()));
        alone.getResources().add(this);
        options.put(OPTION_ENCODING, "UTF-8");
        options.put(OPTION_EXTENDED_META_DATA, new BasicExtendedMetaData(alone.getPackageRegistry()));
        options.put(OPTION_RECORD_UNKNOWN_FEATURE, true);
        options.put(OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false);
        options.put(OPTION_PARSER_FEATURES, Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
    }

    ProjectNode root() {
        if (contents == null || contents.size() != 1 || !(contents.get(0) instanceof ProjectNode root)) {
            throw new IllegalArgumentException("project.xml holds no project");
        }
        return root;
    }

    void read(InputStream xml, NumberPool.Reader numbers) throws IOException {
        helper = new XMLHelperImpl(this) {
            @Override
            protected Object createFromString(
                    @Nullable EFactory factory, @Nullable EDataType type, @Nullable String text) {
                String stored = Nodes.text(text);
                if (type == ModelPackage.Literals.NUMBERS) {
                    return numbers.at(stored);
                }
                if (type == ModelPackage.Literals.MASK) {
                    return XmlText.mask(stored);
                }
                return isText(type) ? XmlText.unescape(stored) : super.createFromString(factory, type, text);
            }
        };
        try {
            load(xml, options);
        } finally {
            helper = new XMLHelperImpl(this);
        }
    }

    byte[] write(NumberPool.Writer numbers) throws IOException {
        helper = new XMLHelperImpl(this) {
            @Override
            public String convertToString(
                    @Nullable EFactory factory, @Nullable EDataType type, @Nullable Object value) {
                return switch (value) {
                    case double[] column -> numbers.place(column);
                    case BitSet mask -> XmlText.ranges(mask);
                    case String text when isText(type) -> XmlText.escape(text);
                    case null, default -> super.convertToString(factory, type, value);
                };
            }
        };
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        save(xml, options);
        return xml.toByteArray();
    }

    private static boolean isText(@Nullable EClassifier type) {
        return type == EcorePackage.Literals.ESTRING;
    }

    @Override
    protected XMLHelper createXMLHelper() {
        return helper;
    }
}
