package org.argand.project;

import java.util.Set;

/**
 * What has just happened to a document.
 *
 * @param label that of the edit; empty for a save
 * @param itemIds the items that were added, changed or removed
 */
public record Change(Kind kind, String label, Set<String> itemIds) {
    /** The kinds of event. */
    public enum Kind {
        EDIT,
        UNDO,
        REDO,
        /** The content is the same, but the file or the dirty state may differ. */
        SAVE
    }

    public Change {
        itemIds = Set.copyOf(itemIds);
    }
}
