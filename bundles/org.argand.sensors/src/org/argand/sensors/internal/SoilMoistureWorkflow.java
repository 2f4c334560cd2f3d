package org.argand.sensors.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.trend.Estimate;
import org.argand.analysis.trend.TemperatureSpread;
import org.argand.analysis.trend.Variable;
import org.argand.circuit.Circuit;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.Parallel;
import org.argand.core.Phrases;
import org.argand.core.Si;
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
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/**
 * Fits R || CPE + R || C to soil spectra. Those with the condition {@code moisture} calibrate a power law of the whole
 * resistance, as in Archie's law, and the others are estimated from it.
 */
public final class SoilMoistureWorkflow implements Workflow {
    private static final int FEWEST_KNOWN = 3;
    private static final int POINTS_FOR_ELECTRODES = 10;

    /** The pore water conducts better by this share for each kelvin. */
    private static final double RISE = 0.02;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed(
                        "moisture", "that of at least " + FEWEST_KNOWN + " spectra; the others are estimated"),
                ConditionUse.optional(Conditions.TEMPERATURE, "to correct the resistances to one temperature"));
    }

    @Override
    public boolean needsMeasuredOhms() {
        return true;
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra().stream()
                .map(one -> FrequencyRange.apply(run.settings(), one))
                .toList();
        List<FitResult> fits = fits(spectra, run);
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
                    fit.value("R1"),
                    Value.of(fit.value("CPE1_0"), fit.quantity("CPE1_0").unit()),
                    fit.value("CPE1_1"),
                    fit.value("R2"),
                    fit.value("C2"),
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
        double[] resistances = resistances(fits, result);
        if (known.length < FEWEST_KNOWN) {
            return result.answer(
                            "The soil's resistance is " + range(resistances, Unit.OHM) + ".",
                            "To estimate moisture, give at least " + FEWEST_KNOWN
                                    + " spectra of the same soil the condition moisture.")
                    .build();
        }
        estimate(spectra, resistances, moisture, known, result);
        return result.build();
    }

    /** Electrodes that polarise would pass for soil, so they get a CPE if the spectra call for one. */
    private static List<FitResult> fits(List<Spectrum> spectra, Run run) {
        Context each = run.context().withThreads(1).withProgress(run.progress().quiet());
        Circuit soil = Circuit.parse("soil", run.catalog());
        return Stream.of(soil, Circuit.parse(soil.text() + "-CPE3", run.catalog()))
                .limit(spectra.stream().allMatch(one -> one.size() >= POINTS_FOR_ELECTRODES) ? 2 : 1)
                .map(circuit -> Parallel.map(
                        spectra, run.context().threads(), CircuitFit.of(circuit).in(each)::fit))
                .min(Comparator.comparingDouble(
                        fits -> fits.stream().mapToDouble(CircuitChoice::score).sum()))
                .orElseThrow();
    }

    /** Rarc + Rp, at the mean temperature if all spectra have one. */
    private static double[] resistances(List<FitResult> fits, Result.Builder result) {
        List<Spectrum> spectra = fits.stream().map(FitResult::data).toList();
        Variable kelvin = Variable.conditionWithGaps(spectra, Conditions.TEMPERATURE);
        double mean = StatUtils.mean(kelvin.values());
        boolean corrected = kelvin.span() > 0;
        if (corrected) {
            result.info("The resistances are corrected to " + Phrases.temperature(mean) + ", by "
                    + Phrases.percent(RISE) + " for each kelvin.");
        } else {
            result.notices(TemperatureSpread.warning(spectra, "moisture"));
        }
        return IntStream.range(0, fits.size())
                .mapToDouble(i -> (fits.get(i).value("R1") + fits.get(i).value("R2"))
                        * (corrected ? Math.exp(RISE * (kelvin.get(i) - mean)) : 1))
                .toArray();
    }

    private static String range(double[] values, Unit unit) {
        return Stream.of(StatUtils.min(values), StatUtils.max(values))
                .map(value -> Si.format(value, unit))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    private static String answer(Table estimates, PowerLawFit law, Variable known) {
        // Fractions are said in per cent.
        boolean fraction =
                known.unit().equals(Unit.NONE) && Arrays.stream(known.values()).noneMatch(value -> value > 1);
        Function<double[], String> words = values -> range(
                Arrays.stream(values)
                        .map(value -> fraction ? 100 * value : value)
                        .toArray(),
                fraction ? Unit.PERCENT : known.unit());
        double[] found = estimates.numbers("moisture");
        return switch (found.length) {
            case 0 -> "The resistance goes with the moisture to the power " + Phrases.of(law.exponent()) + ".";
            case 1 ->
                "The moisture is " + words.apply(found) + ", with a 95 % interval of "
                        + words.apply(new double[] {
                            estimates.numbers("low")[0], estimates.numbers("high")[0]
                        }) + ".";
            default -> "The " + found.length + " samples have a moisture of " + words.apply(found) + ".";
        };
    }

    private static void estimate(
            List<Spectrum> spectra, double[] resistances, Variable moisture, int[] known, Result.Builder result) {
        double[] x = Arrays.stream(known).mapToDouble(moisture::get).toArray();
        double[] y = Arrays.stream(known).mapToDouble(i -> resistances[i]).toArray();
        PowerLawFit law = PowerLawFit.of(x, y);
        if (!(law.exponent().value() < -2 * law.exponent().stderr())) {
            result.answer("These spectra give no moisture.")
                    .warning(
                            "The resistance does not clearly fall with the known moistures, so there are no estimates. Check them.");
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
        double wettest = moisture.unit().equals(Unit.NONE) && StatUtils.max(x) <= 1 ? 1 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < resistances.length; i++) {
            if (Double.isNaN(moisture.get(i))) {
                Estimate estimate = law.line().inverse(Math.log(resistances[i]), 0.95);
                table.row(
                        spectra.get(i).origin().name(),
                        Math.min(wettest, Math.exp(estimate.value())),
                        Math.min(wettest, Math.exp(estimate.low())),
                        Math.min(wettest, Math.exp(estimate.high())));
                if (estimate.extrapolated()) {
                    result.warningAbout(
                            spectra.get(i), "it lies outside the calibration, so its interval does not hold.");
                }
            }
        }
        result.answer(answer(table.build(), law, moisture))
                .value("exponent", "Exponent of the resistance", law.exponent())
                .table(table.build())
                .plot(Plot.of(
                        "calibration",
                        "Resistance against moisture",
                        Axis.log("Moisture", moisture.unit()),
                        Axis.log("Rarc + Rp", Unit.OHM),
                        Series.points("Known", x, y),
                        law.curve("Power law")))
                .info("The calibration holds for one soil and salt content. The workflow pca tells soils apart.");
    }
}
