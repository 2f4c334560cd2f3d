package org.argand.formats.internal.mat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.TableImporter;
import org.argand.formats.internal.table.Tables;

/** MAT-files, in which the names of variables or fields are the titles of columns. */
public final class Matlab implements TableImporter {
    private static final String LEVEL_5 = "MATLAB 5.0 MAT-file";
    private static final String HDF5 = "MATLAB 7.3 MAT-file";

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.hasMagic(LEVEL_5) || head.hasMagic(HDF5));
    }

    @Override
    public List<Measurement> read(Source source, Settings settings) throws IOException {
        MatTables found = tables(source);
        Tables tables = new Tables(settings, Tables.Style.PLAIN);
        found.titled().forEach(table -> tables.addAll(List.of(table.block()), table.conditions(), false));
        tables.addAll(found.untitled(), Conditions.NONE, found.titled().isEmpty());
        if (tables.isEmpty() && !found.unread().isEmpty()) {
            throw new InputException(found.unread().getFirst());
        }
        return tables.note(found.notices()).measurements("a MAT-file");
    }

    private static MatTables tables(Source source) throws IOException {
        byte[] bytes;
        try (InputStream in = source.open()) {
            bytes = in.readAllBytes();
        }
        try {
            return new MatTables(
                    Head.of(source).hasMagic(HDF5) ? Hdf5Variables.read(bytes) : Level5Variables.read(bytes),
                    InputLimits.unpackedBytes(bytes.length));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new InputException("this MAT-file is cut off or damaged; in MATLAB, save it again", e);
        }
    }
}
