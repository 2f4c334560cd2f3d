package org.argand.materials.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;
import org.argand.fitting.ProjectFits;

/** What the workflows share in handling a series of samples. */
final class SampleSeries {
    static final String BENT =
            "the Arrhenius plot bends, so the activation energy is only a mean over these temperatures.";

    /** With fewer points, only the simplest circuit is tried. */
    static final int FEWEST_FOR_A_CHOICE = 10;

    private static final double IDEAL = 0.99;

    private SampleSeries() {}

    /** Passes on the warnings of a series' fits, but for an exponent that ends on 1, which is just a good capacitor. */
    static void warn(List<FitResult> fits, Result.Builder result) {
        for (FitResult fit : fits) {
            List<String> ideal = fit.fitted().estimates().stream()
                    .filter(one -> one.status() == FittedCircuit.Status.AT_BOUND
                            && one.unit().equals(Unit.NONE)
                            && one.value() > IDEAL)
                    .map(one -> one.name() + " ended on its limit")
                    .toList();
            result.noticesAbout(
                    fit.data(),
                    fit.notices().stream()
                            .filter(notice -> notice.level() == Notice.Level.WARNING
                                    && ideal.stream().noneMatch(notice.text()::startsWith))
                            .toList());
        }
    }

    /** Refuses a series that mixes samples, whose differences would pass for a trend. */
    static void requireOne(List<Spectrum> spectra, String noun) {
        if (areSeveral(spectra)) {
            throw new InputException("the spectra are of different samples; give those of one " + noun);
        }
    }

    static boolean areSeveral(List<Spectrum> spectra) {
        return spectra.stream()
                        .map(spectrum -> spectrum.conditions().values().get(Conditions.SAMPLE))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    /** In kelvin; NaN if it is not logged. */
    static double temperature(Spectrum spectrum) {
        return spectrum.conditions().number(Conditions.TEMPERATURE).orElse(Double.NaN);
    }

    static FitResult fit(String circuit, Spectrum spectrum, Run run) {
        return CircuitFit.of(Circuit.parse(circuit, run.catalog()))
                .in(run.context())
                .fit(spectrum);
    }

    /** How to fit a circuit whose exponents are all at least this. */
    static CircuitFit plan(String circuit, double flattest, Context context) {
        CircuitFit fit =
                CircuitFit.of(Circuit.parse(circuit, context.catalog())).in(context);
        for (CircuitParameter parameter : fit.circuit().parameters()) {
            if (parameter.name().endsWith("_1")) {
                fit = fit.bounds(parameter.name(), flattest, 1);
            }
        }
        return fit;
    }

    /** The fits of a series by the one of these circuits that most spectra have in the project, or else by the best. */
    static List<FitResult> fitBest(List<String> circuits, List<Spectrum> spectra, Run run) {
        ProjectFits project = ProjectFits.in(run);
        return run.currentFits().usual(spectra).stream()
                .limit(1)
                .flatMap(usual -> circuits.stream()
                        .map(text -> Circuit.parse(text, run.catalog()))
                        .filter(circuit -> circuit.text().equals(usual.fit().circuit())))
                .findFirst()
                .map(circuit -> project.fitSeries(CircuitFit.of(circuit).in(run.context()), spectra, List.of()))
                .orElseGet(() -> project.inPlaceOf(fitByScore(circuits, spectra, run), spectra));
    }

    /** By the circuit with the best mean score; by the first, if the sweeps are short. */
    private static List<FitResult> fitByScore(List<String> circuits, List<Spectrum> spectra, Run run) {
        boolean brief = spectra.stream().anyMatch(spectrum -> spectrum.size() < FEWEST_FOR_A_CHOICE);
        return circuits.stream()
                .limit(brief ? 1 : circuits.size())
                .map(text -> CircuitFit.of(Circuit.parse(text, run.catalog()))
                        .in(run.context())
                        .fitSeries(spectra, List.of()))
                .min(Comparator.comparingDouble(
                        fits -> fits.stream().mapToDouble(CircuitChoice::score).sum()))
                .orElseThrow();
    }
}
