package org.argand.formats.internal.exporters;

import java.util.List;
import java.util.stream.Stream;

/**
 * One rectangular part of a result, ready to write.
 *
 * @param data whether it holds spectra or time records, which Argand can read back
 * @param simulated whether all its measurements were computed
 * @param rows made one at a time, once; a cell is a number or a text
 */
record Sheet(String id, boolean data, boolean simulated, List<String> titles, Stream<List<Object>> rows) {
    static final String SIMULATED = "# Simulated: these numbers were computed and not measured";
}
