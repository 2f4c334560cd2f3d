package org.argand.registry.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.argand.core.Argand;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.catalog.Problem;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Finds the faults for which Equinox passes over a whole bundle in silence. */
public final class BundleFaults {
    /** The launcher's list of the files that it could not install. */
    static final String REJECTED = "argand.rejected";

    private final BundleContext context;
    private final IExtensionRegistry registry;

    public BundleFaults(BundleContext context, IExtensionRegistry registry) {
        this.context = context;
        this.registry = registry;
    }

    public List<Problem> find() {
        List<Problem> problems = new ArrayList<>();
        for (String line :
                Objects.requireNonNullElse(context.getProperty(REJECTED), "").split("\\R")) {
            int tab = line.indexOf('\t');
            if (tab > 0) {
                problems.add(new Problem(line.substring(0, tab), line.substring(tab + 1)));
            }
        }
        String builtIn = "reference:" + new File(System.getProperty("argand.home", ""), "plugins").toURI();
        for (Bundle bundle : context.getBundles()) {
            String name = bundle.getSymbolicName();
            boolean ours = ForeignLaunch.is(context) || bundle.getLocation().startsWith(builtIn);
            if (name == null) {
                problems.add(new Problem(
                        bundle.getLocation().replaceFirst(".*/", ""),
                        "it is a plain jar, with no Bundle-SymbolicName in its manifest"));
            } else if (bundle.getState() == Bundle.INSTALLED && (!ours || name.startsWith("org.argand."))) {
                problems.add(new Problem(name, whyUnresolved(bundle)));
            } else if (!ours && bundle.getBundleId() != 0) {
                extensionFault(bundle).ifPresent(cause -> problems.add(new Problem(name, cause)));
            }
        }
        return problems;
    }

    private Optional<String> extensionFault(Bundle bundle) {
        if (bundle.getEntry("plugin.xml") == null) {
            return Optional.empty();
        }
        if (!bundle.getHeaders("")
                .get(Constants.BUNDLE_SYMBOLICNAME)
                .replaceAll("[ \"]", "")
                .contains("singleton:=true")) {
            return Optional.of("its plugin.xml is ignored; add ';singleton:=true' to Bundle-SymbolicName");
        }
        IContributor contributor = ContributorFactoryOSGi.createContributor(bundle);
        if (registry.getExtensions(contributor).length == 0) {
            return xmlFault(bundle.getEntry("plugin.xml"));
        }
        for (IExtension extension : registry.getExtensions(contributor)) {
            String point = extension.getExtensionPointUniqueIdentifier();
            if (point.startsWith("org.argand.") && registry.getExtensionPoint(point) == null) {
                return Optional.of("there is no extension point " + point + "; there are "
                        + ExtensionPoint.all().stream()
                                .map(ExtensionPoint::qualifiedId)
                                .collect(Collectors.joining(", ")));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> xmlFault(URL pluginXml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = pluginXml.openStream()) {
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            while (reader.hasNext()) {
                reader.next();
            }
            return Optional.empty();
        } catch (IOException | XMLStreamException e) {
            return Optional.of(
                    "its plugin.xml cannot be read: " + e.getMessage().replace('\n', ' '));
        }
    }

    private String whyUnresolved(Bundle bundle) {
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        // What nobody provides is the cause; what only an unresolved bundle provides may be a mere consequence.
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(requirement -> requirement
                        .getDirectives()
                        .getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY)
                        .equals(Constants.RESOLUTION_MANDATORY))
                .filter(requirement ->
                        wiring.findProviders(requirement).stream().noneMatch(found -> isUsable(found, bundle)))
                .min(Comparator.comparingInt(
                        requirement -> wiring.findProviders(requirement).size()))
                .map(BundleFaults::missing)
                .orElse(
                        "it clashes with an installed bundle, most likely another version of itself; remove one of them");
    }

    private static boolean isUsable(BundleCapability capability, Bundle requirer) {
        Bundle provider = capability.getRevision().getBundle();
        return provider.equals(requirer) || provider.getState() != Bundle.INSTALLED;
    }

    /** Puts a filter such as {@code (&(osgi.wiring.package=a.b)(version>=2.0.0)(!(version>=3.0.0)))} into words. */
    private static String missing(BundleRequirement requirement) {
        String filter = requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        Matcher name = Pattern.compile(Pattern.quote(requirement.getNamespace()) + "=([^)]+)")
                .matcher(filter);
        String wanted = name.find() ? name.group(1) : filter;
        Matcher bound = Pattern.compile("version>?=([^)]+)").matcher(filter);
        String from = bound.find() ? " " + bound.group(1) : "";
        String versions = from + (bound.find() ? " to below " + bound.group(1) : from.isEmpty() ? "" : " or later");
        if (requirement.getNamespace().equals("osgi.ee")) {
            return "it needs Java" + versions + ", but this is Java "
                    + Runtime.version().feature();
        }
        if (wanted.startsWith("org.argand.")) {
            return "it needs " + wanted + versions + " of Argand's API, which this Argand " + Argand.version()
                    + " does not have; rebuild it against this installation, or install the release or edition that it was made for";
        }
        return "it needs " + wanted + versions
                + ", which no working bundle provides; install that bundle too, or pack the library into the plug-in";
    }
}
