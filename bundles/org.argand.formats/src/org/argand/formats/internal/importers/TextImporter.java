package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.List;
import org.argand.core.Measurement;
import org.argand.core.io.Importer;
import org.argand.core.io.Source;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Options;
import org.argand.formats.internal.text.Lines;

/** An importer that reads lines of text, and obeys the options of the table reader. */
abstract class TextImporter implements Importer {
    @Override
    public List<Setting<?>> settings() {
        return Options.TABLE;
    }

    @Override
    public List<Measurement> read(Source source, Settings settings) throws IOException {
        try (Lines lines = Lines.of(source, settings)) {
            return read(source, lines, settings);
        }
    }

    abstract List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException;
}
