package org.argand.instruments.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.instruments.internal.plan.Experiment;
import org.argand.instruments.internal.plan.Plan;
import org.argand.instruments.internal.plan.PlanFile;
import org.argand.instruments.internal.session.Setup;

/** Runs, resumes or only checks a plan file. */
public final class PlanWorkflow implements Workflow {
    private static final Setting<Path> FILE =
            Setting.inputFile("file", "The plan").labelled("Plan");
    private static final Setting<Boolean> RESUME = Setting.flag("resume", "Go on from where the journal ends");

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all =
                new ArrayList<>(List.of(FILE, PlanResults.DRY_RUN, Experiment.JOURNAL, RESUME, PlanFile.INSTRUMENT));
        all.addAll(Setup.SETTINGS);
        return all;
    }

    @Override
    public Result run(Run run) {
        Plan plan = PlanFile.read(run.get(FILE), run.settings(), run.catalog());
        return run.get(RESUME) && !run.get(PlanResults.DRY_RUN)
                ? PlanResults.of(Experiment.resume(plan, run), run)
                : PlanResults.of(plan, run);
    }
}
