package org.argand.materials.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.workflow.Run;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;
import org.argand.fitting.ProjectFits;
import org.argand.fitting.Weighting;

/**
 * The polarisation resistance of a corroding surface, by the user's circuit or by the best of the usual ones.
 *
 * @param formula what it is made of, such as {@code R1 + R2}
 * @param leftOut the circuit's other resistances that are large enough to matter
 */
record CorrodingSurface(CircuitChoice choice, Value.Quantity resistance, String formula, List<String> leftOut) {
    private static final String FILM = "R0-p(CPE1,R1-p(R2,CPE2))";
    private static final String LOOP = "inductive-loop";

    /** One arc; with diffusion; under a film; with an adsorbed intermediate. */
    private static final List<String> USUAL = List.of("rq", "randles-cpe", FILM, LOOP);

    /** Without this limit on its exponent, a CPE stands in for a resistance. */
    private static final double FLATTEST = 0.4;

    static CorrodingSurface of(Spectrum spectrum, String circuit, List<String> names, Run run) {
        FitResult fit = ProjectFits.in(run)
                .take(Circuit.parse(circuit, run.catalog()), spectrum)
                .orElseGet(() -> SampleSeries.fit(circuit, spectrum, run));
        Resistances parts = new Resistances(fit.circuit(), names);
        CircuitChoice choice = CircuitChoice.against(fit, List.of());
        return new CorrodingSurface(choice, choice.read(parts::sum), String.join(" + ", names), parts.leftOut(fit));
    }

    /** From the project's current fit, if that has one of the usual circuits. */
    static CorrodingSurface choose(Spectrum spectrum, Run run) {
        return read(ProjectFits.in(run)
                .takeAny(USUAL, spectrum)
                .map(fit -> CircuitChoice.against(fit, List.of()))
                .orElseGet(() -> withRivals(spectrum, run)));
    }

    private static CircuitChoice withRivals(Spectrum spectrum, Run run) {
        boolean loops = spectrum.size() > 0 && spectrum.sorted().imaginary(0) > 0;
        List<FitResult> fits = USUAL.stream()
                .filter(text -> text.equals(USUAL.getFirst())
                        || spectrum.size() >= SampleSeries.FEWEST_FOR_A_CHOICE && (loops || !text.equals(LOOP)))
                .map(text -> SampleSeries.plan(text, FLATTEST, run.context()).fit(spectrum))
                .toList();
        CircuitChoice best = CircuitChoice.among(fits);
        FitResult fit = best.chosen();
        // Rp lies at the slow end. Unweighted, those large points decide, which changes little if the circuit is right.
        FitResult unweighted = CircuitFit.of(fit.circuit())
                .start(fit.values())
                .withoutSearch()
                .weighting(Weighting.UNIT)
                .in(run.context())
                .fit(spectrum);
        return CircuitChoice.against(
                fit,
                Stream.concat(best.rivals().stream(), Stream.of(unweighted)).toList());
    }

    private static CorrodingSurface read(CircuitChoice choice) {
        FitResult fit = choice.chosen();
        return new CorrodingSurface(
                choice,
                choice.read(CorrodingSurface::resistance),
                isLoop(fit) ? "R1 ‖ R2" : hasTwo(fit) ? "R1 + R2" : "R1",
                List.of());
    }

    private static boolean isLoop(FitResult fit) {
        return fit.circuit().model().equals(LOOP);
    }

    private static boolean hasTwo(FitResult fit) {
        return fit.circuit().text().contains("R2");
    }

    /** Z at zero frequency, without the solution and without diffusion. */
    private static Value.Quantity resistance(FitResult fit) {
        if (!hasTwo(fit)) {
            return fit.quantity("R1");
        }
        int first = fit.circuit().indexOf("R1");
        int second = fit.circuit().indexOf("R2");
        return fit.estimates()
                .derived(Unit.OHM, p -> isLoop(fit) ? 1 / (1 / p[first] + 1 / p[second]) : p[first] + p[second]);
    }

    /** Whether Rp is known to a half. */
    boolean closes() {
        return resistance.stderr() < resistance.value() / 2;
    }

    /** Rp; or if the arc stays open, the least that it can be, which is the rise of Z′ over the sweep. */
    Value.Quantity resistanceOrBound() {
        Spectrum model = choice.chosen().model().sorted();
        double rise = model.real(0) - model.real(model.size() - 1);
        return closes() || !(rise > 0)
                ? resistance
                : Value.of(Math.min(rise, resistance.value()), Unit.OHM, Double.POSITIVE_INFINITY);
    }

    /** What the circuit shows that limits Stern and Geary's relation. */
    Optional<String> caveat() {
        FitResult fit = choice.chosen();
        if (isLoop(fit)) {
            return Optional.of("There is an inductive loop. Rp is its end at low frequency; some take the arc's width, "
                    + Si.format(fit.value("R1"), Unit.OHM, 3) + ", which gives a lower rate.");
        }
        return Optional.of(
                        "Diffusion shows, so the rate may be limited by it and not by activation; Rp is the charge transfer's alone.")
                .filter(text -> fit.circuit().text().contains("W"));
    }
}
