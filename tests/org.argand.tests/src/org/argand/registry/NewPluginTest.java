package org.argand.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.argand.tests.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewPluginTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gadget   | mine     | org.lab       | there are driver, element
            driver   | 4294-b   | org.lab       | cannot be an id
            driver   | my meter | org.lab       | cannot be an id
            driver   | mine     | org.new.lab   | cannot be the package
            driver   | mine     | org.argand.me | cannot be the package
            workflow | fit      | org.lab       | already has the workflow fit
            element  | w2       | org.lab       | already has the element W
            """)
    void aNameThatWouldNotWorkIsRefusedBeforeAnythingIsWritten(
            String kind, String name, String javaPackage, String cause) {
        Printed printed = Printed.by("new-plugin", kind, folder.resolve(name), "--package", javaPackage);
        assertEquals(2, printed.status());
        assertTrue(printed.err().contains(cause), printed.err());
        assertFalse(Files.exists(folder.resolve(name)));
    }

    @Test
    void aFolderWithWorkInItIsLeftAlone() throws IOException {
        Path pom =
                Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("pom.xml"), "my work");
        assertTrue(Printed.by("new-plugin", "driver", pom.getParent()).err().contains("is there already"));
        assertEquals("my work", Files.readString(pom));
    }
}
