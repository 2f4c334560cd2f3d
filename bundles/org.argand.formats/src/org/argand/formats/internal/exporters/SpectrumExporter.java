package org.argand.formats.internal.exporters;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.Exporter;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;

/** A text format that holds one spectrum. */
abstract class SpectrumExporter implements Exporter {
    static final Setting<Integer> SPECTRUM = Setting.integer(
                    "spectrum", "Which of several spectra to write, counted from 0")
            .between(0, Double.POSITIVE_INFINITY)
            .optional();

    @Override
    public List<Setting<?>> settings() {
        return List.of(SPECTRUM);
    }

    @Override
    public boolean accepts(Result content) {
        return !content.spectra().isEmpty();
    }

    @Override
    public List<Notice> write(Result content, Settings settings, Catalog catalog, OutputStream out) throws IOException {
        int count = content.spectra().size();
        int index = settings.find(SPECTRUM).orElse(count == 1 ? 0 : count);
        if (index >= count) {
            throw new InputException("this format holds one spectrum, and there are " + count
                    + "; choose one with the setting spectrum, counted from 0, or export them as CSV");
        }
        List<Notice> notices = new ArrayList<>();
        out.write(text(content.spectra().get(index), settings, notices).getBytes(StandardCharsets.US_ASCII));
        return notices;
    }

    abstract String text(Spectrum spectrum, Settings settings, List<Notice> notices);
}
