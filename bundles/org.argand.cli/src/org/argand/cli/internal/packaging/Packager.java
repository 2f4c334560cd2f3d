package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.io.AtomicFile;

/**
 * Makes the packages of an installation's folder, for the system that it is for. The folder is only read, and gives the
 * {@linkplain ProductIdentity name, version and icon}.
 *
 * @param into the folder that gets the packages
 * @param runtime a Java for that system, which the packages carry in place of any that the installation has
 * @param quick whether to save time by not compressing
 * @param remarks is told what is left out for lack of a tool
 */
public record Packager(
        Path into,
        Set<Form> forms,
        Optional<Path> runtime,
        boolean quick,
        Progress progress,
        Consumer<String> remarks) {
    /** The two ways in which a product is handed out on each system. */
    public enum Form {
        /** A folder to unpack anywhere. */
        ARCHIVE,
        /** The system's own way: a setup program, a .deb or an .app. */
        INSTALLER
    }

    private static final String RUNTIME = "runtime";
    /** What the build leaves behind, and a laboratory's own settings. */
    private static final Set<String> LEFT_OUT = Set.of("p2", "artifacts.xml", ".built", "site");

    /**
     * Returns the files that were made.
     *
     * @throws InputException if the installation or the runtime is unfit, or a tool fails
     */
    public List<Path> pack(Path home) {
        try (Workshop workshop = new Workshop(progress)) {
            ProductIdentity product = ProductIdentity.in(home);
            if (product.system() != TargetSystem.WINDOWS && !FileTree.POSIX) {
                throw new InputException("packages for " + product.system().label + " cannot be made on Windows");
            }
            ProductIcon icon = new ProductIcon(product.icon());
            Path folder = workshop.file(product.id() + "-" + product.version());
            gather(home, product.system(), folder);
            return new Run(this, product, icon, workshop, folder).make();
        } catch (IOException e) {
            throw InputException.of("cannot pack " + home, e);
        }
    }

    private void gather(Path home, TargetSystem system, Path folder) throws IOException {
        if (runtime.isPresent()) {
            JavaRuntime.in(runtime.get(), system).copyTo(folder.resolve(RUNTIME));
        }
        if (into.toAbsolutePath().normalize().startsWith(home.toAbsolutePath().normalize())) {
            throw new InputException("the packages cannot go into the installation " + home + "; name another folder");
        }
        String otherScript = system == TargetSystem.WINDOWS ? "argand" : "argand.cmd";
        FileTree.copy(
                home,
                folder,
                name -> LEFT_OUT.contains(name)
                        || name.equals(otherScript)
                        || name.matches(WindowsInstaller.UNINSTALLER)
                        || name.equals(RUNTIME) && runtime.isPresent());
        progress.checkCancelled();
    }

    /** The packages of one gathered folder. The installer comes last, since it may use the folder up. */
    private record Run(Packager order, ProductIdentity product, ProductIcon icon, Workshop workshop, Path folder) {
        List<Path> make() throws IOException {
            boolean windows = product.system() == TargetSystem.WINDOWS;
            boolean withJava = Files.isDirectory(folder.resolve(RUNTIME));
            String name = folder.getFileName() + "-" + product.system().suffix + (withJava ? "-with-java" : "");
            boolean hasPrograms = windows && new WindowsPrograms(product, workshop).addTo(folder, icon, order.remarks);
            Archives archives = new Archives(workshop, order.quick);
            List<Path> made = new ArrayList<>();
            if (order.forms.contains(Form.ARCHIVE)) {
                made.add(
                        windows
                                ? deliver(archives.zip(folder), name + ".zip")
                                : deliver(archives.tarGz(folder), name + ".tar.gz"));
            }
            if (!order.forms.contains(Form.INSTALLER)) {
                return made;
            }
            if (product.system() == TargetSystem.MACOS) {
                Path app = new MacApplication(product, icon, workshop).make(folder);
                made.add(deliver(archives.tarGz(app), name + "-app.tar.gz"));
            } else if (windows && hasPrograms && Workshop.has(WindowsInstaller.TOOL)) {
                made.add(deliver(
                        new WindowsInstaller(product, workshop).make(folder, order.quick), name + "-setup.exe"));
            } else if (windows) {
                order.remarks.accept("left out: " + name + "-setup.exe, which needs "
                        + (hasPrograms ? "" : "MinGW and ") + "NSIS (" + WindowsInstaller.TOOL + ")");
            } else if (Workshop.has(DebianPackage.TOOL)) {
                made.add(deliver(
                        new DebianPackage(product, icon, workshop).make(folder, withJava, order.quick), name + ".deb"));
            } else {
                order.remarks.accept("left out: " + name + ".deb, which needs " + DebianPackage.TOOL);
            }
            return made;
        }

        private Path deliver(Path made, String name) throws IOException {
            order.progress.checkCancelled();
            Path file = Files.createDirectories(order.into).resolve(name);
            AtomicFile.write(file, out -> Files.copy(made, out));
            return file;
        }
    }
}
