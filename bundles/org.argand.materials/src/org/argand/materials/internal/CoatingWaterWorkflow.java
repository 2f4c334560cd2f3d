package org.argand.materials.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.Variable;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** A coating's water as a volume fraction, by Brasher and Kingsbury's ln(C/Cdry)/ln εwater. */
public final class CoatingWaterWorkflow implements Workflow {
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "Where the capacitance is read")
            .positive()
            .byDefault("10k");
    private static final Setting<Double> DRY = Setting.number(
                    "dry_capacitance", Unit.FARAD, "The dry coating's capacitance; by default the first one")
            .positive()
            .usually(1e-13, 1e-3)
            .optional();
    private static final Setting<Double> WATER = Setting.number(
                    "water_permittivity", Unit.NONE, "The relative permittivity of water")
            .between(2, 100)
            .byDefault("80");
    /** Noise of 1 % in the capacitance stays above this. */
    private static final double LEAST_FRACTION = -0.005;

    private static final double MOST_FRACTION = 0.3;
    private static final double CAPACITIVE = Math.toRadians(-80);

    @Override
    public Inputs inputs() {
        return Inputs.spectra(2);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FREQUENCY, DRY, WATER);
    }

    @Override
    public Result run(Run run) {
        if (Variable.condition(run.spectra(), Conditions.TIME).span() == 0) {
            throw new InputException(
                    "all spectra have the same time; give each its time of immersion with --pattern or --conditions");
        }
        Samples.requireOne(run.spectra(), "coating");
        List<Spectrum> spectra = run.spectra().stream()
                .sorted(Comparator.comparingDouble(spectrum ->
                        spectrum.conditions().number(Conditions.TIME).orElseThrow()))
                .toList();
        double[] times = Variable.condition(spectra, Conditions.TIME).values();
        Result.Builder result = Result.builder();
        double[] farads = spectra.stream()
                .mapToDouble(spectrum -> capacitance(spectrum, run.get(FREQUENCY), result))
                .toArray();
        double dry = run.find(DRY).orElse(farads[0]);
        double[] fractions = Arrays.stream(farads)
                .map(capacitance -> Math.log(capacitance / dry) / Math.log(run.get(WATER)))
                .toArray();
        Table.Builder table = Table.builder("uptake", "Water uptake")
                .column("time_s", "Time", Unit.SECOND)
                .column("capacitance_f", "Capacitance", Unit.FARAD)
                .column("water_fraction", "Volume fraction");
        for (int i = 0; i < times.length; i++) {
            table.row(times[i], farads[i], fractions[i]);
        }
        if (!Arrays.stream(fractions).allMatch(fraction -> fraction > LEAST_FRACTION && fraction < MOST_FRACTION)) {
            result.warning(
                    "A fraction is below 0 or above 30 %, which uptake does not explain. Check the dry capacitance; the coating may also be drying, swelling or coming off.");
        }
        if (run.find(DRY).isEmpty()) {
            result.info("The first spectrum counts as dry, so water taken up before it is missed.");
        }
        return result.value(
                        "water_fraction",
                        "Water at the last time, by volume",
                        fractions[fractions.length - 1],
                        Unit.NONE)
                .value("dry_capacitance", "Dry capacitance", dry, Unit.FARAD)
                .table(table.build())
                .plot(Plot.of(
                        "uptake",
                        "Water uptake",
                        Axis.linear("Time", new Unit("h")),
                        Axis.linear("Water by volume", Unit.PERCENT),
                        Series.points(
                                "Coating",
                                Arrays.stream(times)
                                        .map(seconds -> seconds / 3600)
                                        .toArray(),
                                Arrays.stream(fractions)
                                        .map(fraction -> 100 * fraction)
                                        .toArray())))
                .info("The formula assumes no swelling, and tends to read higher than weighing does.")
                .build();
    }

    /** The parallel capacitance Im Y/ω. */
    private static double capacitance(Spectrum spectrum, double frequencyHz, Result.Builder result) {
        Complex z = SpectrumCurve.of(spectrum).at(frequencyHz);
        result.noticesAbout(spectrum, Gaps.of(spectrum).warning("the spectrum", frequencyHz));
        if (z.im() >= 0) {
            throw new InputException(spectrum.origin().name() + " is not capacitive at the chosen frequency");
        }
        if (z.arg() > CAPACITIVE) {
            result.warningAbout(
                    spectrum,
                    "the phase is above −80° at the chosen frequency, so this is not the coating's capacitance alone.");
        }
        return z.reciprocal().im() / (2 * Math.PI * frequencyHz);
    }
}
