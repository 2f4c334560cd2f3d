package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.argand.battery.internal.CellModel.Diffusion;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Physics;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.FitResult;

/**
 * A diffusion coefficient from the slow end of a spectrum. Fick's law gives the impedance (dE/dc)/(nFA·√(sD)) for a
 * potential E that follows the concentration c. So the Warburg coefficient is σ = |dE/dc|/(nFA·√(2D)), and a particle of
 * radius r fills in the time τ = r²/D.
 */
public final class DiffusionWorkflow implements Workflow {
    /** What the ions diffuse into. */
    private enum Shape {
        SPHERE(Diffusion.SPHERE),
        CYLINDER(Diffusion.CYLINDER),
        FILM(Diffusion.RESTRICTED);

        private final Diffusion diffusion;

        Shape(Diffusion diffusion) {
            this.diffusion = diffusion;
        }
    }

    private static final Unit DIFFUSIVITY = new Unit("m^2/s");
    private static final Unit WARBURG = new Unit("ohm*s^-0.5");
    private static final Setting<Double> RADIUS = Setting.number(
                    "radius", Unit.METRE, "The particles' radius, or a film's thickness, such as 5um")
            .positive()
            .usually(1e-9, 3e-3)
            .optional()
            .labelled("Particle radius", "Or a film's thickness")
            .shownIn("µm");
    private static final Setting<Shape> SHAPE =
            Setting.choice("shape", Shape.SPHERE, "The particles' shape").labelled("Particle shape");
    private static final Setting<Double> SLOPE = Setting.number(
                    "ocv_slope",
                    Unit.VOLT,
                    "Or the slope dE/dx of the open-circuit potential, with x the ions per formula unit")
            .optional()
            .labelled("Slope dE/dx");
    private static final Setting<Double> VOLUME = Setting.number(
                    "molar_volume", new Unit("cm^3/mol"), "With ocv_slope: the host's molar volume")
            .positive()
            .usually(3, 1000)
            .optional()
            .labelled("Molar volume", "The host's, to go with the slope");
    private static final Setting<List<Double>> CONCENTRATION = Setting.numbers(
                    "concentration",
                    new Unit("mol/L"),
                    "Or, for a dilute species, its concentration; for a redox couple, both")
            .positive()
            .optional();
    private static final Setting<Integer> ELECTRONS = Setting.integer("electrons", "The electrons for each ion")
            .between(1, 8)
            .byDefault("1")
            .labelled("Electrons for each ion")
            .advanced();

    private static final double ROOM_K = 298.15;

    /** Below this ωτ the tail turns steep. Above it, τ would rest on a slight curvature that has many other causes. */
    private static final double KNEE = 25;

