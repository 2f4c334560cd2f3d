package org.argand.workbench.internal.session;

import java.util.Locale;

/** The built-in views: those beside the table of spectra, and from {@link #START} on the pages. */
public enum View {
    PROJECT,
    HISTORY,
    NOTES,
    FIELD,
    START,
    DATA,
    VALIDATE,
    FIT,
    DRT,
    SERIES,
    FIGURE,
    MEASURE,
    WORKFLOW;

    public static final String ID_PREFIX = "org.argand.workbench.view.";

    public boolean isPage() {
        return compareTo(START) >= 0;
    }

    /** Its id in the application model. */
    public String id() {
        return ID_PREFIX + name().toLowerCase(Locale.ROOT);
    }
}
