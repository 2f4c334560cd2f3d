package org.argand.instruments.internal.session;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;

/** By the SI, a rest of 90 m is 90 ms, but most who write it mean minutes. A wait therefore needs its whole unit. */
public final class Waits {
    private static final Pattern BARE_MILLI = Pattern.compile("\\s*([\\d.]+)\\s*m\\s*");

    private Waits() {}

    /** Checks the text of those of the settings that are times. */
    public static void requireClear(List<Setting<?>> settings, Map<String, String> text) {
        for (Setting<?> setting : settings) {
            var bare = BARE_MILLI.matcher(text.getOrDefault(setting.key(), ""));
            if (setting.unit().equals(Unit.SECOND) && bare.matches()) {
                throw new UsageException(
                        "the " + setting.key() + " " + bare.group().strip() + " is ambiguous; write " + bare.group(1)
                                + " min or " + bare.group(1) + " ms");
            }
        }
    }
}
