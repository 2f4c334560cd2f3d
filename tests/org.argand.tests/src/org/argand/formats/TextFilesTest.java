package org.argand.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextFilesTest {
    private static final String TEXT = "argand-plan 1\r\nfor temperature 25 °C\r\n\r\nset amplitude=50 µA rms";

    @Test
    void everyEditorsEncodingGivesTheSameText() {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            assertEquals(TEXT, TextFiles.decode(TEXT.getBytes(Charset.forName(name))), name);
        }
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertEquals(TEXT, TextFiles.decode(("\ufeff" + TEXT).getBytes(Charset.forName(name))), name);
        }
        assertEquals("", TextFiles.decode(new byte[0]));
    }

    @Test
    void aLineAddedInAnotherEncodingSpoilsNoOther() {
        byte[] mixed = "25 \u00c2\u00b0C\n5\u00a0\u00b5A\n".getBytes(StandardCharsets.ISO_8859_1);
        assertEquals("25 °C\n5 µA\n", TextFiles.decode(mixed));
    }
}
