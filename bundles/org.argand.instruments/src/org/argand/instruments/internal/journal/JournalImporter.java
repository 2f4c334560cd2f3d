package org.argand.instruments.internal.journal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.io.Importer;
import org.argand.core.io.Source;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/** Reads a journal, finished or not. */
public final class JournalImporter implements Importer {
    private static final Setting<Readout.Part> PART = Setting.choice(
            "journal_data", Readout.Part.CORRECTED, "What to read from a journal that has a calibration");

    @Override
    public Match recognise(Source source) {
        return new String(source.head(), StandardCharsets.ISO_8859_1).startsWith(Recording.SIGNATURE + "\t")
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PART);
    }

    @Override
    public List<Measurement> read(Source source, Settings settings) throws IOException {
        Readout readout;
        try (InputStream in = new BufferedInputStream(source.open())) {
            readout = new Readout(Recording.read(in), settings.get(PART));
        }
        List<Measurement> found = new ArrayList<>();
        readout.items().forEach(item -> found.add(item.measurement()));
        if (found.isEmpty()) {
            throw new InputException("the journal holds no usable points");
        }
        for (Notice orphan : readout.orphans()) {
            found.set(0, found.getFirst().withNotice(orphan));
        }
        return found;
    }
}
