package org.argand.registry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contributor;
import org.argand.core.catalog.Declaration;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.registry.internal.BundleFaults;
import org.argand.registry.internal.ForeignLaunch;
import org.argand.registry.internal.StoredDeclarations;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Reads Equinox's extension registry, or outside Equinox the class path. */
public final class Registry {
    /** Set by the launcher on a start without Equinox: the file that holds the declarations. */
    private static final String STORED = "argand.declarations";
    /** Set by the launcher to have that file written, if the installation has only Argand's own contributions and no fault. */
    private static final String STORE = "argand.declarations.store";

    private static @Nullable Catalog catalog;

    private Registry() {}

    /** The contributions of all bundles. Plug-ins are installed between runs, so it is read once. */
    public static synchronized Catalog catalog() {
        Catalog known = catalog;
        if (known == null) {
            String stored = System.getProperty(STORED);
            known = stored == null ? read() : StoredDeclarations.read(stored);
            catalog = known;
        }
        return known;
    }

    private static Catalog read() {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        if (registry == null) {
            return Catalog.fromClassPath();
        }
        ForeignLaunch.nameFolders();
        List<StoredDeclarations.Entry> entries = new ArrayList<>();
        for (ExtensionPoint<?> point : ExtensionPoint.all()) {
            for (IConfigurationElement element : registry.getConfigurationElementsFor(point.qualifiedId())) {
                Bundle bundle = ContributorFactoryOSGi.resolve(element.getContributor());
                entries.add(new StoredDeclarations.Entry(
                        point,
                        declaration(element),
                        new Contributor(
                                bundle.getSymbolicName(), bundle.getVersion().toString(), bundle::loadClass)));
            }
        }
        Catalog.Builder builder = Catalog.builder();
        entries.forEach(entry -> builder.add(entry.point(), entry.declaration(), entry.contributor()));
        new BundleFaults(FrameworkUtil.getBundle(IExtensionRegistry.class).getBundleContext(), registry)
                .find()
                .forEach(builder::problem);
        Catalog found = builder.build();
        String store = System.getProperty(STORE);
        if (store != null
                && found.problems().isEmpty()
                && entries.stream().allMatch(entry -> entry.contributor().name().startsWith("org.argand."))) {
            StoredDeclarations.write(entries, Path.of(store));
        }
        return found;
    }

    private static Declaration declaration(IConfigurationElement element) {
        Map<String, String> attributes = new HashMap<>();
        for (String name : element.getAttributeNames()) {
            attributes.put(name, element.getAttribute(name));
        }
        List<Declaration> children = new ArrayList<>();
        for (IConfigurationElement child : element.getChildren()) {
            children.add(declaration(child));
        }
        return new Declaration(element.getName(), attributes, children);
    }
}
