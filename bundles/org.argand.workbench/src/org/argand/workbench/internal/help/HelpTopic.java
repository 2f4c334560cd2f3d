package org.argand.workbench.internal.help;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Something that the manual's window can show. */
public sealed interface HelpTopic {

    /**
     * A place in a file.
     *
     * @param anchor names a heading; empty for the top
     */
    record Place(Path file, String anchor) implements HelpTopic {
        public Place {
            file = file.toAbsolutePath().normalize();
        }

        /** Where a link leads that is written in this file, such as {@code ../drt.md#method}. */
        public static Place of(Path page, String link) {
            String[] parts = decoded(link).split("#", 2);
            return new Place(
                    parts[0].isEmpty() ? page : page.resolveSibling(parts[0]), parts.length > 1 ? parts[1] : "");
        }

        private static String decoded(String link) {
            try {
                return URLDecoder.decode(link.replace("+", "%2B"), StandardCharsets.UTF_8);
            } catch (IllegalArgumentException e) {
                return link; // a percent sign that stands for itself
            }
        }
    }

    /** What a workflow declares about itself. */
    record Declaration(String workflowId) implements HelpTopic {}

    /** The sections that hold some words. */
    record Query(String words) implements HelpTopic {}

    /** Whether a link leaves the installation, for the system's browser or mail program. */
    static boolean isExternal(String link) {
        return link.toLowerCase(Locale.ROOT).matches("(https?://|mailto:).*");
    }
}
