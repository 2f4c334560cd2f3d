package org.argand.workbench.internal.session;

import java.util.Locale;

/** The built-in views. */
public enum View {
    PROJECT,
    NOTES,
    FIELD,
    START,
    PLOTS,
    RESULT,
    DATA,
    CONDITIONS,
    COMPARE,
    MEASURE,
    CIRCUIT,
    WORKFLOW;

    public static final String ID_PREFIX = "org.argand.workbench.view.";

    /** Its id in the application model. */
    public String id() {
        return ID_PREFIX + name().toLowerCase(Locale.ROOT);
    }
}
