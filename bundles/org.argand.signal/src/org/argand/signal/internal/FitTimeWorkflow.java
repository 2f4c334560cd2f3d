package org.argand.signal.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.argand.circuit.Circuit;
import org.argand.circuit.TimeResponse;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.signal.RecordFit;

/** Fits a circuit to a time record, or to a time record and a spectrum together. */
public final class FitTimeWorkflow implements Workflow {
    private static final Setting<String> CIRCUIT = Setting.circuit("circuit", "The circuit, or a model's name");
    private static final Setting<Map<String, String>> FIX = Setting.assignments("fix", "Values to hold, as NAME=VALUE")
            .labelled("Fixed values", "These are held, and not fitted")
            .offering(Offer.PARAMETERS);
    private static final Setting<Boolean> DRIFT = Setting.flag(
                    "drift", "Let the open-circuit voltage move along a straight line in time")
            .labelled("Fit a drift");
    private static final double POOR_FIT = 0.05;

    @Override
    public Inputs inputs() {
        return Records.RECORD_AND_SPECTRUM;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CIRCUIT, FIX, DRIFT, Records.INTERPOLATION, Records.REST, Records.FROM, Records.TO);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        Circuit.parse(settings.get(CIRCUIT), catalog).parseSomeValues(settings.get(FIX));
    }

    @Override
    public Result run(Run run) {
        TimeRecord data = Records.of(run);
        SampledSignals.checkedDuration(data);
        SampledSignals.checkExcited(data);
        Circuit circuit = Circuit.parse(run.get(CIRCUIT), run.catalog());
        RecordFit fit = RecordFit.of(circuit)
                .interpolation(run.get(Records.INTERPOLATION))
                .drift(run.get(DRIFT));
        run.get(FIX).forEach((name, text) -> fit.fix(name, circuit.parseValue(circuit.indexOf(name), text)));
        run.spectra().forEach(fit::together);
        RecordFit.Outcome found = fit.fit(data, run.context());
        Result.Builder result = Result.builder()
                .fit(found.fit())
                .notices(found.estimates().notices())
                .value("open_circuit_voltage", "Open-circuit voltage", found.openCircuitVoltageV(), Unit.VOLT)
                .value("rms_error", "Rms error in time", found.rmsErrorV(), Unit.VOLT)
                .plots(Records.comparison(data, found.model().voltagesV(0)));
        Records.noteAssumptions(data, result);
        if (found.rmsErrorV() > 0.5 * SampledSignals.deviation(data.voltagesV(0))) {
            result.warning(
                    new PearsonsCorrelation().correlation(data.currentsA(), data.voltagesV(0)) < -0.5
                            ? "The voltage falls when the current rises. " + Records.SIGN_ADVICE
                            : "The circuit leaves "
                                    + Phrases.roughPercent(
                                            found.rmsErrorV() / SampledSignals.deviation(data.voltagesV(0)))
                                    + " of the voltage's variation unexplained. Check that the record holds a load, and look for spikes and drift.");
        }
        if (run.spectra().isEmpty()) {
            noteJumps(data, TimeResponse.of(circuit, found.fit().values()), result);
        }
        if (found.independentSamples() < data.size() / 4.0) {
            boolean poor = found.rmsErrorV() > POOR_FIT * SampledSignals.deviation(data.voltagesV(0));
            result.notices(List.of(new Notice(
                    poor ? Notice.Level.WARNING : Notice.Level.INFO,
                    "The residuals are not noise: they are "
                            + Phrases.roughPercent(found.rmsErrorV() / SampledSignals.deviation(data.voltagesV(0)))
                            + " of the voltage's variation. The standard errors count "
                            + Math.round(found.independentSamples()) + " independent samples, not " + data.size()
                            + ".")));
        }
        for (Spectrum spectrum : run.spectra()) {
            Spectrum model =
                    circuit.simulate(found.fit().values(), spectrum.sorted().frequenciesHz());
            double misfit =
                    Math.sqrt(found.fit().chi2() / found.fit().frequenciesHz().size());
            result.value("spectrum_misfit", "Relative rms misfit of the spectrum", misfit, Unit.NONE)
                    .plots(new SpectrumPlots()
                            .points("Data", spectrum)
                            .line("Fit", model)
                            .all());
            if (misfit > POOR_FIT) {
                result.warning("The fit misses the spectrum by " + Phrases.roughPercent(misfit)
                        + " rms: the circuit does not suit it, or the two measurements are not of the same state.");
            }
        }
        return result.build();
    }

    /** A jump of the current somewhere between two samples is an error of the model, which standard errors do not cover. */
    private static void noteJumps(TimeRecord data, TimeResponse response, Result.Builder result) {
        double large = 0.3 * SampledSignals.range(data.currentsA());
        double[] intervals = IntStream.range(1, data.size())
                .filter(i -> Math.abs(data.currentA(i) - data.currentA(i - 1)) > large)
                .mapToDouble(i -> data.timeS(i) - data.timeS(i - 1))
                .toArray();
        double interval =
                intervals.length == 0 || intervals.length > data.size() / 10 ? 0 : SampledSignals.median(intervals);
        if (interval > 1e-9) {
            double[] steps = response.step(interval / 1000, interval);
            double hidden = Math.abs(steps[1] - steps[0]);
            result.notices(List.of(new Notice(
                    hidden > POOR_FIT * Math.abs(steps[1]) ? Notice.Level.WARNING : Notice.Level.INFO,
                    "The current jumps somewhere between samples " + Si.format(interval, Unit.SECOND, 2)
                            + " apart, so the fastest resistances may be wrong by up to "
                            + Si.format(hidden, Unit.OHM, 2)
                            + " beyond their standard errors. Sample faster, or add a spectrum.")));
        }
    }
}
