package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Parallel;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.FitResult;

/**
 * The resistances of a fuel cell or an electrolyser: the membrane's R0, in series with the catalyst layer as a line with the
 * ionic resistance R1. Under nitrogen the line's wall blocks; under load it has the charge-transfer resistance R2, and a
 * further arc R3 may follow.
 */
public final class FuelCellWorkflow implements Workflow {
    private static final Setting<Double> THICKNESS = Setting.number(
                    "thickness", Unit.METRE, "The membrane's thickness, such as 25um, for its conductivity")
            .positive()
            .usually(1e-6, 3e-3)
            .optional()
            .labelled("Membrane thickness", "For its conductivity")
            .shownIn("µm");

    private static final String LINE = "Levie1(R1,";

    /** Under nitrogen. Further arcs would only follow the flaws of the steep line, and take from the layer's resistance. */
    private static final List<String> BLOCKING = List.of("CPE1", LINE + "CPE1)", LINE + "p(R2,CPE1))");

    /** The anode's small arc hides in the line, and counts threefold there. It is never chosen, but enters the errors. */
    private static final String WITH_ANODE = LINE + "CPE1)-p(R3,C3)";

    private static final List<String> LOADED =
            List.of("p(R2,CPE1)", LINE + "p(R2,CPE1))", "p(R2,CPE1)-p(R3,CPE2)", LINE + "p(R2,CPE1))-p(R3,CPE2)");

    /** A cell blocks if its phase at the lowest frequency is below this. */
    private static final double STEEP = Math.toRadians(-50);

    /** The largest circuit has ten parameters. */
    private static final int FEWEST_POINTS = 10;

    /** Without this limit on its exponent, a CPE stands in for the line. */
    private static final double FLATTEST = 0.6;

    @Override
    public List<Setting<?>> settings() {
        return List.of(Geometry.AREA, Geometry.DIAMETER, THICKNESS, FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional("area, thickness", "each cell's own, in place of the settings"),
                ConditionUse.optional(Conditions.TEMPERATURE, "named in the answer"));
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        Spectrum points = usable(FrequencyRange.apply(run.settings(), run.spectrum()), run, result);
        CircuitChoice choice = choose(points, run);
        FitResult fit = choice.chosen();
        Optional<Double> area = Geometry.findArea(run.settings(), run.spectrum());
        Value.Quantity membrane = choice.read(one -> one.quantity("R0"));
        List<String> answer = new ArrayList<>();
        answer.add("The membrane's resistance, contacts included, is "
                + add("membrane", "Membrane and contacts", membrane, area, result) + Phrases.state(points.conditions())
                + ".");
        if (hasLine(fit) && fit.quantity("R1").stderr() < fit.value("R1") / 2) {
            Value.Quantity layer = layer(choice);
            answer.add("The catalyst layer's ionic resistance is "
                    + add("catalyst_layer", "Catalyst layer, ionic", layer, area, result)
                    + (choice.rivals().stream().allMatch(FuelCellWorkflow::hasLine)
                            ? ", of which a third adds to the cell's at low current."
                            : ", but a circuit without that layer fits as well."));
        } else {
            answer.add("The spectrum does not show the catalyst layer's sloping line, so its resistance is not known"
                    + (blocks(points) ? "." : "; measure where no reaction runs, as under nitrogen."));
        }
        if (fit.circuit().text().contains("R2") && closes(fit)) {
            answer.add("The polarisation resistance is "
                    + add(
                            "polarisation",
                            "Polarisation resistance",
                            choice.read(FuelCellWorkflow::polarisation),
                            area,
                            result)
                    + ".");
        }
        area.flatMap(size -> Geometry.findThickness(run.settings(), points.conditions())
                        .map(thickness -> thickness / size / membrane.value()))
                .ifPresent(sigma -> result.value(
                        "membrane_conductivity",
                        "Membrane conductivity, at least",
                        sigma,
                        Unit.SIEMENS_PER_METRE,
                        sigma * membrane.stderr() / membrane.value()));
        return result.answer(answer.toArray(String[]::new))
                .value("misfit", "Misfit / |Z|, rms", CircuitChoice.misfit(fit), Unit.NONE)
                .notices(choice.warnings())
                .fit(fit.fitted())
                .plots(blocks(points) && hasLine(fit) ? List.of(knee(fit)) : List.of())
                .plots(fit.plots())
                .build();
    }

