package org.argand.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contributor;
import org.argand.core.catalog.Declaration;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.registry.internal.BundleFaults;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Reads Equinox's extension registry. Outside Equinox, use {@link Catalog#fromClassPath()}. */
public final class Registry {
    private static @Nullable Catalog catalog;

    private Registry() {}

    /** The contributions of all bundles. Plug-ins are installed between runs, so it is read once. */
    public static synchronized Catalog catalog() {
        Catalog known = catalog;
        if (known == null) {
            known = read(RegistryFactory.getRegistry());
            catalog = known;
        }
        return known;
    }

    private static Catalog read(IExtensionRegistry registry) {
        Catalog.Builder builder = Catalog.builder();
        for (ExtensionPoint<?> point : ExtensionPoint.all()) {
            for (IConfigurationElement element : registry.getConfigurationElementsFor(point.qualifiedId())) {
                Bundle bundle = ContributorFactoryOSGi.resolve(element.getContributor());
                builder.add(
                        point,
                        declaration(element),
                        new Contributor(
                                bundle.getSymbolicName(), bundle.getVersion().toString(), bundle::loadClass));
            }
        }
        new BundleFaults(FrameworkUtil.getBundle(IExtensionRegistry.class).getBundleContext(), registry)
                .find()
                .forEach(builder::problem);
        return builder.build();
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
