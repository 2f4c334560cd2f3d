package org.argand.formats.internal;

import java.util.List;
import org.argand.core.io.Importer;
import org.argand.core.settings.Setting;

/** An importer that hands its numbers to the table reader, and so obeys that reader's options. */
public interface TableImporter extends Importer {
    @Override
    default List<Setting<?>> settings() {
        return ImportOptions.TABLE;
    }
}