    /** Leaves out where the leads outweigh the cell, an inductive loop at the slow end, and what fails the Kramers-Kronig test. */
    private static Spectrum usable(Spectrum whole, Run run, Result.Builder result) {
        double capacitiveHz = whole.select(i -> whole.imaginary(i) < 0).minFrequencyHz();
        Spectrum own = whole.select(i -> whole.imaginary(i) < whole.real(i) && whole.frequencyHz(i) >= capacitiveHz);
        if (own.size() < FEWEST_POINTS) {
            throw new InputException("only " + own.size() + " points show the cell and not its leads, and "
                    + FEWEST_POINTS + " are needed; check the sign of Z″ and the range");
        }
        Validation validation = KramersKronig.automatic().test(own, run.progress());
        Spectrum points = !blocks(own) && 3 * validation.validPoints().size() >= 2 * own.size()
                ? validation.validPoints()
                : own.select(i -> !validation.outliers().contains(i));
        if (points.size() < whole.size()) {
            result.info((whole.size() - points.size())
                    + " points are left out, as inductive or as failing the Kramers-Kronig test.");
        }
        return points;
    }

    private static CircuitChoice choose(Spectrum points, Run run) {
        List<FitResult> fits = Parallel.map(
                blocks(points) ? BLOCKING : LOADED, run.context().threads(), text -> fit(text, points, run));
        FitResult best = CircuitChoice.among(fits).chosen();
        return CircuitChoice.among(
                best,
                blocks(points)
                        ? Stream.concat(fits.stream(), Stream.of(fit(WITH_ANODE, points, run)))
                                .toList()
                        : fits);
    }

    /** An arc can hide in the line, so the error reaches to the far end of the error of each rival that has one. */
    private static Value.Quantity layer(CircuitChoice choice) {
        Value.Quantity found = choice.read(one -> hasLine(one) ? one.quantity("R1") : Value.of(Double.NaN, Unit.OHM));
        double error = choice.rivals().stream()
                .filter(FuelCellWorkflow::hasLine)
                .map(rival -> rival.quantity("R1"))
                .filter(other -> other.stderr() < other.value() / 2)
                .mapToDouble(other -> Math.abs(other.value() - found.value()) + other.stderr())
                .reduce(found.stderr(), Math::max);
        return Value.of(found.value(), Unit.OHM, error);
    }

    private static FitResult fit(String electrode, Spectrum points, Run run) {
        boolean leads = Arrays.stream(points.imaginaryParts()).anyMatch(ohm -> ohm > 0);
        return SampleSeries.plan((leads ? "La0-R0-" : "R0-") + electrode, FLATTEST, run.context())
                .fit(points);
    }

    /** The steep line dwarfs the sloping one in the whole Nyquist plot. */
    private static Plot knee(FitResult fit) {
        double reach = 2 * (fit.value("R0") + fit.value("R1"));
        UnaryOperator<Spectrum> near = spectrum -> spectrum.select(i -> spectrum.modulus(i) < reach);
        Plot plot = new SpectrumPlots()
                .points("Data", near.apply(fit.data()))
                .line("Fit", near.apply(fit.curve()))
                .nyquist();
        return new Plot("knee", "The catalyst layer's sloping line", plot.x(), plot.y(), true, plot.series());
    }

    private static boolean blocks(Spectrum points) {
        return points.sorted().impedance(0).arg() < STEEP;
    }

    private static boolean hasLine(FitResult fit) {
        return fit.circuit().text().contains(LINE);
    }

    /** Whether Z′ has come at least half way to its limit. Under nitrogen, R2 is only the hydrogen that crosses over. */
    private static boolean closes(FitResult fit) {
        return polarisation(fit).value() < 2 * (fit.data().sorted().real(0) - fit.value("R0"));
    }

    /** Z′ at zero frequency, less the membrane's. */
    private static Value.Quantity polarisation(FitResult fit) {
        Complex still = Complex.real(1e-12 * fit.data().minFrequencyHz());
        int membrane = fit.circuit().indexOf("R0");
        return fit.estimates()
                .derived(Unit.OHM, p -> fit.circuit().impedance(still, p).re() - p[membrane]);
    }

    /** Adds a resistance, also times the area if that is known, and gives it in words. */
    private static String add(
            String key, String label, Value.Quantity ohms, Optional<Double> area, Result.Builder result) {
        result.value("r_" + key, label, ohms);
        area.ifPresent(size -> result.value(
                "asr_" + key, label + ", times the area", Phrases.scaled(ohms, size, new Unit("ohm*m^2"))));
        return Phrases.magnitude(area.map(size -> Phrases.scaled(ohms, size, new Unit("ohm*m^2")))
                .orElse(ohms));
    }
}
