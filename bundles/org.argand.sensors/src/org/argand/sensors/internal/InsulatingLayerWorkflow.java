package org.argand.sensors.internal;

import java.util.List;
import java.util.Optional;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.circuit.Circuit;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Normalisation;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Physics;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/** An insulating layer's capacitance, and from C = ε·ε₀·A/d its thickness or its permittivity. */
public final class InsulatingLayerWorkflow implements Workflow {
    private static final Setting<Double> PERMITTIVITY = Setting.number(
                    "permittivity", Unit.NONE, "The layer's relative permittivity, to find its thickness")
            .between(1, 1e6)
            .optional()
            .labelled("Relative permittivity");
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency",
                    Unit.HERTZ,
                    "Where a lossy layer's capacitance is taken; by default the highest that shows it well")
            .positive()
            .optional()
            .advanced();
    private static final Setting<Double> STRAY = Setting.number(
                    "stray_capacitance", Unit.FARAD, "A capacitance beside the layer, as of the leads")
            .positive()
            .usually(1e-18, 1e-6)
            .optional()
            .advanced();
    private static final Setting<Double> BARE = Setting.number(
                    "bare_capacitance", Unit.FARAD, "A capacitance in series, as of the electrode without the layer")
            .positive()
            .usually(1e-18, 1e-2)
            .optional()
            .labelled("Series capacitance")
            .advanced();

    /** The layer is CPE1, and R1 its pores. CPE2 and R2 are what lies behind it. */
    private static final List<String> CIRCUITS =
            List.of("L0-R0-CPE1", "L0-R0-p(CPE1,R1)", "L0-R0-p(CPE1,R1-CPE2)", "L0-R0-p(CPE1,R1-p(R2,CPE2))");

    private static final int POINTS_FOR_A_CIRCUIT = 5;

    /** The layer shows well where its |Z| is so many times the series resistance. */
    private static final double DOMINANT = 10;

    private static final double LEAST_EXPONENT = 0.6;
    private static final double LOSSY_EXPONENT = 0.9;
    private static final double LARGEST_STRAY_F = 100e-12;

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Geometry.AREA,
                Geometry.DIAMETER,
                PERMITTIVITY,
                Geometry.THICKNESS,
                FREQUENCY,
                STRAY,
                BARE,
                FrequencyRange.MIN,
                FrequencyRange.MAX);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed(Conditions.AREA, "unless it or the diameter is given as a setting"),
                ConditionUse.optional(Conditions.THICKNESS, "to find the permittivity"));
    }

    @Override
    public Result run(Run run) {
        if (run.find(PERMITTIVITY).isPresent() && run.find(Geometry.THICKNESS).isPresent()) {
            throw new UsageException("give either the permittivity or the thickness; the other is what is found");
        }
        Spectrum data = FrequencyRange.apply(run.settings(), run.spectrum());
        double area = Geometry.area(run.settings(), data);
        Result.Builder result = Result.builder();
        Value.Quantity layer = alone(
                data.size() < POINTS_FOR_A_CIRCUIT ? read(data, run, result) : fitted(data, run, result), data, run);
        Value.Quantity perArea = Phrases.scaled(layer, 1e-4 / area, new Unit("F/cm^2"));
        result.value("capacitance", "The layer's capacitance", layer)
                .value("capacitance_area", "For each area", perArea);
        // d/ε, which is all that a capacitance tells.
        Value.Quantity reduced = inverse(layer, Physics.VACUUM_PERMITTIVITY * area, Unit.METRE);
        Optional<Double> thickness = Geometry.findThickness(run.settings(), data.conditions());
        String found;
        if (run.find(PERMITTIVITY).isPresent()) {
            Value.Quantity thick = Phrases.scaled(reduced, run.get(PERMITTIVITY), Unit.METRE);
            result.value("thickness", "Thickness", thick);
            found = "The layer is " + Phrases.magnitude(thick) + " thick.";
        } else if (thickness.isPresent()) {
            Value.Quantity permittivity = inverse(reduced, thickness.get(), Unit.NONE);
            result.value("permittivity", "Permittivity", permittivity);
            found = "The layer's permittivity is " + Phrases.magnitude(permittivity) + ".";
            if (permittivity.value() < 1) {
                result.warning("The permittivity is below that of vacuum; check the area and the thickness.");
            }
        } else {
            found = "The layer's thickness is " + Phrases.magnitude(reduced)
                    + " times its permittivity; give one to find the other.";
        }
        return result.answer(
                        found,
                        "Its capacitance is " + Phrases.magnitude(layer) + ", or "
                                + Si.format(perArea.value(), perArea.unit(), 3) + ".")
                .info(
                        "The layer is taken as flat and even. The errors of the area and of the value that you gave are not included.")
                .build();
    }

    private static Value.Quantity inverse(Value.Quantity quantity, double factor, Unit unit) {
        return Value.of(factor / quantity.value(), unit, factor * quantity.stderr() / Math.pow(quantity.value(), 2));
    }

    /** Without the capacitances beside it and in series with it, which are given as measured. */
    private static Value.Quantity alone(Value.Quantity total, Spectrum data, Run run) {
        double scale = run.find(STRAY).or(() -> run.find(BARE)).isPresent() ? Normalisation.ohmsPerUnit(data) : 1;
        double branch = total.value() - scale * run.find(STRAY).orElse(0.0);
        double share = 1 - run.find(BARE).map(bare -> branch / (scale * bare)).orElse(0.0);
        if (!(branch > 0 && share > 0)) {
            throw new InputException("the measured " + Si.format(total.value(), Unit.FARAD, 3)
                    + " must lie above stray_capacitance and below bare_capacitance");
        }
        return Value.of(branch / share, Unit.FARAD, total.stderr() / (share * share));
    }

    /** A few points allow no circuit, so the parallel capacitance is read as a meter would. */
    private static Value.Quantity read(Spectrum data, Run run, Result.Builder result) {
        double frequency = run.find(FREQUENCY).orElse(data.frequencyHz(0));
        double farad = SensorSignal.Kind.CAPACITANCE.of(data).at(frequency);
        double phase = -Math.toDegrees(SpectrumCurve.of(data).at(frequency).arg());
        if (!(farad > 0)) {
            throw new InputException("the impedance is not capacitive, so it shows no insulating layer");
        }
        if (phase < 90 * LOSSY_EXPONENT) {
            result.warning("The phase is only " + Math.round(phase)
                    + "°, and so few points cannot tell a leak from a series resistance; measure a spectrum.");
        }
        result.value("frequency", "Taken at", frequency, Unit.HERTZ)
                .plot(new SpectrumPlots().points("Data", data).bodePhase());
        return Value.of(farad, Unit.FARAD);
    }

    private static Value.Quantity fitted(Spectrum data, Run run, Result.Builder result) {
        List<FitResult> fits = CIRCUITS.stream()
                .limit(data.size() / POINTS_FOR_A_CIRCUIT + 1)
                .map(text -> CircuitFit.of(Circuit.parse(text, run.catalog()))
                        .bounds("CPE1_1", LEAST_EXPONENT, 1)
                        .in(run.context())
                        .fit(data))
                .filter(InsulatingLayerWorkflow::showsTheLayer)
                .toList();
        if (fits.isEmpty()) {
            throw new InputException("the spectrum shows no insulating layer: no part of it is close to a capacitance");
        }
        CircuitChoice choice = CircuitChoice.among(fits);
        FitResult fit = choice.chosen();
        double exponent = fit.value("CPE1_1");
        double clearHz = Math.pow(DOMINANT * fit.value("R0") * fit.value("CPE1_0"), -1 / exponent) / (2 * Math.PI);
        double frequency =
                run.find(FREQUENCY).orElse(Math.clamp(clearHz, data.minFrequencyHz(), data.maxFrequencyHz()));
        Value.Quantity farad = choice.read(rival -> capacitance(rival, frequency));
        if (fit.circuit().text().contains("CPE2")) {
            String text = "The spectrum has a second, slower capacitance; the faster one is taken as the layer's";
            result.notices(List.of(
                    farad.value() < LARGEST_STRAY_F
                            ? Notice.warning(
                                    text + ". One so small may be that of the leads; if so, leave it out with fmax.")
                            : Notice.info(text + ".")));
        }
        if (exponent < LOSSY_EXPONENT) {
            result.warning("The layer is far from an ideal capacitor (n = " + Si.format(exponent, Unit.NONE, 2)
                    + "), as if rough, porous or conducting, so its thickness and permittivity are only a guide.");
        }
        result.value("frequency", "Taken at", frequency, Unit.HERTZ)
                .value("exponent", "Exponent n of the layer", choice.read(rival -> rival.quantity("CPE1_1")))
                .fit(fit.fitted())
                .plots(fit.plots())
                .notices(choice.warnings());
        // A lossy layer's capacitance falls on towards the frequencies at which permittivities are tabled.
        return run.find(FREQUENCY).isPresent()
                ? farad
                : CircuitChoice.widened(
                        farad, 1, capacitance(fit, 10 * frequency).value());
    }

    /** A large circuit may spend CPE1 on some flaw at the band's end. A layer carries most of the current somewhere in it. */
    private static boolean showsTheLayer(FitResult fit) {
        double topOhm = Math.pow(2 * Math.PI * fit.data().maxFrequencyHz(), -fit.value("CPE1_1")) / fit.value("CPE1_0");
        boolean leaky = fit.circuit().text().contains("R1");
        return fit.value("CPE1_1") > 1.001 * LEAST_EXPONENT
                && fit.quantity("CPE1_0").stderr() < fit.value("CPE1_0") / 2
                && (!leaky || fit.value("R1") > Math.max(topOhm, fit.value("R0") / DOMINANT));
    }

    /** The parallel capacitance of a CPE, Q·ω^(n − 1)·sin(nπ/2). */
    private static Value.Quantity capacitance(FitResult fit, double frequencyHz) {
        int q = fit.circuit().indexOf("CPE1_0");
        return fit.estimates()
                .derived(
                        Unit.FARAD,
                        p -> p[q]
                                * Math.pow(2 * Math.PI * frequencyHz, p[q + 1] - 1)
                                * Math.sin(p[q + 1] * Math.PI / 2));
    }
}
