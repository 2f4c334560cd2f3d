package org.argand.core.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.argand.core.Notice;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;

/** A file format that Argand writes; contributed to {@code exporters}. One instance serves all threads. */
public interface Exporter {
    default List<Setting<?>> settings() {
        return List.of();
    }

    /** Whether the content has something that this format can hold. */
    boolean accepts(Result content);

    /**
     * Writes the parts of the content that the format holds: its spectra, time records, tables, plots or fits.
     *
     * @return what the user should know, such as an approximation's error
     * @throws org.argand.core.InputException if the content does not fit the format
     */
    List<Notice> write(Result content, Settings settings, Catalog catalog, OutputStream out) throws IOException;
}
