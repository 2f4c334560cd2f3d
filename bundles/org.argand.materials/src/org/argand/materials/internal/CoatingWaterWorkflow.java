package org.argand.materials.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.Arrhenius;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.Variable;
import org.argand.analysis.validation.KramersKronig;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Physics;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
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
                    "water_permittivity",
                    Unit.NONE,
                    "The relative permittivity of water; by default that at the logged temperature, or else 80")
            .between(2, 100)
            .optional()
            .labelled("Permittivity of water")
            .advanced();

    private static final double ROOM_WATER = 80;

    /** Noise of 1 % in the capacitance stays above this. */
    private static final double LEAST_FRACTION = -0.005;

    private static final double MOST_FRACTION = 0.3;
    private static final double CAPACITIVE = Math.toRadians(-80);

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FREQUENCY, DRY, WATER);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed(Conditions.TIME, "of immersion; one spectrum needs dry_capacitance instead"),
                ConditionUse.optional(Conditions.TEMPERATURE, "for the permittivity of water"));
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = inOrder(run);
        double[] times = Variable.conditionWithGaps(spectra, Conditions.TIME).values();
        Result.Builder result = Result.builder();
        double[] farads = spectra.stream()
                .mapToDouble(spectrum -> capacitance(spectrum, run.get(FREQUENCY), result))
                .toArray();
        double dry = run.find(DRY).orElse(farads[0]);
        double[] fractions = IntStream.range(0, farads.length)
                .mapToDouble(i -> Math.log(farads[i] / dry) / Math.log(water(spectra.get(i), run)))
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
        if (Variable.conditionWithGaps(spectra, Conditions.TEMPERATURE).span() > Arrhenius.LEAST_SPAN_K) {
            result.warning(
                    "The temperature varies, which changes the dry coating's capacitance too, and that passes for water; keep it steady.");
        }
        double error = Math.hypot(
                        noise(spectra.getLast(), run), run.find(DRY).isPresent() ? 0 : noise(spectra.getFirst(), run))
                / Math.log(water(spectra.getLast(), run));
        Value.Quantity last = Value.of(fractions[fractions.length - 1], Unit.NONE, error);
        result.answer(
                        (last.value() <= 0 || last.value() < 2 * error
                                        ? "The coating has taken up no water that the spectra can show"
                                        : "The coating holds " + Phrases.of(Phrases.scaled(last, 100, Unit.PERCENT))
                                                + " of water by volume")
                                + (spectra.size() > 1
                                        ? " after " + Si.format(times[times.length - 1], Unit.SECOND, 3)
                                        : "")
                                + Phrases.state(spectra.getLast().conditions()) + ".",
                        run.find(DRY).isPresent()
                                ? "The error is the noise's alone."
                                : "The first spectrum counts as dry, so water taken up before it is missed.")
                .value("water_fraction", "Water at the last time, by volume", last)
                .value("dry_capacitance", "Dry capacitance", dry, Unit.FARAD)
                .table(table.build())
                .info("The formula assumes no swelling, and tends to read higher than weighing does.");
        return result.plot(
                        spectra.size() > 1
                                ? plot(times, fractions)
                                : new SpectrumPlots()
                                        .points("Coating", spectra.getFirst())
                                        .bodePhase())
                .build();
    }

    private static List<Spectrum> inOrder(Run run) {
        if (run.spectra().size() == 1) {
            if (run.find(DRY).isEmpty()) {
                throw new InputException(
                        "one spectrum needs dry_capacitance; or give a series that starts with the dry coating");
            }
            return run.spectra();
        }
        if (Variable.condition(run.spectra(), Conditions.TIME).span() == 0) {
            throw new InputException(
                    "all spectra have the same time; give each its time of immersion with --pattern or --conditions");
        }
        SampleSeries.requireOne(run.spectra(), "coating");
        return run.spectra().stream()
                .sorted(Comparator.comparingDouble(spectrum ->
                        spectrum.conditions().number(Conditions.TIME).orElseThrow()))
                .toList();
    }

    /** By Malmberg and Maryott's cubic, from 0 to 100 °C. */
    private static double water(Spectrum spectrum, Run run) {
        double t = Math.clamp(SampleSeries.temperature(spectrum) - Physics.ZERO_CELSIUS, 0, 100);
        return run.find(WATER)
                .orElse(Double.isNaN(t) ? ROOM_WATER : 87.740 + t * (-0.40008 + t * (9.398e-4 - t * 1.410e-6)));
    }

    /** As a share of |Z|; NaN for a sweep that is too short to tell. */
    private static double noise(Spectrum spectrum, Run run) {
        return spectrum.size() < SampleSeries.FEWEST_FOR_A_CHOICE
                ? Double.NaN
                : KramersKronig.automatic()
                        .test(spectrum, run.progress().quiet())
                        .noise();
    }

    private static Plot plot(double[] times, double[] fractions) {
        return Plot.of(
                "uptake",
                "Water uptake",
                Axis.linear("Time", Unit.SECOND),
                Axis.linear("Water by volume", Unit.PERCENT),
                Series.points(
                        "Coating",
                        times,
                        Arrays.stream(fractions).map(fraction -> 100 * fraction).toArray()));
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
