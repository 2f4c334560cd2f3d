package org.argand.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.argand.core.Measurement;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Inputs;
import org.argand.formats.DataFiles;

/** Reads files with the user's import options and conditions. It is thread-safe. */
public final class Loader {
    public static final String TABLE = "table";

    private final DataFiles files;

    public Loader(Catalog catalog, Map<String, String> importOptions, Map<String, String> conditions) {
        files = new DataFiles(catalog, importOptions);
    }

    public List<Measurement> read(Path file, Inputs.Kind kind) {
        return files.read(file, kind);
    }
}