    /** A tail whose CPE exponent is further than this from ½ is not diffusion alone. */
    private static final double FICKIAN = 0.1;

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                RADIUS,
                SHAPE,
                SLOPE,
                VOLUME,
                CONCENTRATION,
                Geometry.AREA,
                Geometry.DIAMETER,
                ELECTRONS,
                ModelChoice.ARCS,
                FrequencyRange.MIN,
                FrequencyRange.MAX);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional("radius, ocv_slope, area", "each spectrum's own, in place of the settings"),
                ConditionUse.optional(Conditions.TEMPERATURE, "RT/F, with a concentration; otherwise 25 °C"));
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        if (settings.isGiven(SLOPE) && settings.isGiven(CONCENTRATION)) {
            throw new UsageException("give either ocv_slope or concentration, not both");
        }
        if (settings.find(CONCENTRATION).orElse(List.of()).size() > 2) {
            throw new UsageException("concentration takes one number, or two for a redox couple");
        }
    }

    @Override
    public Result run(Run run) {
        CheckedSweep sweep = CheckedSweep.of(run.spectrum(), run);
        List<Spectrum> points = List.of(sweep.points());
        ModelChoice choice = new ModelChoice(
                points,
                run,
                ModelChoice.arcs(run),
                List.of(Diffusion.RANDLES, Diffusion.WARBURG, run.get(SHAPE).diffusion));
        CellFit cell = choice.fits().getFirst();
        CellFit free = new ModelChoice(
                        points, run, ModelChoice.arcs(run), List.of(Diffusion.CPE, Diffusion.RANDLES_CPE))
                .fits()
                .getFirst();
        List<CellFit> others = new ArrayList<>(choice.rivals().fits());
        boolean leans = CircuitChoice.score(free.fit()) < CircuitChoice.score(cell.fit());
        if (leans) {
            others.add(free);
        }
        Rivals rivals = new Rivals(cell, others);
        Value.Quantity sigma = rivals.read(DiffusionWorkflow::warburg);
        if (!(warburg(cell).stderr() < sigma.value() / 2)) {
            throw new InputException("the spectrum shows no diffusion; measure to lower frequencies");
        }
        Result.Builder result = Result.builder();
        Optional<Value.Quantity> time = Optional.of(rivals.read(DiffusionWorkflow::time))
                .filter(tau -> time(cell).stderr() < tau.value() / 2
                        && 2 * Math.PI * sweep.points().minFrequencyHz() * tau.value() < KNEE);
        addCoefficient(sigma, time, run, result);
        result.value("sigma", "Warburg coefficient", sigma);
        time.ifPresent(tau -> result.value("tau_diffusion", "Diffusion time r²/D", tau));
        double exponent = free.fit().value("CPE9_1");
        if (leans && Math.abs(exponent - 0.5) > FICKIAN) {
            result.warning("The tail rises at " + Math.round(90 * exponent)
                    + "°, not at the 45° of diffusion, so the coefficient is an order of magnitude at best.");
        }
        return result.notices(sweep.notices())
                .notices(CircuitChoice.against(cell.fit(), List.of()).warnings())
                .value("misfit", "Misfit / |Z|, rms", cell.misfit(), Unit.NONE)
                .fit(cell.fit().fitted())
                .plots(cell.fit().plots())
                .table(choice.table())
                .build();
    }

    /** σ; for finite diffusion its limit R/√(2τ), and for a CPE the σ with the same |Z| at the lowest frequency. */
    private static Value.Quantity warburg(CellFit cell) {
        FitResult fit = cell.fit();
        Diffusion kind = cell.model().diffusion();
        if (kind == Diffusion.WARBURG || kind == Diffusion.RANDLES) {
            return fit.quantity(kind.element);
        }
        int first = fit.circuit().indexOf(kind.element + "_0");
        double omega = 2 * Math.PI * fit.data().minFrequencyHz();
        return fit.estimates()
                .derived(
                        WARBURG,
                        p -> kind.element.equals(Diffusion.CPE.element)
                                ? Math.pow(omega, 0.5 - p[first + 1]) / (Math.sqrt(2) * p[first])
                                : p[first] / Math.sqrt(2 * p[first + 1]));
    }

    private static Value.Quantity time(CellFit cell) {
        return cell.term("tau_diffusion").map(CellQuantity::quantity).orElse(Value.of(Double.NaN, Unit.SECOND));
    }

    /** The particles' filling time needs neither the area nor the slope, so it comes first where the sweep shows it. */
    private static void addCoefficient(
            Value.Quantity sigma, Optional<Value.Quantity> time, Run run, Result.Builder result) {
        Spectrum spectrum = run.spectrum();
        Optional<Double> radius = Stated.find(RADIUS, spectrum, run);
        Optional<Value.Quantity> filling = radius.flatMap(r -> time.map(tau -> inverse(r * r, tau, 1)));
        Optional<Value.Quantity> sloping = steepness(run)
                .map(slope -> inverse(
                        Math.pow(
                                        slope
                                                / (run.get(ELECTRONS)
                                                        * Physics.FARADAY
                                                        * Geometry.area(run.settings(), spectrum)),
                                        2)
                                / 2,
                        sigma,
                        2));
        String state = Phrases.state(spectrum.conditions());
        Optional<Value.Quantity> found = filling.or(() -> sloping);
        if (found.isEmpty()) {
            result.answer(
                    "The Warburg coefficient is " + Phrases.magnitude(sigma) + state + ".",
                    time.isPresent()
                            ? "The particles fill in " + Phrases.magnitude(time.get())
                                    + "; for a diffusion coefficient, give their radius."
                            : (radius.isPresent()
                                            ? "The sweep ends before the particles fill, so the radius does not help. "
                                            : "")
                                    + "For a diffusion coefficient, give the area, and either ocv_slope with molar_volume or a concentration.");
            return;
        }
        result.answer(
                        "The diffusion coefficient is " + Phrases.magnitude(found.get()) + state + ".",
                        filling.isPresent()
                                ? "It comes from the time in which the particles fill, "
                                        + Phrases.magnitude(time.orElseThrow()) + "."
                                : "It comes from the Warburg coefficient, " + Phrases.magnitude(sigma)
                                        + ", and holds only if the area is the whole wetted surface.")
                .value("diffusion_coefficient", "Diffusion coefficient", found.get());
        if (filling.isPresent() && sloping.isPresent()) {
            result.value("diffusion_coefficient_warburg", "The same from the Warburg coefficient", sloping.get());
        }
    }

    /** D = factor / xᵖ. */
    private static Value.Quantity inverse(double factor, Value.Quantity x, int power) {
        double value = factor / Math.pow(x.value(), power);
        return Value.of(value, DIFFUSIVITY, power * value * x.stderr() / x.value());
    }

    /** |dE/dc| in V·m³/mol: the host's slope times its molar volume, or by Nernst's law RT/(nF)·Σ 1/c. */
    private static Optional<Double> steepness(Run run) {
        double kelvin =
                run.spectrum().conditions().number(Conditions.TEMPERATURE).orElse(ROOM_K);
        return run.find(CONCENTRATION)
                .map(molar -> Physics.BOLTZMANN_EV
                        * kelvin
                        / run.get(ELECTRONS)
                        * molar.stream().mapToDouble(c -> 1 / (1000 * c)).sum())
                .or(() -> Stated.find(SLOPE, run.spectrum(), run).map(slope -> {
                    if (slope == 0) {
                        throw new InputException(
                                "on a plateau, where ocv_slope is 0, the Warburg coefficient says nothing of diffusion");
                    }
                    return Math.abs(slope) * 1e-6 * run.get(VOLUME);
                }));
    }
}
