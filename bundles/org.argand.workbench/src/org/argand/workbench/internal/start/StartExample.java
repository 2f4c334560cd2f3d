package org.argand.workbench.internal.start;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.argand.workbench.internal.session.View;

/**
 * An example that the Start page offers.
 *
 * @param files data files, folders of them, or a plan
 * @param page where it opens
 * @param workflow the id of what is run on its data; empty for nothing
 */
public record StartExample(
        String title, String sentence, List<Path> files, View page, String workflow, Map<String, String> settings) {}
