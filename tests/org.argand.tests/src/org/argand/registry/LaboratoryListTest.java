package org.argand.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.argand.registry.internal.list.ReleasePackage;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.tests.UserFolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Making and reading a laboratory's list, in a folder and on a web server, as far as that needs no second Argand. */
class LaboratoryListTest {
    /** The SHA-256 of "abc", from FIPS 180-2. */
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private static final String SYSTEM = ReleasePackage.system() + "-x86_64";

    @TempDir
    Path folder;

    private UserFolder user;
    private Path shelf;
    private FolderServer server;

    @BeforeEach
    void start() throws IOException {
        user = new UserFolder(folder.resolve("user"));
        System.setProperty(
                "argand.home",
                Files.createDirectories(folder.resolve("opt/argand-1")).toString());
        System.setProperty("argand.site", folder.resolve("site").toString());
        shelf = Files.createDirectory(folder.resolve("our list"));
        server = new FolderServer(shelf);
    }

    @AfterEach
    void stop() {
        server.close();
        user.close();
    }

    private void publish(boolean web) {
        Printed.by("plugins", "index", shelf).succeeded();
        Printed.by("plugins", "source", web ? server.address() : shelf).succeeded();
    }

    private Path release(String version, String entry) throws IOException {
        Path file = shelf.resolve("argand-" + version + "-" + SYSTEM + ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(version.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    private static List<String> offered() {
        return Printed.by("plugins", "available", "--json").succeeded().lines().stream()
                .map(line -> line.text("name") + " " + line.text("version") + " over " + line.text("installed"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void offersTheNewestOfEachPluginAndOnlyANewerReleaseOfThisProduct(boolean web) throws IOException {
        PluginJars.withModel(shelf, "1.9.0", "R0");
        PluginJars.withModel(shelf, "1.10.0", "R0");
        PluginJars.withModel(folder.resolve("site/plugins"), "1.9.0", "R0");
        release("0.9", "old/a");
        Files.writeString(shelf.resolve("argand-bio-99-" + SYSTEM + ".zip"), "another product");
        Files.writeString(
                shelf.resolve("argand-99-" + (SYSTEM.startsWith("macos") ? "linux" : "macos") + "-x.zip"), "");
        Files.writeString(shelf.resolve("notes.txt"), "not listed");
        publish(web);
        assertEquals(List.of("lab.mine 1.10.0 over 1.9.0"), offered());
        release("90.1", "new/a");
        publish(web);
        assertTrue(offered().getFirst().startsWith("argand 90.1 over "));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReleaseIsUnpackedBesideTheInstallationWithItsOldSiteFolder(boolean web) throws IOException {
        Path limits = Files.createDirectory(folder.resolve("opt/argand-1/site")).resolve("instruments.properties");
        Files.writeString(limits, "max_voltage = 1 V");
        release("90.1", "argand-90.1/plugins/a");
        publish(web);
        Path unpacked = folder.resolve("opt/argand-90.1");
        assertEquals(
                unpacked.toString(),
                Printed.by("plugins", "install", "argand", "--json").line().text("path"));
        assertEquals("90.1", Files.readString(unpacked.resolve("plugins/a")));
        assertEquals("max_voltage = 1 V", Files.readString(unpacked.resolve("site/instruments.properties")));
        assertTrue(Printed.by("plugins", "install", "argand").err().contains("is there already"));
        assertEquals(2, folder.resolve("opt").toFile().list().length);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTarArchiveKeepsItsStartScriptExecutable() throws IOException {
        Path script = Files.createDirectory(folder.resolve("argand-90.1")).resolve("argand");
        assertTrue(Files.writeString(script, "echo new").toFile().setExecutable(true));
        String archive = shelf.resolve("argand-90.1-" + SYSTEM + ".tar.gz").toString();
        Product.finish(new ProcessBuilder("tar", "-czf", archive, "-C", folder.toString(), "argand-90.1"))
                .succeeded();
        publish(true);
        Printed.by("plugins", "install", "argand").succeeded();
        assertTrue(Files.isExecutable(folder.resolve("opt/argand-90.1/argand")));
    }

    @Test
    void anInstallerIsFetchedAndCheckedButNotStarted() throws IOException {
        String name = "argand-90.1-" + SYSTEM + "-set up.exe";
        Files.writeString(shelf.resolve(name), "abc");
        release("90.1", "argand-90.1/a");
        publish(true);
        assertTrue(Files.readString(shelf.resolve("argand-list.tsv")).contains(name + "\t3\t" + ABC + "\n"));
        assertTrue(Printed.by("plugins", "install", "argand").err().contains("name one of " + name));
        assertTrue(Printed.by("plugins", "install", name).succeeded().out().contains("Start it to finish"));
        assertEquals(
                "abc", Files.readString(folder.resolve("user/releases/90.1").resolve(name)));
    }

    @ParameterizedTest
    @CsvSource({"false, lab.mine", "true, lab.mine", "false, argand", "true, argand"})
    void aFileWithAnotherChecksumIsRefusedAndLeavesNothing(boolean web, String name) throws IOException {
        PluginJars.withModel(shelf, "1.0.0", "R0");
        release("90.1", "argand-90.1/a");
        publish(web);
        PluginJars.withModel(shelf, "1.0.0", "L0");
        release("90.1", "argand-90.1/b");
        Printed printed = Printed.by("plugins", "install", name);
        assertEquals(1, printed.status());
        assertTrue(printed.err().contains("does not have the checksum that the list gives"), printed.err());
        assertFalse(Files.exists(folder.resolve("user/plugins")));
        assertEquals(List.of("argand-1"), List.of(folder.resolve("opt").toFile().list()));
    }

    @Test
    void anArchiveCannotWriteOutsideItsFolder() throws IOException {
        release("90.1", "../../stray");
        publish(false);
        assertTrue(Printed.by("plugins", "install", "argand").err().contains("lies outside its folder"));
        assertFalse(Files.exists(folder.resolve("opt/stray")));
    }

    @Test
    void theServerIsAskedOnlyWhileItIsSetAndOnlyForTheListsOwnCommands() throws IOException {
        publish(true);
        int asked = server.requests();
        Printed.by("plugins").succeeded();
        Printed.by("plugins", "own").succeeded();
        Printed.by("plugins", "source", "none").succeeded();
        assertTrue(LaboratoryList.current().isEmpty());
        assertTrue(Printed.by("plugins", "available").err().contains("no list is set"));
        assertEquals(asked, server.requests());
    }

    @Test
    void theUsersAddressComesBeforeTheSitesAndBothMayBeSavedByNotepad() throws IOException {
        String list = "argand-list 1\r\nplug-in\tlab.a\t1.0\tZelle ü\ta.jar\t3\t" + ABC + "\r\n\r\n";
        Files.writeString(shelf.resolve("argand-list.tsv"), "\uFEFF" + list, StandardCharsets.UTF_16LE);
        Path site = Files.createDirectory(folder.resolve("site"));
        Files.writeString(site.resolve("list-address.txt"), "\uFEFF../our list \r\n");
        assertEquals(
                "Zelle ü", Printed.by("plugins", "available", "--json").line().text("label"));
        assertEquals(
                server.address(),
                Printed.by("plugins", "source", server.address() + "argand-list.tsv", "--json")
                        .line()
                        .text("source"));
        assertEquals(
                shelf.toString(),
                Printed.by("plugins", "source", "none", "--json").line().text("source"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <html>Log in</html>                               | is no list of plug-ins
            argand-list 2                                     | needs a newer Argand
            argand-list 1;plug-in,a,1                         | line 2: it needs kind
            argand-list 1;plug-in,a,1,A,../a.jar,3,SUM        | not the plain name of a file
            argand-list 1;plug-in,a,1,A,a.jar,3,abc           | checksum of 64 digits
            argand-list 1;plug-in,a,one,A,a.jar,3,SUM         | line 2
            """)
    void aFaultyListIsExplainedAndNotSet(String text, String cause) throws IOException {
        Files.writeString(
                shelf.resolve("argand-list.tsv"),
                text.replace(';', '\n').replace(',', '\t').replace("SUM", ABC));
        Printed printed = Printed.by("plugins", "source", server.address());
        assertTrue(printed.status() == 1 && printed.err().contains(cause), printed.err());
        assertTrue(LaboratoryList.current().isEmpty());
    }

    @Test
    void aWrongAddressIsExplained() {
        assertTrue(Printed.by("plugins", "source", server.address()).err().contains("the server answers 404"));
        assertTrue(Printed.by("plugins", "source", shelf).err().contains("no such file or folder"));
        assertTrue(Printed.by("plugins", "source", server.address().replace("http", "ftp"))
                .err()
                .contains("only https and http"));
    }
}
