package org.argand.core.instrument;

import java.util.List;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/**
 * A kind of instrument; contributed to {@code drivers}. It says what the instrument can do, and speaks its protocol.
 * Argand does the rest: addresses, limits, plans, the journal, progress and cancelling.
 *
 * <p>One instance serves all threads, so state belongs in the {@link Instrument}. Methods that are added to these two
 * interfaces in later releases will have defaults.
 */
public interface Driver {
    /** The instrument's own settings, such as its model or its averaging. */
    default List<Setting<?>> settings() {
        return List.of();
    }

    /** What the instrument can do with these settings. Any request outside it is refused before Argand connects. */
    Capabilities capabilities(Settings settings);

    /**
     * Checks what the declared settings cannot check themselves, without connecting.
     *
     * @throws org.argand.core.UsageException with the cause
     */
    default void check(Settings settings, Catalog catalog) {}

    /**
     * Connects, and makes sure that the right instrument answers. It switches nothing on. The instrument may still be
     * busy for a program that was killed.
     *
     * @throws org.argand.core.InputException if it is not there, or is something else
     */
    Instrument connect(Connection connection);
}
