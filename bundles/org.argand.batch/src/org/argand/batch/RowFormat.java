package org.argand.batch;

import java.util.List;
import java.util.Map;
import org.argand.core.Value;

/** How a batch table spells its rows. Each row is one line, so a line without its end is one that a kill cut off. */
interface RowFormat {
    /** The first line for these columns; empty if the format has none. */
    String header(List<String> columns);

    /** The columns that a first line names; empty if the format has no such line. */
    List<String> columns(String firstLine);

    /** The column that a cell belongs in. */
    String column(String key, Value value);

    /** A line for cells by column. */
    String line(List<String> columns, Map<String, Value> cells);

    /** The top-level cells of a line as text, by column; empty if the line is damaged. */
    Map<String, String> parse(List<String> columns, String line);

    /** What is added to a line for each column that is added to the header. */
    String padding();
}
