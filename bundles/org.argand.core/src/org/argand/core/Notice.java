package org.argand.core;

/** Something the user should know about data or a result: an assumption that was made, or a reason for doubt. */
public record Notice(Level level, String text) {
    /** How much a notice matters. */
    public enum Level {
        /** A fact about how the result came about. */
        INFO,
        /** The numbers may be wrong or incomplete. */
        WARNING
    }

    public static Notice info(String text) {
        return new Notice(Level.INFO, text);
    }

    public static Notice warning(String text) {
        return new Notice(Level.WARNING, text);
    }
}
