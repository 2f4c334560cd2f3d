package org.argand.workbench.internal.session;

import java.util.Locale;

/** The built-in views. */
public enum View {
    PROJECT,
    NOTES,
    START,
    PLOTS,
    RESULT,
    DATA,
    CONDITIONS,
    COMPARE,
    MEASURE,
    CIRCUIT,
    WORKFLOW;

    /** Its id in the application model. */
    public String id() {
        return "org.argand.workbench.view." + name().toLowerCase(Locale.ROOT);
    }
}
