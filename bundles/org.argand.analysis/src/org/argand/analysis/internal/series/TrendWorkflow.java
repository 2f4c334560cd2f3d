package org.argand.analysis.internal.series;

import java.util.List;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.TrendStudy;
import org.argand.core.Conditions;
import org.argand.core.Unit;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Follows a series of spectra along one of its conditions. */
public final class TrendWorkflow implements Workflow {
    private static final Setting<String> AGAINST =
            Setting.text("against", "The condition on the x axis, such as time or temperature");
    private static final Setting<String> SAMPLE =
            Setting.text("sample", "The condition in which replicates differ").byDefault(Conditions.SAMPLE);
    private static final Setting<List<Double>> FREQUENCIES = Setting.numbers(
                    "frequencies", Unit.HERTZ, "Where to follow Z′ and Z″; by default both ends and the middle")
            .positive()
            .optional();

    @Override
    public Inputs inputs() {
        return Inputs.spectra(2);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(AGAINST, SAMPLE, FREQUENCIES);
    }

    @Override
    public Result run(Run run) {
        TrendStudy study = TrendStudy.of(run.spectra(), run.get(AGAINST), run.get(SAMPLE));
        run.find(FREQUENCIES).orElseGet(() -> endsAndMiddle(run)).stream()
                .distinct()
                .forEach(study::addFrequency);
        return study.result();
    }

    private static List<Double> endsAndMiddle(Run run) {
        double[] common = SpectrumCurve.commonFrequencies(run.spectra(), 1);
        return List.of(common[0], common[common.length / 2], common[common.length - 1]);
    }
}
