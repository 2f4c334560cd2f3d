package org.argand.core;

/**
 * Where a measurement came from.
 *
 * @param file the file as the user named it, or the instrument
 * @param index the position among that source's spectra or time records, from 0
 * @param format the id of the importer, driver or workflow that made it
 * @param simulated whether the numbers were computed and not measured
 */
public record Origin(String file, int index, String format, boolean simulated) {
    public static final Origin UNKNOWN = new Origin("", 0, "", false);

    /** A short name for legends and titles: the file's last part, and the index past the first. */
    public String name() {
        String last = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        String base = last.isEmpty() ? "data" : last;
        return index == 0 ? base : base + " #" + index;
    }
}
