package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.formats.TextFiles;
import org.argand.registry.LaboratoryList;
import org.argand.registry.UserPlugins;

/** Makes the installation folder of a packager's product: a copy of Argand with another name, and the additions in {@code product}. */
public final class DomainProduct {
    private static final String CONFIGURATION = "configuration/config.ini";
    /** What a build leaves, what belongs to the laboratory that has the installation, and an earlier packager's additions. */
    private static final Set<String> NOT_COPIED =
            Set.of("p2", "artifacts.xml", ".built", "configuration/org.eclipse.update", "site", "product");

    private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:\\s]+)[^)]*\\)");

    private final ProductDescription description;
    private final Path folder;
    private final Properties properties = new Properties();

    private DomainProduct(ProductDescription description, Path folder) {
        this.description = description;
        this.folder = folder;
    }

    /**
     * Returns the new folder, which is named after the product and its version.
     *
     * @param from an installation for any system, which is only read
     * @throws InputException if the description or a plug-in is faulty; nothing is then left behind
     */
    public static Path make(Path descriptionFile, Path from, Path into, Progress progress) {
        ProductDescription description = ProductDescription.read(descriptionFile);
        if (into.toAbsolutePath().normalize().startsWith(from.toAbsolutePath().normalize())) {
            throw new InputException("the product cannot go into the installation " + from + "; name another folder");
        }
        try {
            ProductIdentity.in(from);
            Path draft = Files.createTempDirectory(Files.createDirectories(into), ".argand-");
            try {
                return new DomainProduct(description, draft.resolve("product")).build(from, into, progress);
            } finally {
                FileTree.delete(draft);
            }
        } catch (IOException e) {
            throw InputException.of("cannot make the product in " + into, e);
        }
    }

    private Path build(Path from, Path into, Progress progress) throws IOException {
        progress.report(0, "Copying " + from);
        copyInstallation(from);
        ProductIdentity named = name();
        Path target = into.resolve(named.id() + "-" + named.version());
        if (Files.exists(target)) {
            throw new InputException(target + " is there already; remove it, or raise the version");
        }
        properties.setProperty("argand.id", named.id());
        addPicture("icon");
        addPicture("splash");
        addWelcome();
        addExamples(folder.resolve("examples").resolve(named.id()));
        if (description.path("instruments").orElse(null) instanceof Path presets) {
            copy(presets, "product/instruments.properties");
        }
        storeProperties();
        UserPlugins plugins = UserPlugins.ofProduct(folder);
        description.text("list").ifPresent(address -> LaboratoryList.name(address, plugins));
        plugins.install(description.paths("plugins"), progress);
        return Files.move(folder, target);
    }

    private void copyInstallation(Path from) throws IOException {
        OptionalFeatures features = new OptionalFeatures(from);
        List<String> wanted = description.list("features");
        for (String feature : wanted) {
            if (!features.names().contains(feature)) {
                throw description.fault("there is no feature '" + feature + "'; " + from + " has "
                        + String.join(", ", features.names()));
            }
        }
        Predicate<String> unwanted = features.belongsToOthersThan(wanted);
        FileTree.copy(
                from, folder, unwanted.or(NOT_COPIED::contains).or(name -> name.matches(WindowsInstaller.UNINSTALLER)));
        try (InputStream in = Files.newInputStream(from.resolve(CONFIGURATION))) {
            properties.load(in);
        }
        properties.keySet().removeIf(key -> key.toString().startsWith("argand."));
        // Only a plain launch of Equinox reads this list.
        properties.setProperty(
                "osgi.bundles",
                Stream.of(properties.getProperty("osgi.bundles", "").split(","))
                        .filter(bundle -> !unwanted.test(bundle.replace("reference:file:", "plugins/")))
                        .collect(Collectors.joining(",")));
    }

    /** Gives the product its name, and has that checked by the rules of the packages. */
    private ProductIdentity name() throws IOException {
        for (String key : ProductDescription.PROPERTIES) {
            description.text(key).ifPresent(value -> properties.setProperty("argand." + key, value));
        }
        storeProperties();
        try {
            return ProductIdentity.in(folder);
        } catch (InputException e) {
            throw description.fault(e.getMessage().replaceFirst("^argand\\.(\\w+) in config\\.ini", "its $1"));
        }
    }

    private void storeProperties() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(CONFIGURATION))) {
            properties.store(out, null);
        }
    }

    private void copy(Path file, String name) throws IOException {
        Files.copy(file, FileTree.withParents(folder.resolve(name)));
    }

    private void addPicture(String key) throws IOException {
        Optional<Path> file = description.path(key);
        if (file.isPresent()) {
            if (!file.get().toString().matches("(?i).*\\.png")
                    || ImageIO.read(file.get().toFile()) == null) {
                throw description.fault("the " + key + " " + file.get() + " is no PNG picture");
            }
            copy(file.get(), "product/" + key + ".png");
            properties.setProperty("argand." + key, "product/" + key + ".png");
        }
    }

    /** The pictures and pages that it links to come along, if they lie in its folder or below. */
    private void addWelcome() throws IOException {
        if (description.path("welcome").orElse(null) instanceof Path given) {
            Path page = given.toAbsolutePath().normalize();
            String name = "product/welcome/" + page.getFileName();
            addPage(page, page.getParent());
            properties.setProperty("argand.welcome", name);
        }
    }

    private void addPage(Path file, Path root) throws IOException {
        String name = "product/welcome/" + FileTree.name(root, file);
        if (!file.startsWith(root) || !Files.isRegularFile(file) || Files.exists(folder.resolve(name))) {
            return;
        }
        copy(file, name);
        String text = name.endsWith(".md") ? TextFiles.decode(Files.readAllBytes(file)) : "";
        for (MatchResult link : LINK.matcher(text).results().toList()) {
            addPage(file.resolveSibling(link.group(1).replace("%20", " ")).normalize(), root);
        }
    }

    /** A folder gives its content. */
    private void addExamples(Path examples) throws IOException {
        for (Path example : description.paths("examples")) {
            if (folder.toAbsolutePath()
                    .normalize()
                    .startsWith(example.toAbsolutePath().normalize())) {
                throw description.fault("the examples' folder " + example + " holds the product; give them their own");
            }
            Path copy = Files.isDirectory(example) ? examples : examples.resolve(example.getFileName());
            FileTree.copy(example, FileTree.withParents(copy), name -> name.startsWith("."));
        }
    }
}
