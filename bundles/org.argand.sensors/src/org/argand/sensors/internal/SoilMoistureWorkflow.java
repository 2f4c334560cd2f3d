package org.argand.sensors.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Estimate;
import org.argand.analysis.trend.Variable;
import org.argand.circuit.Circuit;
import org.argand.core.Notice;
import org.argand.core.Parallel;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/**
 * Fits R || CPE + R || C to soil spectra. Those with the condition {@code moisture} calibrate a power law of the whole
 * resistance, as in Archie's law, and the others are estimated from it.
 */
public final class SoilMoistureWorkflow implements Workflow {
    private static final int FEWEST_KNOWN = 3;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra().stream()
                .map(one -> FrequencyRange.apply(run.settings(), one))
                .toList();
        CircuitFit model = CircuitFit.of(Circuit.parse("soil", run.catalog()))
                .in(run.context().withThreads(1).withProgress(run.progress().quiet()));
        List<FitResult> fits = Parallel.map(spectra, run.context().threads(), model::fit);
        Variable moisture = Variable.conditionWithGaps(spectra, "moisture");
        Result.Builder result = Result.builder();
        SpectrumPlots plots = new SpectrumPlots();
        Table.Builder table = Table.builder("fits", "R || CPE + R || C")
                .column("source", "Spectrum")
                .column("moisture", "Moisture", moisture.unit())
                .column("r_arc", "Rarc", Unit.OHM)
                .column("q", "Q")
                .column("n", "n")
                .column("r_p", "Rp", Unit.OHM)
                .column("c_p", "Cp", Unit.FARAD)
                .column("chi2", "χ²");
        for (int i = 0; i < fits.size(); i++) {
            FitResult fit = fits.get(i);
            String name = spectra.get(i).origin().name();
            table.row(
                    name,
                    moisture.get(i),
                    fit.value("Rarc"),
                    Value.of(fit.value("Qarc"), fit.quantity("Qarc").unit()),
                    fit.value("narc"),
                    fit.value("Rp"),
                    fit.value("Cp"),
                    fit.chi2());
            plots.points(name, fit.data()).line(name, fit.curve());
            result.noticesAbout(
                    fit.data(),
                    fit.notices().stream()
                            .filter(notice -> notice.level() == Notice.Level.WARNING)
                            .toList());
            if (moisture.get(i) <= 0) {
                result.warningAbout(
                        fit.data(), "a power law cannot hold dry soil, so it is left out of the calibration.");
            }
        }
        result.table(table.build()).plot(plots.nyquist());
        int[] known =
                IntStream.range(0, fits.size()).filter(i -> moisture.get(i) > 0).toArray();
        if (known.length < FEWEST_KNOWN) {
            return result.info("To estimate moisture, give at least " + FEWEST_KNOWN
                            + " spectra of the same soil the condition moisture.")
                    .build();
        }
        estimate(
                spectra,
                fits.stream()
                        .mapToDouble(fit -> fit.value("Rarc") + fit.value("Rp"))
                        .toArray(),
                moisture,
                known,
                result);
        return result.build();
    }

    private static void estimate(
            List<Spectrum> spectra, double[] resistances, Variable moisture, int[] known, Result.Builder result) {
        double[] x = Arrays.stream(known).mapToDouble(moisture::get).toArray();
        double[] y = Arrays.stream(known).mapToDouble(i -> resistances[i]).toArray();
        PowerLaw law = PowerLaw.of(x, y);
        if (!(law.exponent().value() < -2 * law.exponent().stderr())) {
            result.warning(
                    "The resistance does not clearly fall with the known moistures, so there are no estimates. Check them, and leave out electrode polarisation with fmin.");
            return;
        }
        if (law.fitsPoorly()) {
            result.warning("The known moistures follow no power law; check that all are of one soil.");
        }
        Table.Builder table = Table.builder("estimates", "Estimates, with 95 % intervals")
                .column("source", "Spectrum")
                .column("moisture", "Moisture", moisture.unit())
                .column("low", "At least", moisture.unit())
                .column("high", "At most", moisture.unit());
        for (int i = 0; i < resistances.length; i++) {
            if (Double.isNaN(moisture.get(i))) {
                Estimate estimate = law.line().inverse(Math.log(resistances[i]), 0.95);
                table.row(
                        spectra.get(i).origin().name(),
                        Math.exp(estimate.value()),
                        Math.exp(estimate.low()),
                        Math.exp(estimate.high()));
                if (estimate.extrapolated()) {
                    result.warningAbout(
                            spectra.get(i), "it lies outside the calibration, so its interval does not hold.");
                }
            }
        }
        result.value("exponent", "Exponent of the resistance", law.exponent())
                .table(table.build())
                .plot(Plot.of(
                        "calibration",
                        "Resistance against moisture",
                        Axis.log("Moisture", moisture.unit()),
                        Axis.log("Rarc + Rp", Unit.OHM),
                        Series.points("Known", x, y),
                        law.curve("Power law")))
                .info(
                        "The calibration holds for one soil, salt content and temperature. The workflow pca tells soils apart.");
    }
}
