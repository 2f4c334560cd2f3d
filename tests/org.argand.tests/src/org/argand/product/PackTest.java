package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** {@code argand pack} on small stand-ins for an installation and a Java. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class PackTest {
    private static final String MAC = "cocoa.macosx.aarch64";
    private static final String MACH_O_ARM = "cffaedfe0c000001";
    private static final int RED = 0xffff0000;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path installation(String toolkit, String properties) throws IOException {
        write("home/configuration/config.ini", properties);
        write("home/plugins/org.argand.core_1.2.3.202601010000.jar", "");
        write("home/plugins/org.eclipse.swt." + toolkit + "_3.135.0.jar", "");
        write("home/site/limits.txt", "a laboratory's own");
        write("home/lib/find-java.sh", "use_java() { [ -x \"$1/bin/java\" ]; }\n");
        assertTrue(write("home/argand", "#!/bin/sh\necho \"$@\"; printenv APP_NAME_$$\n")
                .toFile()
                .setExecutable(true));
        return folder.resolve("home");
    }

    private Path runtime(String header, String release) throws IOException {
        write("java/Contents/Home/release", release);
        write("java/Contents/Home/jmods/java.base.jmod", "");
        Path program = Files.write(
                write("java/Contents/Home/bin/java", ""), HexFormat.of().parseHex(header));
        assertTrue(program.toFile().setExecutable(true));
        return folder.resolve("java");
    }

    @Test
    void theAppHasTheProductsNameVersionIconAndJava() throws Exception {
        Path home = installation(MAC, "argand.name=Pr\\u00fcf & Co\nargand.version=2.1-rc1\nargand.icon=red.png\n");
        BufferedImage wide = new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB);
        wide.setRGB(0, 0, 40, 20, IntStream.generate(() -> RED).limit(800).toArray(), 0, 40);
        ImageIO.write(wide, "png", home.resolve("red.png").toFile());
        Printed printed =
                Printed.by("pack", home, "--into", folder, "--runtime", runtime(MACH_O_ARM, "JAVA_VERSION=\"21.0.9\""));
        Path packed = folder.resolve("pruf-co-2.1-rc1-macos-aarch64-with-java-app.tar.gz");
        assertEquals(
                List.of(folder + "/pruf-co-2.1-rc1-macos-aarch64-with-java.tar.gz", packed.toString()),
                printed.succeeded().out().lines().toList());

        Product.finish(new ProcessBuilder("tar", "-xzf", packed.toString(), "-C", folder.toString()))
                .succeeded();
        Path contents = folder.resolve("Prüf & Co.app/Contents");
        Document plist = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(contents.resolve("Info.plist").toFile());
        assertEquals("Prüf & Co", entry(plist, "CFBundleName"));
        assertEquals("2.1.0", entry(plist, "CFBundleVersion"));
        Path program = contents.resolve("MacOS").resolve(entry(plist, "CFBundleExecutable"));
        assertEquals(
                "open a b\nPrüf & Co\n",
                Product.finish(new ProcessBuilder(program.toString(), "a b")).out());
        assertFalse(Files.exists(contents.resolve("Resources/argand/site")));
        assertFalse(Files.exists(contents.resolve("Resources/argand/runtime/jmods")));

        byte[] icns = Files.readAllBytes(contents.resolve("Resources").resolve(entry(plist, "CFBundleIconFile")));
        assertEquals(icns.length, ByteBuffer.wrap(icns).getInt(4));
        assertEquals("ic07", new String(icns, 8, 4, StandardCharsets.US_ASCII));
        BufferedImage first = ImageIO.read(new ByteArrayInputStream(icns, 16, icns.length - 16));
        assertEquals(List.of(128, RED, 0), List.of(first.getWidth(), first.getRGB(64, 64), first.getRGB(64, 8)));
    }

    private static String entry(Document plist, String key) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate("/plist/dict/key[.='" + key + "']/following-sibling::*[1]", plist);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cffaedfe07000001 | JAVA_VERSION="21.0.9"                     | is no Java for macos-aarch64
            7f454c46         | JAVA_VERSION="21.0.9"                     | is no Java for macos-aarch64
            cffaedfe0c000001 | JAVA_VERSION="17.0.2"                     | is Java 17, and Argand needs 21
            cffaedfe0c000001 | JAVA_VERSION="1.8.0_402"                  | is Java 8, and Argand needs 21
            cffaedfe0c000001 | JAVA_VERSION="25" MODULES="java.base"     | lacks modules that Argand needs: java.desktop
            """)
    void anUnfitJavaIsRefused(String header, String release, String cause) throws IOException {
        assertRefused(
                cause,
                Printed.by(
                        "pack",
                        installation(MAC, ""),
                        "--into",
                        folder.resolve("out"),
                        "--runtime",
                        runtime(header, release)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            argand.name=A/B                      | argand.name in config.ini is 'A/B'
            argand.id=../up                      | argand.id in config.ini
            argand.version=one                   | must be like 2.1
            argand.icon=gone.png                 | gone.png: no such file
            argand.icon=configuration/config.ini | is no PNG picture
            """)
    void anUnfitProductIsRefused(String property, String cause) throws IOException {
        assertRefused(cause, Printed.by("pack", installation(MAC, property), "--into", folder.resolve("out")));
    }

    private void assertRefused(String cause, Printed printed) {
        assertTrue(printed.status() == 1 && printed.err().contains(cause), printed.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void withoutItsToolsItMakesTheRestAndSaysWhatItLeftOut() throws IOException {
        Path home = installation("win32.win32.x86_64", "");
        ProcessBuilder bare = new Product(folder.resolve("user"))
                .command()
                .command(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        Product.home() + "/plugins/*",
                        "-Dargand.home=" + Product.home(),
                        "org.argand.launcher.internal.Main",
                        "pack",
                        home.toString(),
                        "--into",
                        folder.toString());
        bare.environment().put("PATH", folder.toString());
        Printed printed = Product.finish(bare).succeeded();
        assertEquals(folder + "/argand-1.2.3-windows-x86_64.zip", printed.out().strip());
        assertTrue(
                printed.err().matches("(?s).*left out: argand.exe.*MinGW.*left out: .*-setup.exe.*NSIS.*"),
                printed.err());
    }
}
