package org.argand.formats.internal.binary;

import java.io.IOException;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.TableImporter;
import org.argand.formats.internal.table.Tables;

/** MAT-files of level 5, in which the names of variables or fields are the titles of columns. */
public final class Matlab implements TableImporter {
    @Override
    public Match recognise(Source source) {
        return Head.certainIf(Head.of(source).hasMagic("MATLAB 5.0 MAT-file"));
    }

    @Override
    public List<Measurement> read(Source source, Settings settings) throws IOException {
        return new Tables(settings, Tables.Style.PLAIN)
                .addAll(MatTables.read(source), Conditions.NONE, true)
                .measurements("a MAT-file");
    }
}
