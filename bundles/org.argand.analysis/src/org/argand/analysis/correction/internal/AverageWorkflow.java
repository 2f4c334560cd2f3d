package org.argand.analysis.correction.internal;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** The mean of repeated sweeps. */
public final class AverageWorkflow implements Workflow {
    /** Sweeps that differ by more than this share of |Z| are hardly repeats. */
    private static final double LARGE_SPREAD = 0.05;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra();
        Average average = Average.of(spectra);
        Spectrum mean = average.spectrum();
        Table.Builder table = Table.builder("stderr", "Standard error of the mean")
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("z_real_stderr_ohm", "Z′", Unit.OHM)
                .column("z_imag_stderr_ohm", "Z″", Unit.OHM)
                .column("count", "Points");
        for (int i = 0; i < mean.size(); i++) {
            Complex stderr = average.stderr(i);
            table.row(mean.frequencyHz(i), stderr.re(), stderr.im(), average.count(i));
        }
        double spread = Math.sqrt(IntStream.range(0, mean.size())
                .filter(i -> average.count(i) > 1)
                .mapToDouble(i -> average.count(i) * Math.pow(average.stderr(i).abs() / mean.modulus(i), 2) / 2)
                .average()
                .orElseThrow());
        Result.Builder result = Result.builder()
                .value("spread", "Scatter of one sweep / |Z|", spread, Unit.NONE)
                .table(table.build())
                .measurement(mean.withNotice(Notice.info("The mean of " + spectra.size() + " spectra.")))
                .plots(new SpectrumPlots().points("Mean", mean).all());
        IntSummaryStatistics counts =
                IntStream.range(0, mean.size()).map(average::count).summaryStatistics();
        if (spectra.size() > 1 && counts.getMin() < spectra.size()) {
            result.warning("Not every spectrum has every frequency: the means are over " + counts.getMin() + " to "
                    + counts.getMax() + " points, and may jump where that changes.");
        }
        if (spread > LARGE_SPREAD) {
            result.warning("The sweeps differ by more than 5 % of |Z|; check that they are repeats of one state.");
        }
        return result.build();
    }
}
