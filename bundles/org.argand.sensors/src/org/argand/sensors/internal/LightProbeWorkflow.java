package org.argand.sensors.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.TemperatureSpread;
import org.argand.analysis.trend.Variable;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** A contactless light probe's response ΔG = α·Pⁿ, with the dark admittance subtracted. P is the condition {@code power}. */
public final class LightProbeWorkflow implements Workflow {
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "Where ΔG is read; by default half the highest frequency")
            .positive()
            .optional();
    private static final double FLAT = 0.1;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(3);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FREQUENCY);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed("power", "the light's power in watt, which is 0 W in the dark"),
                TemperatureSpread.CONDITION);
    }

    @Override
    public boolean needsMeasuredOhms() {
        return true;
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra();
        Variable power = Variable.condition(spectra, "power");
        if (!power.unit().equals(Unit.WATT)) {
            throw new InputException("the condition power must be in watt; give it with its unit, such as 10 uW");
        }
        List<Derived> dark = IntStream.range(0, spectra.size())
                .filter(i -> power.get(i) == 0)
                .mapToObj(i -> conductance(spectra.get(i)))
                .toList();
        int[] lit =
                IntStream.range(0, spectra.size()).filter(i -> power.get(i) > 0).toArray();
        if (dark.isEmpty() || lit.length < 2) {
            throw new InputException("a dark spectrum, with a power of 0 W, and at least two with light are needed");
        }
        double[] frequencies = SpectrumCurve.commonFrequencies(spectra, 10);
        double frequency = run.find(FREQUENCY).orElse(frequencies[0] / 2);
        Result.Builder result = Result.builder();
        spectra.forEach(one -> result.noticesAbout(one, Gaps.of(one).warning("the spectrum", frequency)));
        Table.Builder table = Table.builder("response", "Response")
                .column("power_w", "Power", Unit.WATT)
                .column("conductance_s", "ΔG", Unit.SIEMENS);
        List<Series> curves = new ArrayList<>();
        for (int i : lit) {
            Derived curve = conductance(spectra.get(i));
            double change = change(curve, dark, frequency);
            String name = Si.format(power.get(i), Unit.WATT, 3);
            if (change <= 0) {
                throw new InputException(
                        "at " + name
                                + " the conductance is no higher than in the dark; leave that spectrum out, or choose another frequency");
            }
            if (!curve.curve().covers(frequency / 2)
                    || Math.abs(change(curve, dark, frequency / 2) / change - 1) > FLAT) {
                result.warningAbout(
                        spectra.get(i),
                        "ΔG is not flat around the chosen frequency, which must lie well above G/(πC).");
            }
            table.row(power.get(i), change);
            curves.add(Series.line(
                    name,
                    frequencies,
                    Arrays.stream(frequencies)
                            .map(at -> change(curve, dark, at))
                            .toArray()));
        }
        result.notices(TemperatureSpread.warning(spectra, "light"))
                .value("frequency", "Read at", frequency, Unit.HERTZ)
                .plot(Plot.of(
                        "differential",
                        "Conductance less the dark one",
                        Axis.FREQUENCY,
                        Axis.linear("ΔG", Unit.SIEMENS),
                        curves));
        return powerLaw(table.build(), result);
    }

    private static Result powerLaw(Table response, Result.Builder result) {
        double[] watts = response.numbers("power_w");
        PowerLawFit law = PowerLawFit.of(watts, response.numbers("conductance_s"));
        if (law.fitsPoorly()) {
            result.warning(
                    "ΔG follows no power law, so α and n mean little; leave out the powers at which it saturates.");
        }
        double alpha = law.at(1);
        double brightest = StatUtils.max(watts);
        return result.answer(
                        "The conductance rises with the light's power to the exponent " + Phrases.of(law.exponent())
                                + ".",
                        "At " + Si.format(brightest, Unit.WATT, 3) + " it is "
                                + Si.format(law.at(brightest), Unit.SIEMENS, 3) + " higher than in the dark.")
                .value(
                        "alpha",
                        "α",
                        alpha,
                        new Unit("S/W^n"),
                        alpha * law.line().stderr(0))
                .value("exponent", "n", law.exponent())
                .table(response)
                .plot(Plot.of(
                        "power-law",
                        "Power law",
                        Axis.log("Power", Unit.WATT),
                        Axis.log("ΔG", Unit.SIEMENS),
                        Series.points("Data", watts, response.numbers("conductance_s")),
                        law.curve("α·Pⁿ")))
                .build();
    }

    private static double change(Derived lit, List<Derived> dark, double frequencyHz) {
        return lit.at(frequencyHz)
                - dark.stream()
                        .mapToDouble(curve -> curve.at(frequencyHz))
                        .average()
                        .orElseThrow();
    }

    private static Derived conductance(Spectrum spectrum) {
        return Derived.of(spectrum, i -> spectrum.impedance(i).reciprocal().re());
    }
}
