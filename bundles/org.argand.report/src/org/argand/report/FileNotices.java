package org.argand.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;

/**
 * Lets the notices of a file be told once, with the first of its spectra or records that has them, and not again with each
 * of the others. It remembers one file at a time.
 */
public final class FileNotices {
    private final Set<Notice> told = new HashSet<>();
    private String file = "";

    /** Those of these notices, about these inputs or a result of them, that are not a repetition from their file. */
    public List<Notice> untold(List<? extends Measurement> inputs, List<Notice> notices) {
        if (inputs.size() != 1) {
            return notices;
        }
        Measurement input = inputs.getFirst();
        if (!input.origin().file().equals(file) || input.origin().index() == 0) {
            file = input.origin().file();
            told.clear();
        }
        List<Notice> untold = new ArrayList<>();
        for (Notice notice : notices) {
            if (!input.notices().contains(notice) || told.add(notice)) {
                untold.add(notice);
            }
        }
        return untold;
    }

    /** The run's result with only its untold notices. */
    public Result untold(Outcome.Done run) {
        return run.result().withNotices(untold(run.inputs(), run.result().notices()));
    }
}
